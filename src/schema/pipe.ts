import type { IsValidator } from '../core/argument-types.js';
import type { Blueprint, Node } from '../core/blueprint.js';
import type { ValidatorOf } from '../core/inference.js';
import type { Around } from '../core/traits.js';
import { assertOption } from '../core/option-checks.js';
import { Failure, Pending } from '../core/outcome.js';
import type { Runner } from '../core/run.js';
import { sequence } from '../core/steps.js';
import { isObject } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { restoreIndices, valueIndices } from '../names/submitted-indices.js';
import type { Fitting, Next, PipeValue, Reverse } from './pipe-types.js';
import { inFrontOf } from './wrapping.js';

/** A later step sees lists with their gaps closed. Its errors, and those of the next, must name the rows that were sent. */
export function withSentRows(outcome: unknown, given: unknown): unknown {
  if (!isObject(given) || outcome === given) return outcome;
  if (outcome instanceof Pending) return outcome.andThen((settled) => withSentRows(settled, given));
  if (outcome instanceof Failure) restoreIndices(outcome, given);
  else if (Array.isArray(outcome) && outcome.length === (given as unknown[]).length) {
    const indices = valueIndices.get(given);
    if (indices) valueIndices.set(outcome, indices);
  }
  return outcome;
}

/** What is absent after one step stays absent. */
const laterStep =
  (step: Runner): Runner =>
  (value, run) =>
    value === undefined ? value : withSentRows(step(value, run), value);

export const pipeSteps = (steps: readonly Node[]): Runner[] =>
  steps.map(({ read }, at) => (at ? laterStep(read) : read));

const pipeBlueprint = (steps: readonly Node[]): Blueprint => ({
  ...inFrontOf(steps[0]!),
  name: 'pipe',
  shape: { type: 'pipe', parts: steps },
  convertToValue: sequence(pipeSteps(steps)),
  convertFromValue: sequence(steps.map(({ write }) => write).reverse()),
  child: (key) => steps.find((step) => step.child(key))?.child(key),
  withParts: (replace) => pipeBlueprint(steps.map(replace)),
});

type V = Validator;

/**
 * Runs validators left to right, each on the value of the one before. `fromValue` goes right to left.
 * @example pipe(int(), check((n) => n % 2 === 0, 'Please enter an even number'))
 */
export function pipe<A extends IsValidator<A>, B extends IsValidator<B>>(
  a: A,
  b: Next<B, [A]>,
): ValidatorOf<Around<PipeValue<[A, B]>, A>>;
export function pipe<A extends IsValidator<A>, B extends IsValidator<B>, C extends IsValidator<C>>(
  a: A,
  b: Next<B, [A]>,
  c: Next<C, [A, B]>,
): ValidatorOf<Around<PipeValue<[A, B, C]>, A>>;
export function pipe<
  A extends IsValidator<A>,
  B extends IsValidator<B>,
  C extends IsValidator<C>,
  D extends IsValidator<D>,
>(
  a: A,
  b: Next<B, [A]>,
  c: Next<C, [A, B]>,
  d: Next<D, [A, B, C]>,
): ValidatorOf<Around<PipeValue<[A, B, C, D]>, A>>;
export function pipe<const Steps extends readonly V[]>(
  // Up to four steps are for the signatures above, which check that each fits the one before.
  ...steps: Steps & (Steps['length'] extends 2 | 3 | 4 ? never : unknown) & Fitting<Steps>
): ValidatorOf<Around<PipeValue<Steps>, Steps[0]>>;
export function pipe(...steps: V[]): V {
  const nodes = steps.map((step) => nodeOf(step, 'pipe'));
  assertOption(nodes.length, 'pipe', 'expected at least one validator');
  return build(() => pipeBlueprint(nodes));
}

/**
 * `pipe` in FormEncode's order, right to left.
 * @example all(oneOf([1, 2]), int()).toValue('2') // 2
 */
export const all = <const Steps extends readonly V[]>(
  ...steps: Steps & Fitting<Reverse<Steps>>
): ValidatorOf<Around<PipeValue<Reverse<Steps>>, Reverse<Steps>[0]>> =>
  pipe(...[...(steps as readonly V[])].reverse()) as never;
