// The conversion of a list whose entries are its items, and as many as it may have.
import { Failure, merged, Pending } from '../core/outcome.js';
import type { Run, Runner } from '../core/run.js';
import type { ListShape } from '../core/shape.js';
import { eachItem, joinItems } from '../schema/list-items.js';
import { haltTest } from './fragments.js';
import { Program } from './program.js';
import { readPart, returning, type Exits } from './read-part.js';

function mergeFailures(outcomes: readonly unknown[]): Failure | undefined {
  let failure: Failure | undefined;
  for (let at = 0; at < outcomes.length; at++) {
    const outcome = outcomes[at];
    if (outcome instanceof Failure) failure = merged(failure, outcome, at);
  }
  return failure;
}

/** The list is in the variable that `x` names. */
export function listSource(shape: ListShape, x: string, exits: Exits, program: Program): string {
  const { item: node, min = 0, max = Infinity, isAsSent } = shape;
  const [item, at, values, faults] = ['item', 'at', 'values', 'faults'].map((name) => `${x}_${name}`) as [
    string,
    string,
    string,
    string,
  ];
  const resume = (list: unknown[], outcomes: unknown[], count: number, outcome: unknown, run: Run): unknown =>
    joinItems(eachItem(list, node.read, run, [...outcomes.slice(0, count), outcome]), list);
  const countFaults = `if (${haltTest(item, program)}) {
    if (${item} instanceof ${program.ref(Failure)}) ${faults} += ${item}.faults.length;
    if (${item} instanceof ${program.ref(Pending)} || ${faults} > run.limits.issues)
      ${exits.halted(`${program.ref(resume)}(${x}, ${values}, ${at}, ${item}, run)`)}
  }`;
  const fits = `${x}.length >= ${program.literal(min)} && ${x}.length <= ${program.literal(max)} && ${x}.length <= run.limits.fields`;
  return `
    if (!(Array.isArray(${x}) && ${fits} && ${program.ref(isAsSent)}(${x}, run))) ${exits.unusual}
    const ${values} = new Array(${x}.length);
    let ${faults} = 0;
    for (let ${at} = 0; ${at} < ${values}.length; ${at}++) {
      let ${item} = ${x}[${at}];
      ${readPart(node, item, countFaults, program)}
      ${values}[${at}] = ${item};
    }
    if (${faults}) ${exits.halted(`${program.ref(mergeFailures)}(${values})`)}
    ${exits.done(values)}`;
}

export function generateList(shape: ListShape, general: Runner): Runner {
  const program = new Program();
  return shape.unique
    ? general
    : program.runner(listSource(shape, 'x', returning(general, program), program));
}
