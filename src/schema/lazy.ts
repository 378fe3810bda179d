import type { Blueprint, Node } from '../core/blueprint.js';
import { isEmptyTo, mayBeMissing } from '../core/emptiness.js';
import type { Infer, InferForm, Wrapping } from '../core/inference.js';
import { assertOption } from '../core/option-checks.js';
import { after, fail, Failure, isHalt } from '../core/outcome.js';
import type { Recursion, Run, Runner } from '../core/run.js';
import { isObject } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';

function once<T>(get: () => T): () => T {
  let known: T | undefined;
  return () => (known ??= get());
}

/** Containers change the faults that pass through them. */
const copied = (halt: unknown, { limits }: Run): unknown =>
  after(halt, (outcome) =>
    outcome instanceof Failure
      ? new Failure(outcome.faults.slice(0, limits.issues + 1).map((fault) => ({ ...fault })))
      : outcome,
  );

/**
 * Goes one level down. Each object is checked once, and nothing more once the limit is passed: a cycle,
 * or a `firstOf` that tries each level twice, would else take exponential time.
 */
function descend(runner: Runner, input: unknown, run: Run): unknown {
  const { depth, shared }: Recursion = run.recursion ?? {
    depth: 0,
    shared: { tooDeep: false, seen: new Map() },
  };
  shared.tooDeep ||= depth >= run.limits.depth;
  if (shared.tooDeep) return fail('tooDeep', { max: run.limits.depth });
  const inner = { ...run, recursion: { depth: depth + 1, shared } };
  if (!isObject(input)) return runner(input, inner);
  const visits = shared.seen.get(input) ?? [];
  shared.seen.set(input, visits);
  const { strict, probing } = run;
  let known = visits.find(
    (visit) => visit.runner === runner && visit.strict === strict && visit.probing === probing,
  );
  if (!known) {
    known = { runner, strict, probing, outcome: runner(input, inner) };
    visits.push(known);
  }
  return isHalt(known.outcome) ? copied(known.outcome, run) : known.outcome;
}

function lazyBlueprint(target: () => Node): Blueprint {
  let isAsked = false;
  return {
    name: 'lazy',
    optionNames: [],
    shape: {
      type: 'lazy',
      get parts() {
        return [target()];
      },
    },
    // It calls the user's function once. Asking on into a schema that holds itself would have no end.
    pure: false,
    textual: true,
    handlesEmpty: true,
    isEmpty: (input, strict) => isEmptyTo(target(), input, strict),
    missingIsEmpty(strict) {
      // What needs itself in order to be absent cannot be.
      if (isAsked) return false;
      isAsked = true;
      try {
        return mayBeMissing(target(), strict);
      } finally {
        isAsked = false;
      }
    },
    withParts: (replace) => lazyBlueprint(once(() => replace(target()))),
    child: (key) => target().child(key),
    convertToValue: (input, run) => descend(target().read, input, run),
    // A blank form for what is absent would have no end.
    convertFromValue: (value, run) => (value == null ? '' : descend(target().write, value, run)),
  };
}

/**
 * A validator that is looked up when first used, so that a schema can hold itself.
 * @example
 * interface Topic { name: string; topics: Topic[] }
 * const topic: Validator<Topic> = schema({ name: string(), topics: forEach(lazy(() => topic)) });
 */
export function lazy<V extends Validator>(get: () => V): Wrapping<Infer<V>, InferForm<V>> {
  assertOption(typeof get === 'function', 'lazy', 'expected a function that gives a validator');
  const target = once(() => nodeOf(get(), 'lazy'));
  return build(() => lazyBlueprint(target));
}
