// The validator for the controls that share one name.
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import type { Validator } from '../../core/types.js';
import { build, nodeOf } from '../../core/validator.js';
import { forEach } from '../../schema/for-each.js';
import { pipe } from '../../schema/pipe.js';
import { bool, stringBool } from '../../validators/choice/boolean.js';
import { string } from '../../validators/text/string.js';
import { templateError } from '../page/position.js';
import { controlValidator } from './control-validator.js';
import type { FormControl } from './form-controls.js';
import { listField, type Field } from './list-validator.js';
import { namedValidator, type NamedValidators } from './named-validators.js';
import { messagesOf, refine } from './refine.js';

const RULE_ATTRIBUTE = /^(?:type|required|readonly|min|max|step|m..length|pattern|multiple|accept|form:.*)$/;

const isChoice = ({ type }: FormControl): boolean =>
  type === 'checkbox' || type === 'radio' || type === 'select';

const isMultiple = ({ type, attributes }: FormControl): boolean =>
  attributes.has('multiple') && (type === 'select' || type === 'file');

const valuesOf = ({ type, options, attributes }: FormControl): readonly string[] =>
  type === 'select' ? options : [attributes.get('value') ?? 'on'];

const firstOf = (controls: readonly FormControl[], name: string): string | undefined =>
  controls.find(({ attributes }) => attributes.has(name))?.attributes.get(name);

function isRequired({ type, attributes }: FormControl): boolean {
  const written = attributes.get('form:required');
  if (written === undefined) {
    const isBarred = /^(?:hidden|range|color|submit)$/.test(type) || attributes.has('readonly');
    return attributes.has('required') && (!isBarred || /^(?:checkbox|radio|select|file)$/.test(type));
  }
  const result = stringBool({ ifEmpty: true }).validate(written);
  assertOption(result.ok, 'form:required', `"${written}" is neither yes nor no`);
  return result.value;
}

/** `form:validate` converts the input, once that has met the control's own constraints. */
function withNamed(
  own: Validator,
  controls: readonly FormControl[],
  named: NamedValidators | undefined,
): Validator {
  const written = firstOf(controls, 'form:validate');
  if (!written) return own;
  const input = nodeOf(own, 'parseSchema').read;
  return refine(namedValidator(written, named), { messages: messagesOf(own), input });
}

function withMessage(validator: Validator, controls: readonly FormControl[]): Validator {
  const message = firstOf(controls, 'form:message');
  if (!message) return validator;
  const codes = Object.keys(messagesOf(validator));
  return validator.with({ messages: Object.fromEntries(codes.map((code) => [code, message])) });
}

/** A field that is not required may also be left out. */
function withPresence(validator: Validator, required: boolean): Validator {
  if (required) return validator.with({ notEmpty: true });
  const { options, blueprint } = nodeOf(validator, 'parseSchema');
  if (options.notEmpty || 'ifMissing' in options || blueprint.missingIsEmpty?.(false)) return validator;
  return validator.with({
    ifMissing: 'ifEmpty' in options ? options.ifEmpty : (blueprint.emptyValue?.('') ?? null),
  });
}

/** Takes out what the hidden inputs beside a choice send. */
function withoutFallbacks(validator: Validator, fallbacks: readonly string[]): Validator {
  if (!fallbacks.length) return validator;
  const drop: Validator = build(() => ({
    handlesEmpty: true,
    missingIsEmpty: () => true,
    convertToValue(input) {
      const left: unknown[] = Array.isArray(input) ? [...input] : [input ?? ''];
      for (const value of fallbacks) if (left.includes(value)) left.splice(left.indexOf(value), 1);
      return left.length > 1 ? left : (left[0] ?? '');
    },
    convertFromValue: (value) => value,
  }));
  return pipe(drop, validator);
}

/** A lone checkbox is true when it sends its value, even if that reads as "no". */
function checkbox(control: FormControl): Validator {
  const [value] = valuesOf(control);
  if (!bool().toValue(value)) return controlValidator(control, [value!]);
  const required = isRequired(control);
  return required ? refine(bool(), { value: (isOn) => (isOn ? undefined : fail('empty')) }) : bool();
}

function toValidator(controls: readonly FormControl[], isList: boolean, named?: NamedValidators): Validator {
  const first = controls[0]!;
  const isBox = first.type === 'checkbox';
  const required = controls.some(isRequired);
  if (first.type === 'submit') {
    const isKnown = controls.every(({ attributes }) => attributes.has('value'));
    return controlValidator(first, isKnown ? controls.flatMap(valuesOf) : undefined).with({
      ifMissing: undefined,
    });
  }
  const values = isChoice(first) ? controls.flatMap(valuesOf) : undefined;
  const isSeveral = isList || isMultiple(first) || (isBox && controls.length > 1);
  const own = isBox && !isSeveral ? checkbox(first) : controlValidator(first, values);
  const item = withNamed(own, controls, named);
  if (!isSeveral) return withMessage(withPresence(item, required), controls);
  const list = forEach(withMessage(item, controls), { notEmpty: required });
  // In HTML, `required` on a checkbox asks for that very box.
  const needed = controls.filter((each) => isBox && each.attributes.has('required') && isRequired(each));
  if (!needed.length) return withMessage(list, controls);
  const hasAll = (input: unknown): boolean =>
    needed.flatMap(valuesOf).every((each) => [input].flat().includes(each));
  return withMessage(
    refine(list, { input: (input) => (hasAll(input) ? undefined : fail('empty')) }),
    controls,
  );
}

/** The controls of one kind that together give one value or one list. */
function groupField(controls: readonly FormControl[], isList: boolean, named?: NamedValidators): Field {
  const rules = controls.map((control) => [
    [...control.attributes].filter(([name]) => RULE_ATTRIBUTE.test(name)).sort(),
    // The value of any other control matters only as the base of its steps.
    isChoice(control) || control.type === 'submit' || control.attributes.has('step') ? valuesOf(control) : [],
  ]);
  try {
    const validator = toValidator(controls, isList, named);
    return { validator, isRequired: controls.some(isRequired), signature: JSON.stringify(rules) };
  } catch (error) {
    throw templateError((error as Error).message, controls[0]!.position);
  }
}

/** `isList` is for a name that ends in `[]`. */
export function namedField(all: readonly FormControl[], isList: boolean, named?: NamedValidators): Field {
  const hidden = all.some(isChoice) ? all.filter(({ type }) => type === 'hidden') : [];
  const controls = hidden.length ? all.filter(({ type }) => type !== 'hidden') : all;
  const types = new Set(controls.map(({ type }) => type));
  const [{ type }] = controls as [FormControl];
  const isGroup = /^(?:checkbox|radio|submit)$/.test(type) || isMultiple(controls[0]!);
  let field: Field;
  if (types.size === 1 && (isGroup || (controls.length === 1 && !isList))) {
    field = groupField(controls, isList, named);
  } else if (['checkbox', 'radio', 'submit'].some((each) => types.has(each))) {
    // Some of these send nothing, so no value can be traced to its control.
    field = { validator: forEach(string()), isRequired: false, signature: 'mixed' };
  } else field = listField(new Map(controls.map((control, at) => [at, groupField([control], false, named)])));
  const fallbacks = hidden.map((control) => control.attributes.get('value') ?? '');
  return { ...field, validator: withoutFallbacks(field.validator, fallbacks) };
}
