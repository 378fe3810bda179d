// The conversion of a group, for a plain object with no unknown field. All else is the group's own rule.
import type { Node } from '../core/blueprint.js';
import { setOwn } from '../core/own-properties.js';
import type { Run, Runner } from '../core/run.js';
import type { GroupShape } from '../core/shape.js';
import type { FieldSet } from '../names/field-set.js';
import {
  afterChained,
  joinFields,
  NO_NAMES,
  readFields,
  readMissing,
  withFieldSet,
} from '../schema/group-rule.js';
import { staysAbsent } from '../schema/group.js';
import { isAmong } from './accept.js';
import { fieldSource, haltTest, isPlainObject, plainObjectTest, unlessAccepted } from './fragments.js';
import { Program } from './program.js';

/** Fields that are often absent are left out of the value here. Any other that is absent goes to `joinFields`. */
function isOftenAbsent(field: Node, group: GroupShape): boolean {
  return staysAbsent(field, group) && !(group.isPartial && group.chainedValidators.length);
}

/** Counts the keys of `x`. The test for a key that comes in its place is the quickest. */
function keysSource(group: GroupShape, giveUp: string, program: Program): string {
  const isKnown = `key === ${program.ref(group.names)}[count] || ${isAmong('key', group.names, program)}`;
  return `let count = 0;
    for (const key in x) {
      ${group.unknownFields === 'drop' ? '' : `if (!(${isKnown})) ${giveUp}`}
      count++;
    }
    if (count > run.limits.fields) ${giveUp}`;
}

/** Turns the input in `v<at>` into its outcome. */
function outcomeSource(group: GroupShape, field: Node, at: number, program: Program): string {
  const value = `v${at}`;
  const missing = `${program.ref(readMissing)}(${program.ref(field)}, ${program.ref(group.missingFields)}, run)`;
  const isAbsent = isOftenAbsent(field, group) ? '' : `${value} === undefined || `;
  const read = `
    ${value} = ${value} === undefined ? ${missing} : ${program.ref(field.read)}(${value}, run);
    if (${isAbsent}${haltTest(value, program)}) isUsual = false;`;
  return unlessAccepted(field, value, read, program);
}

/** Builds `values` with its keys in the order of the fields. In a literal, only a computed `__proto__` is a key. */
function valuesSource(group: GroupShape, program: Program): string {
  const members: string[] = [];
  const additions: string[] = [];
  group.names.forEach((name, at) => {
    const key = program.literal(name);
    const isProto = name === '__proto__';
    if (additions.length || isOftenAbsent(group.fields[at]!, group)) {
      const add = isProto ? `${program.ref(setOwn)}(values, ${key}, v${at})` : `values[${key}] = v${at}`;
      additions.push(`if (v${at} !== undefined) ${add};`);
    } else members.push(`${isProto ? `[${key}]` : key}: v${at}`);
  });
  return `let values = { ${members.join(', ')} };\n${additions.join('\n')}`;
}

function chainedSource(group: GroupShape, { read }: Node, at: number, program: Program): string {
  const findings = '{ data: x, faults: [], lacking: [] }';
  return `{
    const outcome = ${program.ref(read)}(values, run);
    if (${haltTest('outcome', program)})
      return ${program.ref(afterChained)}(${program.ref(group)}, ${at}, outcome, values, ${findings}, run);
    values = outcome;
  }`;
}

export function generateGroup(group: GroupShape): Runner {
  const program = new Program();
  const interpret = readFields(group);
  const fromFieldSet = (data: FieldSet, run: Run): unknown =>
    (isPlainObject(data) ? generated : interpret)(data, run);
  const fromOther = withFieldSet({ ...group, preValidators: [] }, fromFieldSet);
  const outcomes = `[${group.names.map((_, at) => `v${at}`)}]`;

  const generated: Runner = program.runner(`
    if (!${plainObjectTest('x')}) return ${program.ref(fromOther)}(x, run);
    ${keysSource(group, `return ${program.ref(interpret)}(x, run);`, program)}
    ${group.names.map((name, at) => `let v${at} = ${fieldSource('x', name, program)};`).join('\n')}
    let isUsual = true;
    ${group.fields.map((field, at) => outcomeSource(group, field, at, program)).join('\n')}
    if (!isUsual)
      return ${program.ref(joinFields)}(${program.ref(group)}, ${outcomes}, ${program.ref(NO_NAMES)}, x, run);
    ${valuesSource(group, program)}
    ${group.chainedValidators.map((node, at) => chainedSource(group, node, at, program)).join('\n')}
    return values;`);
  return group.preValidators.length ? withFieldSet(group, fromFieldSet) : generated;
}
