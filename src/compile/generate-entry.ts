// `validate` is generated too, with the outermost container written into it.
import type { Node } from '../core/blueprint.js';
import { DEFAULT_START, scoped, startRun } from '../core/run.js';
import { isPure } from '../core/shape.js';
import type { Result, State } from '../core/types.js';
import { refuseUnreadable } from '../core/unreadable-input.js';
import { haltTest } from './fragments.js';
import { gatherRest, outermost } from './gather.js';
import { Program } from './program.js';
import { readPart } from './read-part.js';
import { createReporter } from './report.js';

export type Validate = (input: unknown, state?: State) => Result<unknown>;

export function generateValidate(node: Node): Validate {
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
    return ${program.ref(createReporter(now.limits))}(faults, run === ${shared} ? {} : run.state);`;
  return program.define('x, state', body);
}
