// Gives a node its public calls.
import type { Blueprint, Node, Run, Runner, Setup } from './definition.js';
import { Invalid } from './invalid.js';
import { toResult } from './issues.js';
import { DEFAULT_LIMITS } from './limits.js';
import { createNode, scoped } from './node.js';
import { checkOptions, checkValidator } from './option-checks.js';
import { Failure, Pending } from './outcome.js';
import { isObject } from './type-guards.js';
import type { CommonOptions, Result, State, Validator } from './types.js';
import { recover } from './unreadable-input.js';

const NODE = Symbol();

/** The inside of a validator. `owner` names the place in the error for anything else. */
export function nodeOf(validator: unknown, owner: string): Node {
  checkValidator(validator, NODE, owner);
  return (validator as { [NODE]: Node })[NODE];
}

export const isValidator = (value: unknown): boolean => isObject(value) && NODE in value;

/** The context of one call. */
export const startRun = (state: State | undefined, sync: boolean, limits = DEFAULT_LIMITS): Run => ({
  state: state ?? {},
  strict: false,
  limits,
  sync,
});

export function unwrap(result: Result<unknown>, input: unknown): unknown {
  if (result.ok) return result.value;
  throw new Invalid(result.issues, input);
}

export function publish(node: Node, copyWith: (options: CommonOptions) => unknown): Validator {
  /** Gives a promise only where `sync` is false and a step is async. */
  function call(runner: Runner, input: unknown, state: State | undefined, sync: boolean): Result<unknown> {
    const run = startRun(state, sync);
    const report = (outcome: unknown): Result<unknown> =>
      outcome instanceof Failure
        ? toResult(outcome.faults, scoped(run, node.options))
        : { ok: true, value: outcome };
    try {
      const outcome = runner(input, run);
      return outcome instanceof Pending ? (outcome.finish(report) as never) : report(outcome);
    } catch (error) {
      return report(recover(error, input));
    }
  }

  return Object.freeze({
    ...node.blueprint.members,
    [NODE]: node,
    with: copyWith,
    validateAsync: async (input: unknown, state?: State) => call(node.forward, input, state, false),
    validate: (input: unknown, state?: State) => call(node.forward, input, state, true),
    toValue: (input: unknown, state?: State) => unwrap(call(node.forward, input, state, true), input),
    fromValue: (input: unknown, state?: State) => unwrap(call(node.back, input, state, true), input),
    toValueAsync: async (input: unknown, state?: State) =>
      unwrap(await call(node.forward, input, state, false), input),
    '~standard': {
      version: 1,
      vendor: 'formtrip',
      // A result has the members that the standard asks for. Its `libraryOptions` are the state.
      validate: (input: unknown, standard?: { libraryOptions?: State }) =>
        call(node.forward, input, standard?.libraryOptions, false),
    },
  }) as Validator;
}

/** Makes a validator. Its type is the one that the calling factory declares. */
export function build<V, Options extends CommonOptions>(
  setup: Setup<Options>,
  options?: NoInfer<Options>,
): V {
  const given = { ...options } as Options;
  const blueprint = setup(given) as Blueprint;
  checkOptions(blueprint, given);
  return publish(createNode(blueprint, { ...blueprint.defaults, ...given }), (more) =>
    build(setup, { ...given, ...more, messages: { ...given.messages, ...more.messages } }),
  ) as V;
}
