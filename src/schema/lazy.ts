import type { Blueprint, Node } from '../core/blueprint.js';
import { isEmptyTo, mayBeMissing } from '../core/emptiness.js';
import type { Infer, ValidatorOf } from '../core/inference.js';
import type { Around } from '../core/traits.js';
import { assertOption } from '../core/option-checks.js';
import { after, fail, Failure, isHalt } from '../core/outcome.js';
import type { Recursion, Run, Runner, Visit } from '../core/run.js';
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

/** The outcome for an object, which is worked out only on the first visit. */
function visit(runner: Runner, input: object, run: Run, shared: Recursion['shared']): unknown {
  const { strict, probing } = run;
  const seen = (shared.seen ??= new Map<object, Visit>());
  for (let known = seen.get(input); known; known = known.earlier)
    if (known.runner === runner && known.strict === strict && known.probing === probing) return known.outcome;
  const outcome = runner(input, run);
  seen.set(input, { runner, strict, probing, outcome, earlier: seen.get(input) });
  return outcome;
}

/**
 * Goes one level down. Each object is checked once, and nothing more once the limit is passed: a cycle,
 * or a `firstOf` that tries each level twice, would else take exponential time.
 */
function descend(runner: Runner, input: unknown, run: Run): unknown {
  const { depth, shared }: Recursion = run.recursion ?? {
    depth: 0,
    shared: { tooDeep: false, seen: undefined },
  };
  shared.tooDeep ||= depth >= run.limits.depth;
  if (shared.tooDeep) return fail('tooDeep', { max: run.limits.depth });
  const inner = { ...run, recursion: { depth: depth + 1, shared } };
  if (!isObject(input)) return runner(input, inner);
  // What is shared ends with the outermost level, so nothing could ask for its outcome again.
  const outcome = depth ? visit(runner, input, inner, shared) : runner(input, inner);
  return isHalt(outcome) ? copied(outcome, run) : outcome;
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
export function lazy<V extends Validator>(get: () => V): ValidatorOf<Around<Infer<V>, V>> {
  assertOption(typeof get === 'function', 'lazy', 'expected a function that gives a validator');
  const target = once(() => nodeOf(get(), 'lazy'));
  return build(() => lazyBlueprint(target));
}
