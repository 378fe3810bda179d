import type { Blueprint } from '../../core/definition.js';
import type { ByOption, Configurable, Exact, None } from '../../core/inference.js';
import { isEmpty, kindOf } from '../../core/type-guards.js';
import { fail } from '../../core/outcome.js';
import type { CommonOptions } from '../../core/types.js';
import { build } from '../../core/validator.js';

export interface SetOptions extends CommonOptions {
  /** Give a `Set` in place of an array. */
  readonly useSet?: boolean | undefined;
}

const setMessages = { badType: 'Please send a list' };

const isSet = (value: unknown): value is Set<unknown> =>
  kindOf(value) === 'Set' && Symbol.iterator in Object(value);

/** `Object.values` skips the holes of a sparse array, which can claim four billion items. */
const toList = (value: unknown): unknown[] =>
  Array.isArray(value) ? Object.values(value) : isSet(value) ? [...value] : isEmpty(value) ? [] : [value];

const setBlueprint = ({ useSet }: SetOptions): Blueprint => ({
  kind: 'set',
  optionNames: ['useSet'],
  messages: setMessages,
  handlesEmpty: true,
  isEmpty: (input) => (isSet(input) ? !input.size : isEmpty(input)),
  missingIsEmpty: (strict) => !strict,
  jsonSchema: { type: 'array' },
  convertToValue(input, { strict }) {
    if (strict && !Array.isArray(input) && !isSet(input)) return fail('badType');
    return useSet ? new Set(toList(input)) : toList(input);
  },
  convertFromValue: toList,
});

/**
 * However many values were sent for a name, always as a list. To check each of them, use `forEach`.
 * @example set().toValue('red') // ['red']
 */
export const set = <const O extends SetOptions = None>(
  options?: Exact<O, SetOptions>,
): Configurable<ByOption<'useSet', Set<unknown>, unknown[]>, SetOptions, O, never, unknown[]> =>
  build(setBlueprint, options);
