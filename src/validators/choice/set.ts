import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { fail } from '../../core/outcome.js';
import { isEmpty, kindOf } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';

export interface SetOptions extends FieldOptions {
  /** Give a `Set` in place of an array. */
  readonly useSet?: boolean | undefined;
}

const setMessages = { badType: 'Please send a list' };

const isSet = (value: unknown): value is Set<unknown> =>
  kindOf(value) === 'Set' && Symbol.iterator in Object(value);

/** `Object.values` skips the holes of a sparse array, which can claim four billion items. */
function toList(value: unknown): unknown[] {
  if (Array.isArray(value)) return Object.values(value);
  if (isSet(value)) return [...value];
  return isEmpty(value) ? [] : [value];
}

const setBlueprint = ({ useSet }: SetOptions): Blueprint => ({
  name: 'set',
  optionNames: ['useSet'],
  messages: setMessages,
  pure: true,
  handlesEmpty: true,
  isEmpty: (input) => (isSet(input) ? !input.size : isEmpty(input)),
  missingIsEmpty: (strict) => !strict,
  jsonSchema: { type: 'array' },
  convertToValue(input, { strict }) {
    if (strict && !Array.isArray(input) && !isSet(input)) return fail('badType');
    return useSet ? new Set(toList(input)) : toList(input);
  },
  convertFromValue: toList,
  convertToJson: toList,
});

/**
 * However many values were sent for a name, always as a list. To check each of them, use `forEach`.
 * @example set().toValue('red') // ['red']
 */
export const set = <const O extends SetOptions = None>(
  options?: ExactOptions<O, SetOptions>,
): ValidatorOf<'set', TypedOptions<O>> => build(setBlueprint, options);
