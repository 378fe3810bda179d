// What may be sent to a `schema`.
import type { InputOf, MayBeMissing, Mode } from '../core/input-types.js';
import type { Flat, None, Option } from '../core/option-types.js';

type MissingNames<F, In extends Mode> = {
  [Name in keyof F]-?: true extends MayBeMissing<F[Name], In> ? Name : never;
}[keyof F];

type OptionalNames<F, Given, In extends Mode> = true extends
  Option<Given, 'ignoreKeyMissing', false> | ('ifKeyMissing' extends keyof Given ? true : false)
  ? keyof F
  : MissingNames<F, In>;

type Declared<F, Optional extends keyof F, In extends Mode> = {
  -readonly [Name in keyof F as Exclude<Name, Optional>]: InputOf<F[Name], In>;
} & { -readonly [Name in keyof F as Extract<Name, Optional>]?: InputOf<F[Name], In> | undefined };

type Extras<Given> =
  true extends Option<Given, 'allowExtraFields', false> ? Record<string, unknown> : unknown;

/** Pre-validators may make the fields of anything, as `nestedVariables` does of flat names. */
type GroupInput<F, Given, In extends Mode> = [NonNullable<Option<Given, 'preValidators'>>] extends [
  readonly [],
]
  ? Flat<Declared<F, OptionalNames<F, Given, In>, In>> & Extras<Given>
  : Record<string, unknown>;

export interface GroupInputs<F, Given> {
  readonly loose: GroupInput<F, Given, 'loose'>;
  readonly strict: GroupInput<F, Given, 'strict'>;
  readonly omissibleIn: None extends GroupInput<F, None, 'loose'> ? 'loose' : never;
}
