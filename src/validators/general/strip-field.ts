import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { isEmpty } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { fieldSetMessages, isFieldSet } from '../../names/field-set.js';
import type { FormValues } from '../form-validator.js';

type Stripped = [field: unknown, rest: FormValues];

const stripMessages = { missing: 'The field {name} is missing' };

const putBack = (name: string, value: Stripped): unknown =>
  Array.isArray(value) && value.length ? { ...value[1], [name]: value[0] } : (value ?? {});

const stripFieldBlueprint = (name: string): Blueprint<Stripped> => ({
  name: 'stripField',
  optionNames: [],
  messages: { ...stripMessages, badType: fieldSetMessages.badDictType },
  pure: true,
  handlesEmpty: true,
  jsonSchema: { type: 'object', required: [name] },
  outputSchema: { type: 'array', prefixItems: [{}, { type: 'object' }], minItems: 2, maxItems: 2 },
  convertToValue(input) {
    if (!isFieldSet(input)) return isEmpty(input) ? fail('missing', { name }) : fail('badType');
    const { [name]: field, ...rest } = input;
    return Object.hasOwn(input, name) ? [field, rest] : fail('missing', { name });
  },
  convertFromValue: (value) => putBack(name, value),
  convertToJson: (value) => putBack(name, value),
});

/**
 * Takes one field out of an object, and gives it beside a copy of the rest.
 * @example stripField('id').toValue({ id: 7, name: 'Ada' }) // [7, { name: 'Ada' }]
 */
export function stripField<const O extends FieldOptions = None>(
  name: string,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'stripField', TypedOptions<O>> {
  assertOption(typeof name === 'string', 'stripField', 'expected a field name');
  return build(() => stripFieldBlueprint(name), options);
}
