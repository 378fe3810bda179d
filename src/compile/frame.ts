// The source of a validator is the same in a function of its own and in its parent's. Only what is around it differs.
import type { Node } from '../core/blueprint.js';
import { Failure } from '../core/outcome.js';
import { settler } from '../core/node.js';
import type { Runner } from '../core/run.js';
import { GATHERED, outermost, withGathered, type Position } from './gather.js';
import { MOST_VALUES, Program } from './program.js';

/** Where the source of a validator is, and its ways out, each as a statement. */
export interface Frame {
  /** The variable that holds its input. Its own variables have this as a prefix. */
  readonly x: string;
  readonly position: Position;
  /** For input that is not ordinary. No step or part has run yet. */
  readonly unusual: string;
  /** For when all its faults have been gathered. */
  readonly failed: string;
  /** For an outcome that may be no value. */
  halted(outcome: string): string;
  done(value: string): string;
}

export type Source = (frame: Frame, program: Program) => string;

/** A part of a container. */
export interface Part {
  readonly node: Node;
  /** The variable that holds its input, and then its outcome. */
  readonly value: string;
  /** An expression for its outcome, if that is not just to call it. */
  readonly call?: string;
  /** What runs afterwards, unless the outcome is sure to be a value. */
  readonly then: string;
}

export const callOf = ({ node, value, call }: Part, program: Program): string =>
  call ?? `${program.ref(node.read)}(${value}, run)`;

/** Writes a part into its parent's function. Unusual input is left to the part's own. */
export function inPlace(source: Source, part: Part, position: Position, program: Program): string {
  const { node, value } = part;
  const settle = settler(node.blueprint, node.options, 'ifInvalid');
  const leave = (outcome: string, block: string): string =>
    `{ ${value} = ${outcome}; break ${value}_${block}; }`;
  const frame: Frame = {
    x: value,
    position: { ...position, settlers: [settle, ...position.settlers] },
    unusual: `break ${value}_unusual;`,
    failed: leave(program.ref(GATHERED), 'halted'),
    halted: (outcome) => leave(`${program.ref(settle)}(${outcome})`, 'halted'),
    done: (made) => leave(made, 'done'),
  };
  return `${value}_done: {
    ${value}_halted: {
      ${value}_unusual: {\n${source(frame, program)}\n}
      ${value} = ${callOf(part, program)};
    }
    ${part.then}
  }`;
}

/** The conversion of a container with these parts, as a function of its own. */
export function asFunction(source: Source, parts: readonly Node[], unusual: Runner): Runner {
  const program = new Program();
  const frame: Frame = {
    x: 'x',
    // With the source that gathers the faults of very many parts, the function would be too long.
    position: outermost(parts.length > MOST_VALUES ? 'false' : 'run.sync'),
    unusual: `return ${program.ref(unusual)}(x, run);`,
    failed: `return new ${program.ref(Failure)}(faults);`,
    halted: (outcome) => `return ${program.ref(withGathered)}(faults, ${outcome});`,
    done: (value) => `return ${value};`,
  };
  return program.runner(`let faults;\n${source(frame, program)}`);
}
