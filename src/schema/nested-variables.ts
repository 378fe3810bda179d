import type { Blueprint } from '../core/definition.js';
import type { Configurable, Exact, None } from '../core/inference.js';
import { isRecord, isTime } from '../core/type-guards.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { Failure } from '../core/outcome.js';
import { setOwn } from '../core/own-properties.js';
import type { CommonOptions, Limits, Path, Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { recordMessages } from '../validators/form-validator.js';
import { decode, readRecord } from '../names/decode.js';

type Fields = Record<string, unknown>;

export interface NestedVariablesOptions extends CommonOptions {
  /** Names that this schema declares are not split. Among `preValidators` it is the schema itself. */
  readonly schema?: Validator | undefined;
}

/** A body parser gives `tags[]=a&tags[]=b` as one key with a list. */
function* flatEntries(fields: Fields): Generator<[string, unknown]> {
  for (const name of Object.keys(fields)) {
    const value = fields[name];
    if (name.includes('[]') && Array.isArray(value)) for (const item of value) yield [name, item];
    else yield [name, value];
  }
}

function nestedVariablesBlueprint({ schema }: NestedVariablesOptions): Blueprint<Fields> {
  const ownGuide = schema && nodeOf(schema, 'nestedVariables');
  return {
    kind: 'nestedVariables',
    optionNames: ['schema'],
    messages: recordMessages,
    handlesEmpty: true,
    convertToValue(input, run) {
      const guide = ownGuide ?? run.guide;
      const fields = readRecord(input, run, guide);
      return fields === input && !(fields instanceof Failure)
        ? decode(flatEntries(fields), run.limits, guide)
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
  options?: Exact<O, NestedVariablesOptions>,
): Configurable<Fields, NestedVariablesOptions, O, never, Fields> => build(nestedVariablesBlueprint, options);

/**
 * Nests the fields of a form by their names, in any spelling. Throws `Invalid` past a limit.
 * @example decodeForm(new URLSearchParams('items[0].qty=2')) // { items: [{ qty: '2' }] }
 */
export const decodeForm = (
  input: FormData | URLSearchParams | Readonly<Fields>,
  options: Pick<NestedVariablesOptions, 'schema' | 'limits'> = {},
): Fields => nestedVariables(options).toValue(input);

/** Our spelling, but a key with a dot in it goes in brackets, where it stays whole. */
const nameOf = (path: Path): string =>
  path
    .map((key, at) =>
      typeof key === 'number' || (at && key.includes('.')) ? `[${key}]` : at ? `.${key}` : key,
    )
    .join('');

/**
 * Flattens nested objects and lists to names in our spelling. Other values stay as they are.
 * @example encodeForm({ items: [{ qty: '2' }] }) // { 'items[0].qty': '2' }
 */
export function encodeForm(
  value: object,
  { limits }: { readonly limits?: Partial<Limits> | undefined } = {},
): Fields {
  const maxDepth = limits?.depth ?? DEFAULT_LIMITS.depth;
  const flat: Fields = {};
  const visit = (part: unknown, path: Path): void => {
    if (path.length > maxDepth)
      throw new RangeError(`encodeForm: nested deeper than limits.depth (${maxDepth})`);
    if (Array.isArray(part)) part.forEach((item, index) => visit(item, [...path, index]));
    else if (isRecord(part) && !(path.length && isTime(part) && Object.keys(part).length <= 3)) {
      for (const key of Object.keys(part)) visit(part[key], [...path, key]);
    } else if (part !== undefined) setOwn(flat, nameOf(path), part);
  };
  visit(value, []);
  return flat;
}
