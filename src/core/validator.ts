// Gives a node its public calls.
import type { Blueprint, Node, Run, Runner, Setup } from './definition.js';
import { Invalid } from './invalid.js';
import { toErrors, toIssues } from './issues.js';
import { isFormData, isObject } from './kinds.js';
import { DEFAULT_LIMITS } from './limits.js';
import { commonMessages, createNode } from './node.js';
import { assertKnownOptions, assertOption, COMMON_OPTIONS } from './options.js';
import { fail, Failure, Halt, Pending } from './outcome.js';
import type { CommonOptions, Result, State } from './types.js';

const NODE = Symbol();
const NO_STATE: State = {};

/** The inside of a validator. `owner` names the place in the error for anything else. */
export function nodeOf(validator: unknown, owner: string): Node {
  const node = (validator as { [NODE]?: Node } | undefined)?.[NODE];
  assertOption(node, owner, 'expected a validator, such as string() or fromStandard(schema)');
  return node;
}

export const isValidator = (value: unknown): boolean => isObject(value) && NODE in value;

/** Tells an exception of the input's making (a getter, a revoked proxy) from a bug in custom code. */
function isReadable(input: unknown): boolean {
  const seen = new Set([input]);
  try {
    for (const value of seen) {
      if (value instanceof Halt || Object(value) !== value) continue;
      if (isFormData(value)) value.has('');
      for (const part of Object.values(value as object)) seen.add(part);
    }
    return true;
  } catch {
    return false;
  }
}

/** The context of one call. */
export const startRun = (state: State | undefined, sync: boolean, limits = DEFAULT_LIMITS): Run => ({
  state: state ?? NO_STATE,
  strict: false,
  fail,
  limits,
  sync,
});

function cancellable<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    void promise.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

export function publish(node: Node, copyWith: (options: CommonOptions) => unknown): object {
  const { forward, back, options } = node;

  function report(outcome: unknown, run: Run): Result<unknown> {
    if (!(outcome instanceof Failure)) return { ok: true, value: outcome };
    const issues = toIssues(outcome.faults, run.state, options.limits?.issues ?? DEFAULT_LIMITS.issues);
    return { ok: false, issues, errors: toErrors(issues) };
  }

  function call(runner: Runner, input: unknown, state: State | undefined, sync: true): Result<unknown>;
  function call(runner: Runner, input: unknown, state?: State): Result<unknown> | Promise<Result<unknown>>;
  function call(runner: Runner, input: unknown, state?: State, sync = false): unknown {
    const run = startRun(state, sync);
    try {
      const outcome = runner(input, run);
      return outcome instanceof Pending
        ? cancellable(outcome.promise, run.state.signal).then(([settled]) => report(settled, run))
        : report(outcome, run);
    } catch (error) {
      if (isReadable(input)) throw error;
      return report(
        new Failure([{ path: [], code: 'invalid', params: {}, message: commonMessages.invalid }]),
        run,
      );
    }
  }

  function unwrap(result: Result<unknown>, input: unknown): unknown {
    if (result.ok) return result.value;
    throw new Invalid(result.issues, input);
  }

  async function validateAsync(input: unknown, state?: State): Promise<Result<unknown>> {
    state?.signal?.throwIfAborted();
    return call(forward, input, state);
  }

  return Object.freeze({
    ...node.blueprint.members,
    [NODE]: node,
    validate: (input: unknown, state?: State) => call(forward, input, state, true),
    validateAsync,
    toValue: (input: unknown, state?: State) => unwrap(call(forward, input, state, true), input),
    toValueAsync: async (input: unknown, state?: State) => unwrap(await validateAsync(input, state), input),
    fromValue: (value: unknown, state?: State) => unwrap(call(back, value, state, true), value),
    with: copyWith,
    '~standard': {
      version: 1,
      vendor: 'formtrip',
      // A result has the members that the standard asks for. Its `libraryOptions` are the state.
      validate: (input: unknown, standard?: { libraryOptions?: State }) =>
        call(forward, input, standard?.libraryOptions),
    },
  });
}

/** Makes a validator. Its type is the one that the calling factory declares. */
export function build<V, Options extends CommonOptions>(
  setup: Setup<Options>,
  options?: NoInfer<Options>,
): V {
  const given = { ...options } as Options;
  const blueprint = setup(given) as Blueprint;
  const { kind = '', optionNames, defaults } = blueprint;
  if (optionNames) assertKnownOptions(kind, given, [...COMMON_OPTIONS, ...optionNames]);
  return publish(createNode(blueprint, { ...defaults, ...given }), (more) =>
    build(setup, { ...given, ...more, messages: { ...given.messages, ...more.messages } }),
  ) as V;
}
