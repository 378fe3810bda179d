import type { Blueprint, Node, Runner } from '../core/definition.js';
import type { None } from '../core/inference.js';
import { fail, Failure } from '../core/outcome.js';
import { getOwn } from '../core/own.js';
import { sequence } from '../core/steps.js';
import { build, nodeOf } from '../core/validator.js';
import { recordMessages } from '../validators/form-validator.js';
import { readRecord } from './decode.js';
import { fieldJoiner, fieldRunner, mayBeMissing } from './schema-steps.js';
import type { Fields, Schema, SchemaArgument, SchemaOptions, Typed } from './schema-types.js';

const schemaMessages = {
  missingValue: 'This field is required',
  notExpected: 'The field {name} is not expected',
  singleValueExpected: 'Please give only one value',
};

function schemaBlueprint(fields: Fields, options: SchemaOptions): Blueprint {
  const {
    preValidators = [],
    chainedValidators = [],
    allowExtraFields,
    filterExtraFields,
    ignoreKeyMissing,
  } = options;
  const toNode = (validator: unknown): Node => nodeOf(validator, 'schema');
  const keys = Object.keys(fields);
  const nodes = keys.map((key) => nodeOf(fields[key], key));
  const child = (key: string | number): Node | undefined => getOwn(fields, key) && toNode(fields[key]);
  const guide = { child };
  const before = preValidators.map(toNode);

  const eachField =
    (runners: Runner[], join: ReturnType<typeof fieldJoiner>): Runner =>
    (input, run) => {
      const data = readRecord(input, run, guide);
      if (data instanceof Failure) return data;
      const sent = Object.keys(data);
      if (sent.length > run.limits.fields) return fail('tooManyFields', { max: run.limits.fields });
      // Keys mostly come in the order of the fields, which saves looking them up.
      const outcomes = keys.map((key, at) =>
        runners[at]!(key === sent[at] ? data[key] : getOwn(data, key), run),
      );
      return join(
        outcomes,
        data,
        sent.filter((key, at) => key !== keys[at] && !child(key)),
        run,
      );
    };

  const showFields = eachField(
    // What stays absent on the way in stays absent on the way out.
    nodes.map(
      (node) => (value, run) =>
        value === undefined &&
        (ignoreKeyMissing || ('ifMissing' in node.options && node.options.ifMissing === undefined))
          ? value
          : node.back(value, run),
    ),
    fieldJoiner(
      keys,
      { allowExtraFields: true, filterExtraFields: filterExtraFields || !allowExtraFields },
      [],
    ),
  );

  const select =
    (keep: boolean) =>
    (...names: (string | string[])[]): Schema => {
      for (const name of names.flat()) nodeOf(getOwn(fields, name), name);
      const isKept = (name: string): boolean => names.flat().includes(name) === keep;
      return schema(Object.fromEntries(keys.filter(isKept).map((key) => [key, fields[key]!])), {
        ...options,
        chainedValidators: chainedValidators.filter(
          (chained) => toNode(chained).blueprint.reads?.every(isKept) ?? true,
        ),
      });
    };

  return {
    kind: 'schema',
    optionNames: [
      'preValidators',
      'chainedValidators',
      'allowExtraFields',
      'filterExtraFields',
      'ifKeyMissing',
      'ignoreKeyMissing',
    ],
    messages: { ...recordMessages, ...schemaMessages },
    handlesEmpty: true,
    mayBeAbsent: (strict) => !strict && nodes.every((node) => mayBeMissing(node, strict)),
    parts: () => nodes,
    child,
    members: {
      fields,
      extend: (more: Fields) => schema({ ...fields, ...more }, options),
      pick: select(true),
      omit: select(false),
      partial: () =>
        schema(
          Object.fromEntries(keys.map((key) => [key, fields[key]!.with({ ifMissing: undefined })])),
          options,
        ),
    },
    convertToValue: sequence([
      before[0] && ((input, run) => readRecord(input, run, guide)),
      ...before.map(
        (node): Runner =>
          (input, run) =>
            node.forward(input, { ...run, guide }),
      ),
      eachField(
        nodes.map((node) => fieldRunner(node, options)),
        fieldJoiner(keys, options, chainedValidators.map(toNode)),
      ),
    ]),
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
