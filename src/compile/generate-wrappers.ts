// Validators that hand their whole input to a part: unions, alternatives, pipes and optional groups.
import type { Node } from '../core/blueprint.js';
import { Failure } from '../core/outcome.js';
import type { UnionShape } from '../core/shape.js';
import { resumeSteps } from '../core/steps.js';
import { afterChoice } from '../schema/first-of.js';
import { isBlank } from '../schema/optional.js';
import { pipeSteps, withSentRows } from '../schema/pipe.js';
import { namesOfOthers, spellingsOf } from '../schema/tagged-union.js';
import { isAmong } from './accept.js';
import { fieldSource, noValueTest, plainObjectTest } from './fragments.js';
import type { Frame, Source } from './frame.js';
import { GATHERED } from './gather.js';
import type { Program } from './program.js';
import { readPart, readWhole } from './read-part.js';

/** Leaves with the outcome of a part, which has the variable `value` to itself. */
function handOver(
  node: Node,
  value: string,
  { x, position, failed, halted, done }: Frame,
  program: Program,
): string {
  const then = `
    if (${value} === ${program.ref(GATHERED)}) ${failed}
    if (${noValueTest(value, program)}) ${halted(value)}`;
  return `
    let ${value} = ${x};
    ${readPart({ node, value, then }, position, program)}
    ${done(value)}`;
}

export const unionSource =
  (shape: UnionShape): Source =>
  (frame, program) => {
    const { x, unusual } = frame;
    const tag = `${x}_tag`;
    const cases = [...shape.branches].map(([name, branch], at) => {
      const absences = namesOfOthers(branch, shape).map(
        (key) => `${x}[${program.literal(key)}] === undefined`,
      );
      const hasNoOthers = absences.join(' && ') || 'true';
      return `if (${isAmong(tag, spellingsOf(name), program)} && (run.strict || (${hasNoOthers}))) {
        ${handOver(branch, `${x}_${at}`, frame, program)}
      }`;
    });
    return `
      if (!${plainObjectTest(x)}) ${unusual}
      const ${tag} = ${fieldSource(x, shape.tag, program)};
      ${cases.join('\n')}
      ${unusual}`;
  };

/** For a group that has no test of its own for being empty. */
export const optionalSource =
  (group: Node): Source =>
  (frame, program) => {
    const { x, unusual } = frame;
    const isStrict =
      group.options.strict === undefined ? 'run.strict' : program.literal(group.options.strict);
    return `
      if (!${plainObjectTest(x)}) ${unusual}
      if (!${isStrict} && ${program.ref(isBlank)}(${x}, run.limits.depth)) ${unusual}
      ${handOver(group, `${x}_0`, frame, program)}`;
  };

export const alternativesSource =
  (choices: readonly Node[]): Source =>
  ({ x, position, unusual, halted, done }, program) => {
    const attempts = choices.map((node, at) => {
      const value = `${x}_${at}`;
      const goOn = `${program.ref(afterChoice)}(${program.ref(choices)}, ${at}, ${value}, ${x}, run)`;
      const then = `if (${noValueTest(value, program)}) {
        if (run.probing || !(${value} instanceof ${program.ref(Failure)})) ${halted(goOn)}
        break ${value}_refused;
      }`;
      return `
        let ${value} = ${x};
        ${value}_refused: {
          ${readWhole({ node, value, then }, position, program)}
          ${done(value)}
        }`;
    });
    return `if (${x} === undefined) ${unusual}\n${attempts.join('')}\n${halted(`${x}_${choices.length - 1}`)}`;
  };

export const pipeSource =
  (steps: readonly Node[]): Source =>
  ({ x, position, unusual, halted, done }, program) => {
    const runners = program.ref(pipeSteps(steps));
    const sources = steps.map((node, at) => {
      const [given, value] = [at ? `${x}_${at - 1}` : x, `${x}_${at}`];
      const withRows = `if (typeof ${value} === "object") ${value} = ${program.ref(withSentRows)}(${value}, ${given});`;
      const resume = `${program.ref(resumeSteps)}(${runners}, ${value}, run, ${at + 1})`;
      const then = `if (${noValueTest(value, program)}) { ${at ? withRows : ''} ${halted(resume)} }`;
      return `
        let ${value} = ${given};
        ${readWhole({ node, value, then }, position, program)}
        ${at ? withRows : ''}`;
    });
    return `if (${x} === undefined) ${unusual}\n${sources.join('')}\n${done(`${x}_${steps.length - 1}`)}`;
  };
