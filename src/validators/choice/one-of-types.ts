import type { ByOption } from '../../core/option-types.js';
import type { OneOfOptions } from './one-of.js';

/**
 * What `oneOf` gives with `testValueList`.
 * @example const sizes: OneOrMany<'S' | 'M'> = ['S', 'M'];
 */
export type OneOrMany<T> = T | OneOrMany<T>[];

type PerOption<T> = ByOption<'testValueList', OneOrMany<T>, T>;

/** The text that a form sends for a choice. */
type Spelled<Choice> = Choice extends string | number | bigint | boolean ? `${Choice}` : string;

/** JSON has no bigint and no `Date`. */
type InJson<Choice> = Choice extends bigint | Date ? Spelled<Choice> : never;

/**
 * In `ValidatorOf`: a `oneOf` with these choices. A form sends `''` for none of them.
 * @example const size: ValidatorOf<OneOf<'S' | 'M'>> = oneOf(['S', 'M']);
 */
export interface OneOf<Choice> {
  readonly value: PerOption<Choice>;
  readonly empty: null;
  readonly form: PerOption<string>;
  readonly options: OneOfOptions;
  readonly loose: PerOption<Choice | Spelled<Choice>> | '' | null;
  readonly strict: PerOption<Choice | InJson<Choice>> | null;
  readonly omissibleIn: never;
}
