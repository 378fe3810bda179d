// The conversions of tuples, unions, alternatives and pipes. Each is for ordinary input, and leaves the rest to `general`.
import type { Node } from '../core/blueprint.js';
import { Pending } from '../core/outcome.js';
import type { Runner } from '../core/run.js';
import type { UnionShape } from '../core/shape.js';
import { resumeSteps } from '../core/steps.js';
import { submittedIndices } from '../names/submitted-indices.js';
import { afterChoice } from '../schema/first-of.js';
import { joinItems } from '../schema/list-items.js';
import { pipeSteps, withSentRows } from '../schema/pipe.js';
import { namesOfOthers, spellingsOf } from '../schema/tagged-union.js';
import { acceptTest, isAmong } from './accept.js';
import { fieldSource, haltTest, plainObjectTest } from './fragments.js';
import { Program } from './program.js';
import { readPart } from './read-part.js';

export function generateTuple(items: readonly Node[], general: Runner): Runner {
  const program = new Program();
  const places = items.map((item, at) => {
    const then = `isUsual &&= !${haltTest(`v${at}`, program)};`;
    return `let v${at} = x[${at}];\n${readPart(item, `v${at}`, then, program)}`;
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
    const accept = acceptTest(step, 'x', program);
    return `${accept ? `if (!(${accept})) ` : ''}{${read}}`;
  });
  return program.runner(`${sources.join('\n')}\nreturn x;`);
}
