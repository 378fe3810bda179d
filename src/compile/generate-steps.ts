// Calls the steps of one validator directly. The engine can inline those calls, which it cannot in the interpreter
// that all validators share. Users' steps are called like any others.
import type { Node } from '../core/blueprint.js';
import { leavesEmptyToSteps, strips, trim } from '../core/emptiness.js';
import { Failure } from '../core/outcome.js';
import type { Run, Runner } from '../core/run.js';
import { checking, ifPassed, resumeSteps } from '../core/steps.js';
import { isEmpty } from '../core/type-guards.js';
import { haltTest } from './fragments.js';
import type { Frame } from './frame.js';
import type { Program } from './program.js';

/** Holds for the input in the variable `v` that the common options answer, which is the interpreter's to do. */
function needsInterpreter(node: Node, v: string, program: Program): string {
  const { accepts, isEmpty: ownTest } = node.blueprint;
  const looksEmpty = ownTest
    ? `${v} === undefined || ${program.ref(ownTest)}(${v}, run.strict)`
    : `(typeof ${v} === "string" ? ${v} === "" : ${program.ref(isEmpty)}(${v}))`;
  if (accepts === 'text') return `typeof ${v} !== "string" || ${ownTest ? looksEmpty : `${v} === ""`}`;
  return leavesEmptyToSteps(node) ? `${v} === undefined` : looksEmpty;
}

function trimSource(node: Node, v: string, program: Program): string {
  if (!strips(node, false)) return '';
  const stripsNow = strips(node, true) ? '' : ' && !run.strict';
  return `if (typeof ${v} === "string"${stripsNow}) ${v} = ${program.ref(trim)}(${v});`;
}

/** The steps of a node, with `convert` as its conversion. */
export const stepsSource =
  (node: Node, convert: Runner | undefined) =>
  (
    { x, unusual, halted, done }: Pick<Frame, 'x' | 'unusual' | 'halted' | 'done'>,
    program: Program,
  ): string => {
    const v = `${x}_value`;
    const steps = [
      { call: node.blueprint.validateOther, isCheck: true },
      { call: convert, isCheck: false },
      { call: node.blueprint.validateValue, isCheck: true },
    ].filter(({ call }) => call);
    const runners = steps.map(({ call, isCheck }) => (isCheck ? checking(call!) : call!));

    const sources = steps.map(({ call, isCheck }, at) => {
      const resume = (outcome: unknown, input: unknown, run: Run): unknown =>
        resumeSteps(runners, isCheck ? ifPassed(outcome, input) : outcome, run, at + 1);
      const halt = `outcome instanceof ${program.ref(Failure)} ? outcome : ${program.ref(resume)}(outcome, ${v}, run)`;
      return `{
        const outcome = ${program.ref(call)}(${v}, run);
        if (${haltTest('outcome', program)}) ${halted(halt)}
        ${isCheck ? '' : `${v} = outcome;`}
      }`;
    });
    return `
      let ${v} = ${x};
      ${trimSource(node, v, program)}
      if (${needsInterpreter(node, v, program)}) ${unusual}
      ${sources.join('\n')}
      if (${v} === undefined) ${halted(v)}
      ${done(v)}`;
  };
