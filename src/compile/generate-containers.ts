// The conversions of lists, unions and pipes. Each is for ordinary input, and leaves the rest to `general`.
import type { Node } from '../core/blueprint.js';
import type { Run, Runner } from '../core/run.js';
import type { GroupShape, ListShape, UnionShape } from '../core/shape.js';
import { resumeSteps } from '../core/steps.js';
import { eachItem, joinItems } from '../schema/list-items.js';
import { pipeSteps, withSentRows } from '../schema/pipe.js';
import { spellingsOf } from '../schema/tagged-union.js';
import { isAmong } from './accept.js';
import { fieldSource, haltTest, plainObjectTest, unlessAccepted } from './fragments.js';
import { Program } from './program.js';

export function generateList(shape: ListShape, general: Runner): Runner {
  const { item, min = 0, max = Infinity, unique, isAsSent } = shape;
  if (unique) return general;
  const program = new Program();
  const resume = (list: unknown[], outcomes: unknown[], at: number, outcome: unknown, run: Run): unknown =>
    joinItems(eachItem(list, item.read, run, [...outcomes.slice(0, at), outcome]), list);
  const readItem = `
    item = ${program.ref(item.read)}(item, run);
    if (${haltTest('item', program)}) return ${program.ref(resume)}(x, values, at, item, run);`;
  return program.runner(`
    if (!Array.isArray(x) || x.length < ${program.literal(min)} || x.length > ${program.literal(max)} || x.length > run.limits.fields)
      return ${program.ref(general)}(x, run);
    if (!${program.ref(isAsSent)}(x, run)) return ${program.ref(general)}(x, run);
    const values = new Array(x.length);
    for (let at = 0; at < values.length; at++) {
      let item = x[at];
      ${unlessAccepted(item, 'item', readItem, program)}
      values[at] = item;
    }
    return values;`);
}

export function generateUnion({ tag, branches, parts }: UnionShape, general: Runner): Runner {
  const program = new Program();
  const names = [...new Set(parts.flatMap(({ shape }) => (shape as GroupShape).names))];
  const cases = [...branches].map(([name, branch]) => {
    const hasNoOthers = names
      .filter((key) => !branch.child(key))
      .map((key) => `x[${program.literal(key)}] === undefined`);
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
