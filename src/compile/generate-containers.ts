// The conversions of lists, tuples, unions, alternatives and pipes. Each is for ordinary input, and leaves the rest to `general`.
import type { Node } from '../core/blueprint.js';
import { Failure, merged, Pending } from '../core/outcome.js';
import type { Run, Runner } from '../core/run.js';
import type { ListShape, UnionShape } from '../core/shape.js';
import { resumeSteps } from '../core/steps.js';
import { submittedIndices } from '../names/submitted-indices.js';
import { afterChoice } from '../schema/first-of.js';
import { eachItem, joinItems } from '../schema/list-items.js';
import { pipeSteps, withSentRows } from '../schema/pipe.js';
import { namesOfOthers, spellingsOf } from '../schema/tagged-union.js';
import { isAmong } from './accept.js';
import { fieldSource, haltTest, plainObjectTest, unlessAccepted } from './fragments.js';
import { Program } from './program.js';

function mergeFailures(outcomes: readonly unknown[]): Failure | undefined {
  let failure: Failure | undefined;
  for (let at = 0; at < outcomes.length; at++) {
    const outcome = outcomes[at];
    if (outcome instanceof Failure) failure = merged(failure, outcome, at);
  }
  return failure;
}

export function generateList(shape: ListShape, general: Runner): Runner {
  const { item, min = 0, max = Infinity, unique, isAsSent } = shape;
  if (unique) return general;
  const program = new Program();
  const resume = (list: unknown[], outcomes: unknown[], at: number, outcome: unknown, run: Run): unknown =>
    joinItems(eachItem(list, item.read, run, [...outcomes.slice(0, at), outcome]), list);
  const readItem = `
    item = ${program.ref(item.read)}(item, run);
    if (${haltTest('item', program)}) {
      if (item instanceof ${program.ref(Failure)}) faults += item.faults.length;
      if (item instanceof ${program.ref(Pending)} || faults > run.limits.issues) return ${program.ref(resume)}(x, values, at, item, run);
    }`;
  return program.runner(`
    if (!Array.isArray(x) || x.length < ${program.literal(min)} || x.length > ${program.literal(max)} || x.length > run.limits.fields)
      return ${program.ref(general)}(x, run);
    if (!${program.ref(isAsSent)}(x, run)) return ${program.ref(general)}(x, run);
    const values = new Array(x.length);
    let faults = 0;
    for (let at = 0; at < values.length; at++) {
      let item = x[at];
      ${unlessAccepted(item, 'item', readItem, program)}
      values[at] = item;
    }
    return faults ? ${program.ref(mergeFailures)}(values) : values;`);
}

export function generateTuple(items: readonly Node[], general: Runner): Runner {
  const program = new Program();
  const places = items.map((item, at) => {
    const read = `v${at} = ${program.ref(item.read)}(v${at}, run);\nisUsual &&= !${haltTest(`v${at}`, program)};`;
    return `let v${at} = x[${at}];\n${unlessAccepted(item, `v${at}`, read, program)}`;
  });
  const outcomes = `[${items.map((_, at) => `v${at}`)}]`;
  return program.runner(`
    if (!Array.isArray(x) || x.length !== ${items.length} || ${items.map((_, at) => `x[${at}] === undefined`).join(' || ')})
      return ${program.ref(general)}(x, run);
    if (${program.ref(submittedIndices)}.has(x)) return ${program.ref(general)}(x, run);
    let isUsual = true;
    ${places.join('\n')}
    return isUsual ? ${outcomes} : ${program.ref(joinItems)}(${outcomes}, x);`);
}

export function generateAlternatives(choices: readonly Node[]): Runner {
  const program = new Program();
  const attempts = choices.map(
    ({ read }, at) => `
      outcome = ${program.ref(read)}(x, run);
      if (!${haltTest('outcome', program)}) return outcome;
      if (run.probing || outcome instanceof ${program.ref(Pending)})
        return ${program.ref(afterChoice)}(${program.ref(choices)}, ${at}, outcome, x, run);`,
  );
  return program.runner(`let outcome;${attempts.join('')}\nreturn outcome;`);
}

export function generateUnion(shape: UnionShape, general: Runner): Runner {
  const { tag, branches } = shape;
  const program = new Program();
  const cases = [...branches].map(([name, branch]) => {
    const hasNoOthers = namesOfOthers(branch, shape).map((key) => `x[${program.literal(key)}] === undefined`);
    return `
      if (${isAmong('tag', spellingsOf(name), program)} && (run.strict || (${hasNoOthers.join(' && ') || true})))
        return ${program.ref(branch.read)}(x, run);`;
  });
  return program.runner(`
    if (${plainObjectTest('x')}) {
      const tag = ${fieldSource('x', tag, program)};
      ${cases.join('')}
    }
    return ${program.ref(general)}(x, run);`);
}

export function generatePipe(steps: readonly Node[]): Runner {
  const program = new Program();
  const runners = program.ref(pipeSteps(steps));
  const sources = steps.map((step, at) => {
    const read = `
      const outcome = ${program.ref(step.read)}(x, run);
      x = ${at ? `typeof outcome === "object" ? ${program.ref(withSentRows)}(outcome, x) : ` : ''}outcome;
      if (x === undefined) return x;
      if (${haltTest('x', program)}) return ${program.ref(resumeSteps)}(${runners}, x, run, ${at + 1});`;
    return `{${unlessAccepted(step, 'x', read, program)}}`;
  });
  return program.runner(`${sources.join('\n')}\nreturn x;`);
}
