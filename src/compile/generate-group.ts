// The conversion of a group, for a plain object with no unknown field. All else is the group's own rule.
// The object is in the variable `x`, or one that is named here, and the outcome of each field in `x_0` and so on.
import type { Node } from '../core/blueprint.js';
import { Failure } from '../core/outcome.js';
import { setOwn } from '../core/own-properties.js';
import type { Run, Runner } from '../core/run.js';
import type { GroupShape } from '../core/shape.js';
import { fieldOf, fieldSetReader, type FieldSet } from '../names/field-set.js';
import {
  afterChained,
  fieldFailure,
  joinFields,
  NO_NAMES,
  readFields,
  readMissing,
  withFieldSet,
} from '../schema/group-rule.js';
import { staysAbsent } from '../schema/group.js';
import { isAmong, MOST_COMPARED } from './accept.js';
import { fieldSource, haltTest, noValueTest, plainObjectTest } from './fragments.js';
import { asFunction, type Frame, type Source } from './frame.js';
import {
  beneath,
  FAULT_COUNT,
  GATHERED,
  gatherRest,
  gatherSource,
  hasFailed,
  type Position,
} from './gather.js';
import type { Program } from './program.js';
import { readPart, readWhole } from './read-part.js';

/** Fields that are often absent are left out of the value here. Any other that is absent goes to `joinFields`. */
const isOftenAbsent = (field: Node, group: GroupShape): boolean =>
  staysAbsent(field, group) && !(group.isPartial && group.chainedValidators.length);

const outcomesOf = (group: GroupShape, x: string): string => group.names.map((_, at) => `${x}_${at}`).join();

/** Gives up on an object with too many keys or an unknown one. Among many fields, a key is first sought in its place. */
function keysSource(
  { names, unknownFields }: GroupShape,
  x: string,
  giveUp: string,
  program: Program,
): string {
  if (unknownFields === 'drop')
    return `{ let count = 0; for (const key in ${x}) count++; if (count > run.limits.fields) ${giveUp} }`;
  const isInPlace = names.length > MOST_COMPARED ? `key === ${program.ref(names)}[count++] || ` : '';
  return `{
    let count = 0;
    for (const key in ${x}) if (!(${isInPlace}${isAmong('key', names, program)})) ${giveUp}
    if (run.limits.fields < ${names.length}) ${giveUp}
  }`;
}

/** Gathers the failure of a field. */
function failureSource(
  group: GroupShape,
  at: number,
  x: string,
  position: Position,
  program: Program,
): string {
  const [node, name, value] = [group.fields[at]!, group.names[at]!, `${x}_${at}`];
  if (!node.blueprint.accepts) return gatherRest(value, position, program);
  const ofList = program.ref((data: FieldSet, failure: Failure) =>
    fieldFailure(node, fieldOf(data, name), failure),
  );
  const failure = `Array.isArray(${x}[${program.literal(name)}]) ? ${ofList}(${x}, ${value}) : ${value}`;
  return gatherSource(failure, position, program);
}

function outcomeSource(group: GroupShape, at: number, { x, position: own }: Frame, program: Program): string {
  const [node, value] = [group.fields[at]!, `${x}_${at}`];
  const position = beneath(own, program.literal(group.names[at]));
  const missing = program.ref((run: Run) => readMissing(node, group.missingFields, run));
  const call = `${value} === undefined ? ${missing}(run) : ${program.ref(node.read)}(${value}, run)`;
  const then = `if (${haltTest(value, program)}) {
    ${x}_isUsual = false;
    if (${position.isSettled}) {
      ${failureSource(group, at, x, position, program)}
      ${group.chainedValidators.length ? `${value} = ${program.ref(GATHERED)};` : ''}
    }
  }
  ${isOftenAbsent(node, group) ? '' : `else if (${value} === undefined) ${x}_isUsual = false;`}`;
  return readPart({ node, value, call, then }, position, program);
}

/** Builds `values` with its keys in the order of the fields. In a literal, only a computed `__proto__` is a key. */
function valuesSource(group: GroupShape, x: string, program: Program): string {
  const members: string[] = [];
  const additions: string[] = [];
  group.names.forEach((name, at) => {
    const [key, value] = [program.literal(name), `${x}_${at}`];
    const isProto = name === '__proto__';
    if (additions.length || isOftenAbsent(group.fields[at]!, group)) {
      const add = isProto ? `${program.ref(setOwn)}(values, ${key}, ${value})` : `values[${key}] = ${value}`;
      additions.push(`if (${value} !== undefined) ${add};`);
    } else members.push(`${isProto ? `[${key}]` : key}: ${value}`);
  });
  return `let values = { ${members.join(', ')} };\n${additions.join('\n')}`;
}

function chainedSource(
  group: GroupShape,
  at: number,
  { x, position, halted }: Frame,
  program: Program,
): string {
  const goOn = (outcome: unknown, values: unknown, data: FieldSet, run: Run): unknown =>
    afterChained(group, at, outcome, values, { data, faults: [], lacking: NO_NAMES }, run);
  const value = `${x}_checked`;
  const then = `if (${noValueTest(value, program)})
    ${halted(`${program.ref(goOn)}(${value}, values, ${x}, run)`)}`;
  return `{
    let ${value} = values;
    ${readWhole({ node: group.chainedValidators[at]!, value, then }, position, program)}
    values = ${value};
  }`;
}

/** Leaves unless all fields are values. Chained validators may run though some have failed, and add faults of their own. */
function joinSource(group: GroupShape, { x, position, failed, halted }: Frame, program: Program): string {
  const join = (outcomes: unknown[], data: FieldSet, run: Run): unknown =>
    joinFields(group, outcomes, NO_NAMES, data, run);
  const joined = `${program.ref(join)}([${outcomesOf(group, x)}], ${x}, run)`;
  const isFailed = hasFailed(position, `${x}_before`);
  if (!group.chainedValidators.length)
    return `if (${isFailed}) ${failed}\nif (!${x}_isUsual) ${halted(joined)}`;
  return `if (!${x}_isUsual) {
    const outcome = ${joined};
    if (${isFailed} && !${haltTest('outcome', program)}) ${failed}
    ${halted('outcome')}
  }`;
}

export const groupSource =
  (group: GroupShape): Source =>
  (outer, program) => {
    const isChecked = outer.position.isChecked || group.chainedValidators.length > 0;
    const frame = { ...outer, position: { ...outer.position, isChecked } };
    const { x } = frame;
    return `
    if (!${plainObjectTest(x)}) ${frame.unusual}
    ${keysSource(group, x, frame.unusual, program)}
    ${group.names.map((name, at) => `let ${x}_${at} = ${fieldSource(x, name, program)};`).join('\n')}
    ${isChecked ? `const ${x}_before = ${FAULT_COUNT};` : ''}
    let ${x}_isUsual = true;
    ${group.fields.map((_, at) => outcomeSource(group, at, frame, program)).join('\n')}
    ${joinSource(group, frame, program)}
    ${valuesSource(group, x, program)}
    ${group.chainedValidators.map((_, at) => chainedSource(group, at, frame, program)).join('\n')}
    ${frame.done('values')}`;
  };

export function generateGroup(group: GroupShape): Runner {
  const interpret = readFields(group);
  const readSet = fieldSetReader(group);

  /** A form is decoded, and then goes through the generated code like any object. */
  function readUnusual(input: unknown, run: Run): unknown {
    const data = readSet(input, run);
    if (data instanceof Failure) return data;
    return data === input ? interpret(data, run) : generated(data, run);
  }

  const generated = asFunction(groupSource(group), group.parts, readUnusual);
  return group.preValidators.length ? withFieldSet(group, generated) : generated;
}
