// The conversions of lists, unions and pipes. Each is for ordinary input, and leaves the rest to `general`.
import type { Node } from '../core/blueprint.js';
import type { Run, Runner } from '../core/run.js';
import type { GroupShape, ListShape, UnionShape } from '../core/shape.js';
import { resumeSteps } from '../core/steps.js';
import { eachItem } from '../schema/list-items.js';
import { pipeSteps } from '../schema/pipe.js';
import { tagOf } from '../schema/tagged-union.js';
import { isAmong } from './accept.js';
import { fieldSource, haltTest, plainObjectTest, unlessAccepted } from './fragments.js';
import { Program } from './program.js';

export function generateList({ item, min = 0, max = Infinity }: ListShape, general: Runner): Runner {
  const program = new Program();
  const resume = (list: unknown[], outcomes: unknown[], at: number, outcome: unknown, run: Run): unknown =>
    eachItem(list, item.read, run, undefined, [...outcomes.slice(0, at), outcome]);
  const readItem = `
    item = ${program.ref(item.read)}(item, run);
    if (${haltTest('item', program)}) return ${program.ref(resume)}(x, values, at, item, run);`;
  return program.runner(`
    if (!Array.isArray(x) || x.length < ${program.literal(min)} || x.length > ${program.literal(max)} || x.length > run.limits.fields)
      return ${program.ref(general)}(x, run);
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
      if (${isAmong('tag', [...new Set([name, tagOf(name)])], program)} && (run.strict || (${hasNoOthers.join(' && ') || true})))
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
      x = ${program.ref(step.read)}(x, run);
      if (x === undefined) return x;
      if (${haltTest('x', program)}) return ${program.ref(resumeSteps)}(${runners}, x, run, ${at + 1});`;
    return unlessAccepted(step, 'x', read, program);
  });
  return program.runner(`${sources.join('\n')}\nreturn x;`);
}
