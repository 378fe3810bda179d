import type { Blueprint, Node, Run, Runner } from '../core/definition.js';
import type { None } from '../core/inference.js';
import { commonMessages } from '../core/node.js';
import { assertOption } from '../core/options.js';
import { afterAll, collect, fail, Failure, type Fault } from '../core/outcome.js';
import { setOwn } from '../core/own.js';
import { sequence } from '../core/steps.js';
import type { CommonOptions, Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { recordMessages } from '../validators/form-validator.js';
import { readRecord } from './decode.js';
import { fieldRunner, mayBeMissing, runChained, takeExtraFields } from './schema-steps.js';
import type { Fields, Schema, SchemaArgument, SchemaOptions, Typed } from './schema-types.js';

type Values = Record<string, unknown>;

const schemaMessages = {
  missingValue: commonMessages.empty,
  notExpected: 'The field {name} is not expected',
  singleValueExpected: 'Please give only one value',
};

function schemaMembers(fields: Fields, options: SchemaOptions): object {
  const entries = Object.entries(fields);
  const derive = (next: Fields, more?: SchemaOptions): Schema => schema(next, { ...options, ...more });
  const select =
    (keep: boolean) =>
    (...given: (string | string[])[]): Schema => {
      const names = given.flat();
      for (const name of names) assertOption(Object.hasOwn(fields, name), 'schema', `no field "${name}"`);
      const isKept = (name: string): boolean => names.includes(name) === keep;
      return derive(Object.fromEntries(entries.filter(([name]) => isKept(name))), {
        chainedValidators: options.chainedValidators?.filter(
          (chained) => nodeOf(chained, 'schema').blueprint.reads?.every(isKept) ?? true,
        ),
      });
    };
  return {
    fields,
    extend: (more: Fields) => derive({ ...fields, ...more }),
    pick: select(true),
    omit: select(false),
    partial: () =>
      derive(
        Object.fromEntries(entries.map(([name, field]) => [name, field.with({ ifMissing: undefined })])),
      ),
  };
}

function schemaBlueprint(fields: Fields, options: SchemaOptions): Blueprint {
  const toNodes = (validators: readonly Validator[] = []): Node[] =>
    validators.map((validator) => nodeOf(validator, 'schema'));
  const keys = Object.keys(fields);
  const nodes = keys.map((key) => nodeOf(fields[key], `schema field "${key}"`));
  const byKey = new Map<unknown, Node>(nodes.map((node, at) => [keys[at], node]));
  const guide = { child: (key: unknown) => byKey.get(key) };
  const before = toNodes(options.preValidators);
  const chained = toNodes(options.chainedValidators);

  const eachField =
    (runners: Runner[], extras: SchemaOptions, then: Node[]): Runner =>
    (input, run) => {
      const data = readRecord(input, run, guide);
      if (data instanceof Failure) return data;
      const sent = Object.keys(data);
      if (sent.length > run.limits.fields) return fail('tooManyFields', { max: run.limits.fields });
      let found = 0;
      const outcomes = runners.map((runner, at) => {
        const key = keys[at]!;
        const isSent = sent[at] === key || Object.prototype.propertyIsEnumerable.call(data, key);
        if (isSent) found++;
        return runner(isSent ? data[key] : undefined, run);
      });
      return afterAll(outcomes, (settled) => {
        const values: Values = {};
        const faults: Fault[] = [];
        const failed: string[] = [];
        for (let at = 0; at < keys.length; at++) {
          const outcome = settled[at];
          if (outcome instanceof Failure) {
            collect(faults, outcome, keys[at]);
            failed.push(keys[at]!);
          } else if (outcome !== undefined) setOwn(values, keys[at]!, outcome);
        }
        if (found < sent.length) takeExtraFields(data, fields, values, faults, extras, run);
        return runChained(then, data, values, failed, faults, run);
      });
    };

  // What stays absent on the way in stays absent on the way out.
  const showField =
    ({ back, options: own }: Node): Runner =>
    (value, run) =>
      value === undefined && (options.ignoreKeyMissing || ('ifMissing' in own && own.ifMissing === undefined))
        ? value
        : back(value, run);

  const showFields = eachField(
    nodes.map(showField),
    { allowExtraFields: true, filterExtraFields: !options.allowExtraFields || options.filterExtraFields },
    [],
  );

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
    mayBeAbsent: (strict) => !strict && nodes.every((node) => mayBeMissing(node, false)),
    parts: () => nodes,
    child: guide.child,
    members: schemaMembers(fields, options),
    convertToValue: sequence([
      before.length > 0 && ((input, run) => readRecord(input, run, guide)),
      ...before.map(
        ({ forward }): Runner =>
          (data, run) =>
            forward(data, { ...run, guide }),
      ),
      eachField(
        nodes.map((node) => fieldRunner(node, options)),
        options,
        chained,
      ),
    ]),
    convertFromValue: sequence([
      (value, run: Run) => (value == null && 'ifEmpty' in options ? '' : showFields(value ?? {}, run)),
      ...before.map(({ back }) => back).reverse(),
    ]),
  };
}

/**
 * Validates named fields, from a plain object, `FormData` or `URLSearchParams`, and reports all their errors.
 * @example schema({ name: string({ min: 1 }), age: int() }).toValue({ name: 'Ada', age: '36' }) // { name: 'Ada', age: 36 }
 */
export function schema<F extends Fields, const O extends CommonOptions = None>(
  fields: F,
  options?: SchemaArgument<F, O>,
): Schema<F, Typed<O>> {
  const own = Object.freeze({ ...fields });
  return build((given: SchemaOptions) => schemaBlueprint(own, given), options as SchemaOptions);
}
