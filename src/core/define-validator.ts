import type { Blueprint } from './blueprint.js';
import type { Definition } from './definition.js';
import { ANNOTATIONS, type Annotations, type FieldOptions } from './field-options.js';
import type { ValidatorOf } from './inference.js';
import type { Converter } from './traits.js';
import { showAsText } from './node.js';
import { assertKnownOptions, checkAnnotations } from './option-checks.js';
import type { Runner } from './run.js';
import { handOn } from './steps.js';
import type { CommonOptions } from './types.js';
import { refuseFalse, userCheck, userStep } from './user-code.js';
import { build } from './validator.js';

type Custom<Value, Input, Form> = Converter<Value, Input, FieldOptions, null, Form | ''>;

const MEMBERS = [
  'messages',
  'accepts',
  'jsonSchema',
  'constraints',
  'pure',
  'validateOther',
  'convertToValue',
  'validateValue',
  'convertFromValue',
  'convertToControl',
  'convertToJson',
];

/** A probe may run a pure step. */
const evenWhenProbing =
  (step: Runner): Runner =>
  (input, run) =>
    step(input, run.probing ? { ...run, probing: undefined } : run);

/** Without a way of its own, JSON gets what a form shows, as the number or boolean that `jsonSchema` asks for. */
function jsonWriter({ accepts, jsonSchema }: Definition, convertFromValue: Runner | undefined): Runner {
  const types = [jsonSchema?.type].flat();
  const isText = accepts === 'text' || types.includes('string');
  const wantsNumber = !isText && (types.includes('number') || types.includes('integer'));
  const wantsBoolean = !isText && types.includes('boolean');
  return (value, run) => {
    if (wantsBoolean && typeof value === 'boolean') return value;
    const shown = (convertFromValue ?? (isText ? showAsText : handOn))(value, run);
    return wantsNumber && typeof shown === 'string' && Number.isFinite(+shown) ? +shown : shown;
  };
}

function toBlueprint(definition: Definition): Blueprint {
  const annotationNames = Object.keys(ANNOTATIONS);
  assertKnownOptions('defineValidator', definition, [...MEMBERS, ...annotationNames]);
  checkAnnotations('defineValidator', definition);
  const { messages, accepts, jsonSchema, constraints, pure } = definition;
  const guarded = (runner: Runner): Runner => (pure ? evenWhenProbing(runner) : runner);
  const step = (own?: Runner): Runner | undefined => own && guarded(userStep(own));
  const check = (own?: Runner): Runner | undefined => own && guarded(userCheck(own, refuseFalse));
  const convertFromValue = step(definition.convertFromValue);
  return {
    messages,
    defaults: Object.fromEntries(
      Object.entries(definition).filter(([name]) => annotationNames.includes(name)),
    ),
    shape: { type: accepts === 'text' ? 'text' : 'any' },
    pure,
    jsonSchema,
    constraints,
    accepts,
    validateOther: check(definition.validateOther),
    convertToValue: step(definition.convertToValue),
    validateValue: check(definition.validateValue),
    convertFromValue,
    convertToControl: step(definition.convertToControl),
    convertToJson: step(definition.convertToJson) ?? jsonWriter(definition, convertFromValue),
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
): ValidatorOf<Custom<Value, string, Form>>;
export function defineValidator<Value = unknown, Code extends string = never, Form = string>(
  definition: Definition<Value, Code, unknown, Form>,
): ValidatorOf<Custom<Value, unknown, Form>>;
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
): ValidatorOf<
  Converter<Value, Input, Options & CommonOptions & Omit<Annotations, keyof Options>, null, Form | ''>
>;
export function defineValidator(definition: object): unknown {
  return build((options) => toBlueprint(typeof definition === 'function' ? definition(options) : definition));
}
