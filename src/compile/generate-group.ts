// The conversion of a group, for a plain object with no unknown field. All else is the group's own rule.
import type { Node } from '../core/blueprint.js';
import { merged, Pending } from '../core/outcome.js';
import { setOwn } from '../core/own-properties.js';
import type { Run, Runner } from '../core/run.js';
import type { GroupShape } from '../core/shape.js';
import type { FieldSet } from '../names/field-set.js';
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
import { fieldSource, haltTest, isPlainObject, plainObjectTest, unlessAccepted } from './fragments.js';
import { Program } from './program.js';

/** Fields that are often absent are left out of the value here. Any other that is absent goes to `joinFields`. */
function isOftenAbsent(field: Node, group: GroupShape): boolean {
  return staysAbsent(field, group) && !(group.isPartial && group.chainedValidators.length);
}

/** Gives up on an object with too many keys or an unknown one. Among many fields, a key is first sought in its place. */
function keysSource(group: GroupShape, giveUp: string, program: Program): string {
  const { names, unknownFields } = group;
  if (unknownFields === 'drop')
    return `let count = 0;\nfor (const key in x) count++;\nif (count > run.limits.fields) ${giveUp}`;
  const isInPlace = names.length > MOST_COMPARED ? `key === ${program.ref(names)}[count++] || ` : '';
  return `let count = 0;
    for (const key in x) if (!(${isInPlace}${isAmong('key', names, program)})) ${giveUp}
    if (run.limits.fields < ${names.length}) ${giveUp}`;
}

/** Turns the input in `v<at>` into its outcome. */
function outcomeSource(group: GroupShape, field: Node, at: number, program: Program): string {
  const value = `v${at}`;
  const missing = `${program.ref((run: Run) => readMissing(field, group.missingFields, run))}(run)`;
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

const outcomesOf = (group: GroupShape): string => group.names.map((_, at) => `v${at}`).join();

/** `joinFields` for the outcomes as arguments. Where fields have failed and nothing else is to be done, it needs no values. */
function generateJoin(group: GroupShape): (...args: unknown[]) => unknown {
  const program = new Program();
  const areSettled = group.names.map((_, at) => `!(v${at} instanceof ${program.ref(Pending)})`);
  const merges = group.names.map((name, at) => {
    const failure = `${program.ref(fieldFailure)}(${program.ref(group.fields[at])}, ${fieldSource('x', name, program)}, v${at})`;
    return `if (${haltTest(`v${at}`, program)}) failure = ${program.ref(merged)}(failure, ${failure}, ${program.literal(name)});`;
  });
  const refuse = `if (run.sync || (${areSettled.join(' && ') || true})) {
    let failure;
    ${merges.join('\n')}
    if (failure !== undefined) return failure;
  }`;
  return program.define(
    `x, run, ${outcomesOf(group)}`,
    `${group.chainedValidators.length ? '' : refuse}
    return ${program.ref(joinFields)}(${program.ref(group)}, [${outcomesOf(group)}], ${program.ref(NO_NAMES)}, x, run);`,
  );
}

export function generateGroup(group: GroupShape): Runner {
  const program = new Program();
  const interpret = readFields(group);
  const fromFieldSet = (data: FieldSet, run: Run): unknown =>
    (isPlainObject(data) ? generated : interpret)(data, run);
  const fromOther = withFieldSet({ ...group, preValidators: [] }, fromFieldSet);
  const outcomes = outcomesOf(group);

  const generated: Runner = program.runner(`
    if (!${plainObjectTest('x')}) return ${program.ref(fromOther)}(x, run);
    ${keysSource(group, `return ${program.ref(interpret)}(x, run);`, program)}
    ${group.names.map((name, at) => `let v${at} = ${fieldSource('x', name, program)};`).join('\n')}
    let isUsual = true;
    ${group.fields.map((field, at) => outcomeSource(group, field, at, program)).join('\n')}
    if (!isUsual) return ${program.ref(generateJoin(group))}(x, run, ${outcomes});
    ${valuesSource(group, program)}
    ${group.chainedValidators.map((node, at) => chainedSource(group, node, at, program)).join('\n')}
    return values;`);
  return group.preValidators.length ? withFieldSet(group, fromFieldSet) : generated;
}
