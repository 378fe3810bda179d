import type { Blueprint } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import type { ValidatorOf } from '../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../core/option-types.js';
import { Failure } from '../core/outcome.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { encodeForm } from '../names/encode.js';
import { fieldSetMessages, readFieldSet } from '../names/field-set.js';
import { readFlatObject } from '../names/form-reader.js';

type Fields = Record<string, unknown>;

export interface NestedVariablesOptions extends FieldOptions {
  /** Names that this schema declares are not split. Among `preValidators` it is the schema itself. */
  readonly schema?: Validator | undefined;
}

function nestedVariablesBlueprint({ schema }: NestedVariablesOptions): Blueprint<Fields> {
  const ownGuide = schema && nodeOf(schema, 'nestedVariables');
  return {
    name: 'nestedVariables',
    optionNames: ['schema'],
    messages: fieldSetMessages,
    pure: true,
    onlyDecodes: true,
    handlesEmpty: true,
    convertToValue(input, run) {
      const guide = ownGuide ?? run.guide;
      const fields = readFieldSet(input, run, guide);
      return fields === input && !(fields instanceof Failure)
        ? readFlatObject(fields, run.limits, guide)
        : fields;
    },
    convertFromValue: (value, { limits }) => encodeForm(value ?? {}, { limits }),
  };
}

/**
 * Decodes the names of a flat object, such as a body parser gives. `FormData` and `URLSearchParams` need no help.
 * @example schema({ items: forEach(item) }, { preValidators: [nestedVariables()] }).validate({ 'items[0].qty': '2' })
 */
export const nestedVariables = <const O extends NestedVariablesOptions = None>(
  options?: ExactOptions<O, NestedVariablesOptions>,
): ValidatorOf<'nestedVariables', TypedOptions<O>> => build(nestedVariablesBlueprint, options);

/**
 * Nests the fields of a form by their names, in any spelling. Throws `Invalid` past a limit.
 * @example decodeForm(new URLSearchParams('items[0].qty=2')) // { items: [{ qty: '2' }] }
 */
export const decodeForm = (
  input: FormData | URLSearchParams | Readonly<Fields>,
  options: Pick<NestedVariablesOptions, 'schema' | 'limits'> = {},
): Fields => nestedVariables(options).toValue(input);
