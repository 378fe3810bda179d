// How generated code reads a part of a container. A small group or list is written out in place, which spares a call.
import type { Node } from '../core/blueprint.js';
import { leavesEmptyToSteps } from '../core/emptiness.js';
import { settler } from '../core/node.js';
import { setsScope, type Runner } from '../core/run.js';
import type { GroupShape, ListShape, Shape } from '../core/shape.js';
import { acceptTest } from './accept.js';
import { groupSource } from './generate-group.js';
import { listSource } from './generate-list.js';
import type { Program } from './program.js';

/** The ways out of the source of a container, each as a statement. */
export interface Exits {
  /** For input that is not ordinary. No part has run yet. */
  readonly unusual: string;
  /** For an outcome that may be no value. */
  halted(outcome: string): string;
  done(value: string): string;
}

/** The engine does not optimise a function much longer than this many values make it. */
const MOST_VALUES = 100;

const isGroupOrList = (shape: Shape): shape is GroupShape | ListShape =>
  shape.type === 'group' || shape.type === 'list';

const valuesIn = ({ shape }: Node, room: number): number =>
  isGroupOrList(shape)
    ? shape.parts.reduce((sum, part) => (sum > room ? sum : sum + valuesIn(part, room - sum)), 1)
    : 1;

/** Whether ordinary input goes straight to a container's parts, past all its options. */
function isOnlyItsParts(node: Node): boolean {
  const { shape, blueprint, options } = node;
  if (!blueprint.withParts || setsScope(options) || !leavesEmptyToSteps(node)) return false;
  return shape.type === 'group' ? !shape.preValidators.length : shape.type === 'list' && !shape.unique;
}

/**
 * Source that turns the input in the variable `value` into its outcome. `call` is the expression for that.
 * `then` runs afterwards, unless the outcome is sure to be a value.
 */
export function readPart(
  node: Node,
  value: string,
  then: string,
  program: Program,
  call = `${program.ref(node.read)}(${value}, run)`,
): string {
  const byCall = `${value} = ${call};\n${then}`;
  const { shape, blueprint, options } = node;
  if (
    !isGroupOrList(shape) ||
    !isOnlyItsParts(node) ||
    program.values + valuesIn(node, MOST_VALUES) > MOST_VALUES
  ) {
    program.values++;
    const accept = acceptTest(node, value, program);
    return accept ? `if (!(${accept})) {\n${byCall}\n}` : byCall;
  }
  const settle = program.ref(settler(blueprint, options, 'ifInvalid'));
  const exits: Exits = {
    unusual: `break ${value}_unusual;`,
    halted: (outcome) => `{ ${value} = ${settle}(${outcome}); break ${value}_halted; }`,
    done: (made) => `{ ${value} = ${made}; break ${value}_done; }`,
  };
  const body =
    shape.type === 'group'
      ? groupSource(shape, value, exits, program)
      : listSource(shape, value, exits, program);
  return `${value}_done: {
    ${value}_halted: {
      ${value}_unusual: {\n${body}\n}
      ${value} = ${call};
    }
    ${then}
  }`;
}

/** The exits of a function of its own. */
export const returning = (unusual: Runner, program: Program): Exits => ({
  unusual: `return ${program.ref(unusual)}(x, run);`,
  halted: (outcome) => `return ${outcome};`,
  done: (value) => `return ${value};`,
});
