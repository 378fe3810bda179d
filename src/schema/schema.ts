import type { Blueprint, Node, Runner } from '../core/definition.js';
import type { None } from '../core/inference.js';
import { checkFieldNames, checkOptionNames } from '../core/option-checks.js';
import { fail, Failure } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import { sequence } from '../core/steps.js';
import { build, nodeOf } from '../core/validator.js';
import { readRecord } from '../names/decode.js';
import { fieldJoiner, mayBeMissing, readField, type Join } from './fields.js';
import type { Fields, Schema, SchemaArgument, SchemaOptions, Typed } from './schema-types.js';
import { shortcut } from './shortcut.js';

function schemaBlueprint(fields: Fields, options: SchemaOptions): Blueprint {
  const {
    preValidators = [],
    chainedValidators = [],
    allowExtraFields,
    filterExtraFields,
    ignoreKeyMissing,
  } = options;
  checkOptionNames('schema', options, [
    'preValidators',
    'chainedValidators',
    'allowExtraFields',
    'filterExtraFields',
    'ifKeyMissing',
    'ignoreKeyMissing',
    'partial',
  ]);
  const toNode = (validator: unknown): Node => nodeOf(validator, 'schema');
  const entries = Object.entries(fields);
  const nodes = new Map<unknown, Node>(entries.map(([key, field]) => [key, nodeOf(field, key)]));
  const child = (key: unknown): Node | undefined => nodes.get(key);
  const before = preValidators.map(toNode);

  const eachField =
    (step: typeof readField, join: Join): Runner =>
    (input, run) => {
      const data = readRecord(input, run, { child });
      if (data instanceof Failure) return data;
      if (Object.keys(data).length > run.limits.fields)
        return fail('tooManyFields', { max: run.limits.fields });
      return join(
        // The getters of a class count, but nothing that every object inherits.
        entries.map(([key]) => step(child(key)!, key in {} ? getOwn(data, key) : data[key], run, options)),
        data,
        run,
      );
    };

  const join = fieldJoiner(nodes, options, chainedValidators.map(toNode));
  const readAny = eachField(readField, join);
  const readFields = shortcut(readAny, nodes, options, join) ?? readAny;

  const showFields = eachField(
    // What stays absent on the way in stays absent on the way out.
    (node, value, run) =>
      value === undefined &&
      (ignoreKeyMissing || ('ifMissing' in node.options && node.options.ifMissing === undefined))
        ? value
        : node.back(value, run),
    fieldJoiner(
      nodes,
      { allowExtraFields: true, filterExtraFields: filterExtraFields || !allowExtraFields },
      [],
    ),
  );

  const select =
    (keep: boolean) =>
    (...names: (string | string[])[]): Schema => {
      checkFieldNames(fields, names);
      const isKept = (name: string): boolean => names.flat().includes(name) === keep;
      return schema(Object.fromEntries(entries.filter(([key]) => isKept(key))), {
        ...options,
        chainedValidators: chainedValidators.filter(
          (chained) => toNode(chained).blueprint.reads?.every(isKept) ?? true,
        ),
      });
    };

  return {
    kind: 'schema',
    messages: {
      badDictType: 'Please send a set of named fields',
      missingValue: 'This field is required',
      notExpected: 'The field {name} is not expected',
      singleValueExpected: 'Please give only one value',
    },
    handlesEmpty: true,
    missingIsEmpty: (strict) => !strict && entries.every(([key]) => mayBeMissing(child(key)!, strict)),
    child,
    members: {
      fields,
      extend: (more: Fields) => schema({ ...fields, ...more }, options),
      pick: select(true),
      omit: select(false),
      partial: () =>
        schema(
          Object.fromEntries(entries.map(([key, field]) => [key, field.with({ ifMissing: undefined })])),
          { ...options, partial: true } as SchemaOptions,
        ),
    },
    convertToValue: before.length
      ? sequence([
          (input, run) => readRecord(input, run, { child }),
          ...before.map(
            (node): Runner =>
              (input, run) =>
                node.forward(input, { ...run, guide: { child } }),
          ),
          readFields,
        ])
      : readFields,
    convertFromValue: sequence([
      (value, run) => (value == null && 'ifEmpty' in options ? '' : showFields(value ?? {}, run)),
      ...before.map((node) => node.back).reverse(),
    ]),
  };
}

/**
 * Validates named fields, from a plain object, `FormData` or `URLSearchParams`, and reports all their errors.
 * @example schema({ name: string({ min: 1 }), age: int() }).toValue({ name: 'Ada', age: '36' }) // { name: 'Ada', age: 36 }
 */
export function schema<F extends Fields, const O extends object = None>(
  fields: F,
  options?: SchemaArgument<F, O>,
): Schema<F, Typed<O>> {
  const own = Object.freeze({ ...fields });
  return build((given: SchemaOptions) => schemaBlueprint(own, given), options as SchemaOptions);
}
