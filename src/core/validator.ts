// Gives a node its public calls.
import type { Blueprint, Node, Setup } from './blueprint.js';
import { shared } from './copies.js';
import type { FieldOptions } from './field-options.js';
import { Invalid } from './invalid.js';
import { toResult } from './issues.js';
import { createNode } from './node.js';
import { assertOption, checkOptions } from './option-checks.js';
import { Failure, isHalt, Pending } from './outcome.js';
import { DEFAULT_START, scoped, startRun, type Run, type Runner } from './run.js';
import { isObject } from './type-guards.js';
import type { Result, State, Validator } from './types.js';
import { refuseUnreadable } from './unreadable-input.js';

const NODE: unique symbol = /* @__PURE__ */ shared('node', Symbol()) as never;

export const isValidator = (value: unknown): boolean => isObject(value) && NODE in value;

/** The inside of a validator. `owner` names the place in the error for anything else. */
export function nodeOf(validator: unknown, owner: string): Node {
  assertOption(
    isValidator(validator),
    owner,
    'expected a validator, such as string() or fromStandard(schema)',
  );
  return (validator as { [NODE]: Node })[NODE];
}

export function unwrap(result: Result<unknown>, input: unknown): unknown {
  if (result.ok) return result.value;
  throw new Invalid(result.issues, input);
}

const report = (outcome: unknown, run: Run): Result<unknown> =>
  outcome instanceof Failure ? toResult(outcome.faults, run) : { ok: true, value: outcome };

const reportLater = (outcome: Pending, run: Run): Promise<Result<unknown>> =>
  outcome.finish((settled) => report(settled, run));

/** Gives a promise only where the run is not sync and a step is async. */
export function call(runner: Runner, input: unknown, run: Run): Result<unknown> {
  try {
    const outcome = runner(input, run);
    if (!isHalt(outcome)) return { ok: true, value: outcome };
    return outcome instanceof Pending ? (reportLater(outcome, run) as never) : report(outcome, run);
  } catch (error) {
    return report(refuseUnreadable(error, input), run);
  }
}

export function publish(node: Node, copyWith: (options: FieldOptions) => unknown): Validator {
  const { read, write } = node;
  const now = scoped(DEFAULT_START, node.options);
  const whenever = { ...now, sync: false };
  const validate = (input: unknown, state?: State): Result<unknown> =>
    call(read, input, startRun(state, now));
  const validateAsync = async (input: unknown, state?: State): Promise<Result<unknown>> =>
    call(read, input, startRun(state, whenever));

  return Object.freeze({
    ...node.blueprint.members,
    [NODE]: node,
    with: copyWith,
    validate,
    validateAsync,
    toValue: (input: unknown, state?: State) => unwrap(validate(input, state), input),
    toValueAsync: async (input: unknown, state?: State) => unwrap(await validateAsync(input, state), input),
    fromValue: (value: unknown, state?: State) => unwrap(call(write, value, startRun(state, now)), value),
    '~standard': {
      version: 1,
      vendor: 'formtrip',
      // A result has the members that the standard asks for. Its `libraryOptions` are the state.
      validate: (input: unknown, standard?: { libraryOptions?: State }) =>
        call(read, input, startRun(standard?.libraryOptions, whenever)),
    },
  }) as Validator;
}

/** Makes a validator. Its type is the one that the calling factory declares. */
export function build<V, Options extends FieldOptions>(setup: Setup<Options>, options?: NoInfer<Options>): V {
  const given = { ...options } as Options;
  const blueprint = setup(given) as Blueprint;
  checkOptions(blueprint, given);
  return publish(createNode(blueprint, { ...blueprint.defaults, ...given }), (more) =>
    build(setup, { ...given, ...more, messages: { ...given.messages, ...more.messages } }),
  ) as V;
}
