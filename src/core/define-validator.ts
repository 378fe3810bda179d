import type { Blueprint, Context, Definition, Runner } from './definition.js';
import type { Configurable, None } from './inference.js';
import { assertKnownOptions } from './option-checks.js';
import { after, fail } from './outcome.js';
import type { CommonOptions } from './types.js';
import { custom } from './user-code.js';
import { build } from './validator.js';

const MEMBERS = [
  'messages',
  'accepts',
  'jsonSchema',
  'validateOther',
  'convertToValue',
  'validateValue',
  'convertFromValue',
];

/** Plain JavaScript may answer a check with `false`, which must not pass for success. */
function customCheck(check: (input: unknown, context: Context) => unknown): Runner {
  const step = custom(check);
  return (input, run) =>
    run.probing === 'hopeful'
      ? undefined
      : after(step(input, run), (answer) => (answer === false ? fail('invalid') : answer));
}

function toBlueprint(definition: Definition): Blueprint {
  const { messages, accepts, jsonSchema, validateOther, convertToValue, validateValue, convertFromValue } =
    definition;
  assertKnownOptions('defineValidator', definition, MEMBERS);
  return {
    messages,
    accepts,
    jsonSchema,
    validateOther: validateOther && customCheck(validateOther),
    convertToValue: convertToValue && custom(convertToValue),
    validateValue: validateValue && customCheck(validateValue),
    convertFromValue: convertFromValue && custom(convertFromValue),
  };
}

/**
 * Makes a custom validator. It has all the common options, through `with`.
 * @example
 * const hex = defineValidator({
 *   accepts: 'text',
 *   messages: { hex: 'Please use only 0-9 and a-f' },
 *   convertToValue: (text, { fail }) => (/^[\da-f]+$/i.test(text) ? parseInt(text, 16) : fail('hex')),
 *   convertFromValue: (value) => value.toString(16),
 * });
 */
export function defineValidator<Value = string, Code extends string = never, Form = string>(
  definition: Definition<Value, Code, string, Form> & { accepts: 'text' },
): Configurable<Value, CommonOptions, None, null, Form | ''>;
export function defineValidator<Value = unknown, Code extends string = never, Form = string>(
  definition: Definition<Value, Code, unknown, Form>,
): Configurable<Value, CommonOptions, None, null, Form | ''>;
/**
 * Makes a custom validator with options of its own. The function runs again for each `with`.
 * @example
 * const multiple = defineValidator(({ of = 2 }: { of?: number }) => ({
 *   messages: { multiple: 'Please enter a multiple of {of}' },
 *   validateValue: (value: number, { fail }) => (value % of ? fail('multiple', { of }) : undefined),
 * }));
 * pipe(int(), multiple.with({ of: 5 }));
 */
export function defineValidator<Options extends object, Value = unknown, Input = unknown, Form = string>(
  setup: (options: Options) => Definition<Value, string, Input, Form>,
): Configurable<Value, Options & CommonOptions, None, null, Form | ''>;
export function defineValidator(definition: object): unknown {
  return build((options) => toBlueprint(typeof definition === 'function' ? definition(options) : definition));
}
