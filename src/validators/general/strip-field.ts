import type { Blueprint } from '../../core/definition.js';
import type { Configurable, Exact, None } from '../../core/inference.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { isEmpty, isRecord } from '../../core/type-guards.js';
import type { CommonOptions } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { recordMessages, type FormValues } from '../form-validator.js';

type Stripped = [field: unknown, rest: FormValues];

const stripMessages = { missing: 'The field {name} is missing' };

const stripFieldBlueprint = (name: string): Blueprint<Stripped> => ({
  kind: 'stripField',
  optionNames: [],
  messages: { ...stripMessages, badType: recordMessages.badDictType },
  handlesEmpty: true,
  jsonSchema: { type: 'object', required: [name] },
  outputSchema: { type: 'array', prefixItems: [{}, { type: 'object' }], minItems: 2, maxItems: 2 },
  convertToValue(input) {
    if (!isRecord(input)) return isEmpty(input) ? fail('missing', { name }) : fail('badType');
    const { [name]: field, ...rest } = input;
    return Object.hasOwn(input, name) ? [field, rest] : fail('missing', { name });
  },
  convertFromValue: (value) =>
    Array.isArray(value) && value.length ? { ...value[1], [name]: value[0] } : (value ?? {}),
});

/**
 * Takes one field out of an object, and gives it beside a copy of the rest.
 * @example stripField('id').toValue({ id: 7, name: 'Ada' }) // [7, { name: 'Ada' }]
 */
export function stripField<const O extends CommonOptions = None>(
  name: string,
  options?: Exact<O, CommonOptions>,
): Configurable<Stripped, CommonOptions, O, never, FormValues> {
  assertOption(typeof name === 'string', 'stripField', 'expected a field name');
  return build(() => stripFieldBlueprint(name), options);
}
