// The conversion of a group, for a plain object with no unknown field. All else is the group's own rule.
// The object is in the variable `x`, or one that is named here, and the outcome of each field in `x_0` and so on.
import type { Node } from '../core/blueprint.js';
import { Failure, merged, Pending } from '../core/outcome.js';
import { setOwn } from '../core/own-properties.js';
import type { Run, Runner } from '../core/run.js';
import type { GroupShape } from '../core/shape.js';
import { fieldSetReader, type FieldSet } from '../names/field-set.js';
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
import { fieldSource, haltTest, plainObjectTest } from './fragments.js';
import { Program } from './program.js';
import { readPart, returning, type Exits } from './read-part.js';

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

function outcomeSource(group: GroupShape, at: number, x: string, program: Program): string {
  const field = group.fields[at]!;
  const value = `${x}_${at}`;
  const missing = program.ref((run: Run) => readMissing(field, group.missingFields, run));
  const call = `${value} === undefined ? ${missing}(run) : ${program.ref(field.read)}(${value}, run)`;
  const isAbsent = isOftenAbsent(field, group) ? '' : `${value} === undefined || `;
  return readPart(
    field,
    value,
    `if (${isAbsent}${haltTest(value, program)}) ${x}_isUsual = false;`,
    program,
    call,
  );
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

function chainedSource(group: GroupShape, at: number, x: string, exits: Exits, program: Program): string {
  const goOn = (outcome: unknown, values: unknown, data: FieldSet, run: Run): unknown =>
    afterChained(group, at, outcome, values, { data, faults: [], lacking: NO_NAMES }, run);
  return `{
    const outcome = ${program.ref(group.chainedValidators[at]!.read)}(values, run);
    if (outcome === undefined || ${haltTest('outcome', program)}) ${exits.halted(`${program.ref(goOn)}(outcome, values, ${x}, run)`)}
    values = outcome;
  }`;
}

/** `joinFields` for the outcomes as arguments. Where fields have failed and nothing else is to be done, it needs no values. */
function generateJoin(group: GroupShape): (...args: unknown[]) => unknown {
  const program = new Program();
  const areSettled = group.names.map((_, at) => `!(x_${at} instanceof ${program.ref(Pending)})`);
  const merges = group.names.map((name, at) => {
    const failure = `${program.ref(fieldFailure)}(${program.ref(group.fields[at])}, ${fieldSource('x', name, program)}, x_${at})`;
    return `if (${haltTest(`x_${at}`, program)}) failure = ${program.ref(merged)}(failure, ${failure}, ${program.literal(name)});`;
  });
  const refuse = `if (run.sync || (${areSettled.join(' && ') || true})) {
    let failure;
    ${merges.join('\n')}
    if (failure !== undefined) return failure;
  }`;
  const outcomes = outcomesOf(group, 'x');
  return program.define(
    `x, run, ${outcomes}`,
    `${group.chainedValidators.length ? '' : refuse}
    return ${program.ref(joinFields)}(${program.ref(group)}, [${outcomes}], ${program.ref(NO_NAMES)}, x, run);`,
  );
}

export const groupSource = (group: GroupShape, x: string, exits: Exits, program: Program): string => `
  if (!${plainObjectTest(x)}) ${exits.unusual}
  ${keysSource(group, x, exits.unusual, program)}
  ${group.names.map((name, at) => `let ${x}_${at} = ${fieldSource(x, name, program)};`).join('\n')}
  let ${x}_isUsual = true;
  ${group.fields.map((_, at) => outcomeSource(group, at, x, program)).join('\n')}
  if (!${x}_isUsual) ${exits.halted(`${program.ref(generateJoin(group))}(${x}, run, ${outcomesOf(group, x)})`)}
  ${valuesSource(group, x, program)}
  ${group.chainedValidators.map((_, at) => chainedSource(group, at, x, exits, program)).join('\n')}
  ${exits.done('values')}`;

export function generateGroup(group: GroupShape): Runner {
  const program = new Program();
  const interpret = readFields(group);
  const readSet = fieldSetReader(group);

  /** A form is decoded, and then goes through the generated code like any object. */
  function readUnusual(input: unknown, run: Run): unknown {
    const data = readSet(input, run);
    if (data instanceof Failure) return data;
    return data === input ? interpret(data, run) : generated(data, run);
  }

  const generated = program.runner(groupSource(group, 'x', returning(readUnusual, program), program));
  return group.preValidators.length ? withFieldSet(group, generated) : generated;
}
