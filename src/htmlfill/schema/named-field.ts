// The validator for the controls that share one name.
import { assertOption } from '../../core/option-checks.js';
import { fail, Failure } from '../../core/outcome.js';
import type { Validator } from '../../core/types.js';
import { build, nodeOf } from '../../core/validator.js';
import { forEach } from '../../schema/for-each.js';
import { pipe } from '../../schema/pipe.js';
import { bool, stringBool } from '../../validators/choice/boolean.js';
import { isFile } from '../../validators/file/file.js';
import { string } from '../../validators/text/string.js';
import { templateError } from '../page/position.js';
import { comparable } from '../supply.js';
import { controlValidator } from './control-validator.js';
import type { FormControl } from './form-control.js';
import { listField, type Field } from './list-validator.js';
import { namedValidator, type NamedValidators } from './named-validators.js';
import { messagesOf, refine, widen } from './refine.js';
import { exemptValue } from './text-input.js';

const RULE_ATTRIBUTE =
  /^(?:type|required|readonly|min|max|step|m..length|pattern|multiple|accept|wrap|alpha|colorspace|form:.*)$/;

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
  if (written === undefined)
    return attributes.has('required') && !/^(?:hidden|range|color|submit)$/.test(type);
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
  const node = nodeOf(own, 'parseSchema');
  const checks = { messages: messagesOf(own), constraints: node.blueprint.constraints, input: node.read };
  return refine(namedValidator(written, named), checks);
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
      for (const value of fallbacks) {
        const at = left.findIndex(
          (sent) => typeof sent === 'string' && comparable(sent) === comparable(value),
        );
        if (at >= 0) left.splice(at, 1);
      }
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
  if (first.type === 'submit' || first.type === 'dirname') {
    const isKnown = controls.every(({ attributes }) => attributes.has('value'));
    const item = isKnown ? controlValidator(first, controls.flatMap(valuesOf)) : string();
    const isSeveral = isList || (first.type === 'dirname' && controls.length > 1);
    const validator: Validator = isSeveral ? forEach(item) : item;
    return validator.with({ ifMissing: undefined });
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
    needed
      .flatMap(valuesOf)
      .every((each) => [input].flat().some((sent) => comparable(String(sent)) === comparable(each)));
  return withMessage(
    refine(list, { input: (input) => (hasAll(input) ? undefined : fail('empty')) }),
    controls,
  );
}

/** The value of a control that is no choice matters as the base of its steps, or if it is past the lengths. */
function valueMatters(control: FormControl): boolean {
  const { type, attributes, ownValue } = control;
  if (isChoice(control) || type === 'submit' || attributes.has('step')) return true;
  const isOffDefaultStep =
    /^(?:number|range|time|datetime-local)$/.test(type) && /[.e]|:\d\d:/i.test(ownValue);
  return isOffDefaultStep || exemptValue(control) !== undefined;
}

/** The controls of one kind that together give one value or one list. */
function groupField(controls: readonly FormControl[], isList: boolean, named?: NamedValidators): Field {
  const rules = controls.map((control) => [
    [...control.attributes].filter(([name]) => RULE_ATTRIBUTE.test(name)).sort(),
    control.type,
    valueMatters(control) ? [valuesOf(control), control.ownValue] : [],
  ]);
  try {
    const validator = toValidator(controls, isList, named);
    const needsTick = controls.some(
      (control) => (control.type === 'checkbox' || isMultiple(control)) && isRequired(control),
    );
    return { validator, isRequired: controls.some(isRequired), needsTick, signature: JSON.stringify(rules) };
  } catch (error) {
    throw templateError((error as Error).message, controls[0]!.position);
  }
}

/** For controls of which some may send nothing, so that no value can be traced to its control. */
function mixedField(controls: readonly FormControl[]): Field {
  const hasFiles = controls.some(({ type }) => type === 'file');
  const item = hasFiles ? widen(string(), (input) => (isFile(input) ? input : undefined)) : string();
  return { validator: forEach(item), isRequired: false, signature: `mixed ${hasFiles}` };
}

/** `isList` is for a name that ends in `[]`. */
export function namedField(all: readonly FormControl[], isList: boolean, named?: NamedValidators): Field {
  const hidden = all.some(isChoice) ? all.filter(({ type }) => type === 'hidden') : [];
  const controls = hidden.length ? all.filter(({ type }) => type !== 'hidden') : all;
  const first = controls[0]!;
  const isOneKind = controls.every(
    (each) => each.type === first.type && isMultiple(each) === isMultiple(first),
  );
  const isGroup = /^(?:checkbox|radio|submit|dirname)$/.test(first.type) || isMultiple(first);
  // Two values may be equal, and then there is no telling which of them a hidden input sent.
  const keepsPlaces =
    !controls.some(({ isIrregular }) => isIrregular) && (!hidden.length || controls.length === 1);
  let field: Field;
  if (isOneKind && (isGroup || (controls.length === 1 && !isList)))
    field = groupField(controls, isList, named);
  else if (keepsPlaces)
    field = listField(new Map(controls.map((each, at) => [at, groupField([each], false, named)])));
  else if (controls.every(({ type }) => type === 'select')) field = groupField(controls, true, named);
  else field = mixedField(controls);
  const fallbacks = hidden.map((control) => control.attributes.get('value') ?? '');
  return { ...field, validator: withoutFallbacks(field.validator, fallbacks) };
}

/** For the controls of a name such as `items[].qty`. A row's value must suit one of them. */
export function columnField(
  controls: readonly FormControl[],
  isList: boolean,
  named?: NamedValidators,
): Field {
  // The choices of one row may be several controls.
  const isChosen = isList ? controls.some(isChoice) : /^(?:radio|submit)$/.test(controls[0]!.type);
  if (isChosen) return namedField(controls, isList, named);
  const each = controls.map((control) => namedField([control], isList, named));
  const fields = new Map(each.map((field) => [field.signature, field]));
  const first = each.find((field) => !field.isRequired) ?? each[0]!;
  if (fields.size === 1) return first;
  const readers = [...fields.values()].map(({ validator }) => nodeOf(validator, 'parseSchema').read);
  const validator = widen(first.validator, (input, run) => {
    for (const read of readers) {
      const outcome = read(input, run);
      if (!(outcome instanceof Failure)) return outcome;
    }
    return undefined;
  });
  return { ...first, validator, signature: [...fields.keys()].join() };
}
