// How a call of a compiled validator starts and ends.
import type { Node } from '../core/blueprint.js';
import { Failure, isHalt, type Pending } from '../core/outcome.js';
import { DEFAULT_START, scoped, startRun, type Run } from '../core/run.js';
import { isPure } from '../core/shape.js';
import type { Result, State } from '../core/types.js';
import { refuseUnreadable } from '../core/unreadable-input.js';
import { haltTest } from './fragments.js';
import { gatherRest, outermost } from './gather.js';
import { Program } from './program.js';
import { readPart } from './read-part.js';
import type { Reporter } from './report.js';

type Entry<Answer> = (input: unknown, state?: State) => Answer;

/** `validate`, with the outermost container written into it. */
export function generateValidate(node: Node, report: Reporter): Entry<Result<unknown>> {
  const program = new Program();
  const now = scoped(DEFAULT_START, node.options);
  const start = program.ref((state?: State) => startRun(state, now));
  // Users' code could write to the state, so calls share a run only where there is none, and not for messages.
  const shared = program.ref(isPure(node) ? startRun(undefined, now) : undefined);
  const position = outermost('true');
  // The run starts within the node's own scope.
  const unscoped = { ...node, options: { ...node.options, strict: undefined, limits: undefined } };
  const body = `
    const run = (state === undefined && ${shared}) || ${start}(state);
    let faults;
    try {
      let v = x;
      ${readPart({ node: unscoped, value: 'v', then: '' }, position, program)}
      if (!${haltTest('v', program)}) return { ok: true, value: v };
      ${gatherRest('v', position, program)}
    } catch (error) {
      faults = ${program.ref(refuseUnreadable)}(error, x).faults;
    }
    return ${program.ref(report)}(faults, run === ${shared} ? {} : run.state);`;
  return program.define('x, state', body);
}

/** A call that may wait. It gives a promise only where a step is async. */
export function waitingValidate(
  node: Node,
  report: Reporter,
): Entry<Result<unknown> | Promise<Result<unknown>>> {
  const whenever = { ...scoped(DEFAULT_START, node.options), sync: false };

  function resultOf(outcome: unknown, run: Run): Result<unknown> | Promise<Result<unknown>> {
    if (!isHalt(outcome)) return { ok: true, value: outcome };
    return outcome instanceof Failure ? report(outcome.faults, run.state) : resultLater(outcome, run);
  }

  const resultLater = (outcome: Pending, run: Run): Promise<Result<unknown>> =>
    outcome.finish((settled) => resultOf(settled, run) as Result<unknown>);

  return (input, state) => {
    const run = startRun(state, whenever);
    try {
      return resultOf(node.read(input, run), run);
    } catch (error) {
      return resultOf(refuseUnreadable(error, input), run);
    }
  };
}
