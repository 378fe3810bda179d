// What a valid group of fields is. The interpreter is `readFields`; generated code calls the same pieces.
import type { Node } from '../core/blueprint.js';
import { mayBeMissing } from '../core/emptiness.js';
import { clip } from '../core/messages.js';
import { afterAll, collect, fail, Failure, isHalt, Pending, type Fault } from '../core/outcome.js';
import { setOwn } from '../core/own-properties.js';
import type { Run, Runner } from '../core/run.js';
import type { GroupShape } from '../core/shape.js';
import { sequence } from '../core/steps.js';
import { fieldOf, fieldSetReader, isFieldSet, type FieldSet } from '../names/field-set.js';
import { restoreIndices } from '../names/submitted-indices.js';

/** Runs a field that was not sent. It gives `undefined` to stay out of the value. */
export function readMissing(field: Node, missingFields: GroupShape['missingFields'], run: Run): unknown {
  if (mayBeMissing(field, run.strict)) return field.read(undefined, run);
  if (missingFields === 'drop') return undefined;
  if (missingFields !== 'refuse') return field.read(missingFields.input, run);
  const { messages } = field.options;
  return fail('missingValue', {}, [], messages?.missing ?? messages?.empty);
}

/** Several values for a field that takes one get an error that says so. */
export const fieldFailure = (field: Node, input: unknown, failure: Failure): Failure =>
  Array.isArray(input) && input.length > 1 && field.blueprint.accepts ? fail('singleValueExpected') : failure;

/** What is known of a group while its chained validators run. */
interface Findings {
  readonly data: FieldSet;
  readonly faults: Fault[];
  /** The fields that a chained validator would have to do without. */
  readonly lacking: readonly string[];
}

/** A chained validator that names its fields runs once those are valid. Any other waits for all. */
const lacksInput = ({ blueprint: { reads } }: Node, lacking: readonly string[]): boolean =>
  !reads || lacking.some((name) => reads.includes(name));

function runChained(group: GroupShape, at: number, values: unknown, findings: Findings, run: Run): unknown {
  const { faults, lacking } = findings;
  const node = group.chainedValidators[at];
  if (!node) return faults.length ? new Failure(faults) : values;
  const waits = lacking.length > 0 && lacksInput(node, lacking);
  return afterChained(group, at, waits ? values : node.read(values, run), values, findings, run);
}

/** Goes on from the outcome of the chained validator at `at`, which was given `values`. */
export function afterChained(
  group: GroupShape,
  at: number,
  outcome: unknown,
  values: unknown,
  findings: Findings,
  run: Run,
): unknown {
  if (!isHalt(outcome)) return runChained(group, at + 1, outcome, findings, run);
  if (outcome instanceof Pending)
    return outcome.andThen((settled) => afterChained(group, at, settled, values, findings, run));
  restoreIndices(outcome, values, findings.data);
  collect(findings.faults, outcome);
  return runChained(group, at + 1, values, findings, run);
}

export const NO_NAMES: readonly string[] = [];

/** Makes the value or the failure of a group from the outcome of each field, and the names of its unknown fields. */
export function joinFields(
  group: GroupShape,
  outcomes: readonly unknown[],
  unknown: readonly string[],
  data: FieldSet,
  run: Run,
): unknown {
  const values: FieldSet = {};
  const faults: Fault[] = [];
  const lacking: string[] = [];
  for (let at = 0; at < outcomes.length; at++) {
    const outcome = outcomes[at];
    const name = group.names[at]!;
    if (outcome === undefined) {
      if (group.isPartial) lacking.push(name);
    } else if (!isHalt(outcome)) setOwn(values, name, outcome);
    else if (outcome instanceof Failure) lacking.push(name);
    else return joinLater(group, outcomes, unknown, data, run);
  }
  for (let at = 0; lacking.length && at < outcomes.length; at++) {
    const outcome = outcomes[at];
    // Generated code leaves an empty failure for a field whose faults it has taken.
    if (outcome instanceof Failure && outcome.faults.length)
      collect(
        faults,
        fieldFailure(group.fields[at]!, fieldOf(data, group.names[at]!), outcome),
        group.names[at],
      );
  }
  for (const name of unknown) {
    if (data[name] === undefined) continue;
    if (group.unknownFields === 'keep') setOwn(values, name, data[name]);
    if (group.unknownFields === 'refuse') collect(faults, fail('notExpected', { name: clip(name) }), name);
  }
  return runChained(group, 0, values, { data, faults, lacking }, run);
}

const joinLater: typeof joinFields = (group, outcomes, unknown, data, run) =>
  afterAll(outcomes, (settled) => joinFields(group, settled, unknown, data, run));

/** Runs `step` on the input of each field, which is `undefined` if it was not sent. */
export function eachField(
  group: GroupShape,
  step: (field: Node, input: unknown, run: Run) => unknown,
): (data: FieldSet, run: Run) => unknown {
  const { names, fields } = group;
  const places = new Map(names.map((name, at) => [name, at]));
  // An assignment to `__proto__` would not make a field.
  const takesAssignments = !places.has('__proto__');

  return (data, run) => {
    const inputs = new Array<unknown>(names.length);
    let unknown: string[] | undefined;
    let count = 0;
    for (const name in data) {
      // Spelled so, the engine answers this from the loop itself.
      if (!Object.prototype.hasOwnProperty.call(data, name)) continue;
      const at = name === names[count] ? count : places.get(name);
      if (++count > run.limits.fields) return fail('tooManyFields', { max: run.limits.fields });
      if (at === undefined) (unknown ??= []).push(name);
      else inputs[at] = data[name];
    }
    const values: FieldSet = {};
    let isUsual = !unknown && takesAssignments;
    for (let at = 0; at < names.length; at++) {
      const name = names[at]!;
      const outcome = step(fields[at]!, inputs[at] ?? fieldOf(data, name), run);
      inputs[at] = outcome;
      if (isHalt(outcome)) isUsual = false;
      else if (outcome === undefined) isUsual &&= !group.isPartial;
      else if (isUsual) values[name] = outcome;
    }
    if (!isUsual) return joinFields(group, inputs, unknown ?? NO_NAMES, data, run);
    return group.chainedValidators.length
      ? runChained(group, 0, values, { data, faults: [], lacking: NO_NAMES }, run)
      : values;
  };
}

/** Reads an object or a form, and runs the pre-validators, before `next` gets the set of fields. */
export function withFieldSet(group: GroupShape, next: (data: FieldSet, run: Run) => unknown): Runner {
  const readSet = fieldSetReader(group);
  const readAndGoOn: Runner = (input, run) => {
    if (isFieldSet(input)) return next(input, run);
    const data = readSet(input, run);
    return data instanceof Failure ? data : next(data, run);
  };
  if (!group.preValidators.length) return readAndGoOn;
  const guided = group.preValidators.map(
    (node): Runner =>
      (input, run) =>
        node.read(input, { ...run, guide: group }),
  );
  return sequence([readSet, ...guided, readAndGoOn]);
}

export const readFields = (group: GroupShape): ((data: FieldSet, run: Run) => unknown) =>
  eachField(group, (field, input, run) =>
    input === undefined ? readMissing(field, group.missingFields, run) : field.read(input, run),
  );
