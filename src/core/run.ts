// What one call of a validator carries down to every step.
import type { Context } from './definition.js';
import { DEFAULT_LIMITS } from './limits.js';
import { fail } from './outcome.js';
import type { Guide } from './paths.js';
import type { StepQueue } from './step-queue.js';
import type { CommonOptions, Limits, State } from './types.js';

/** Gives a value, a `Failure` or a `Pending`. */
export type Runner = (input: unknown, run: Run) => unknown;

/** The context as the built-in validators see it. Users' code is given the same object. */
export interface Run extends Context {
  readonly limits: Limits;
  /** Whether the caller cannot wait for a promise. */
  readonly sync: boolean;
  /** Set for a call that starts as async. */
  readonly queue: StepQueue | undefined;
  /** Set for a schema's `preValidators`: the names that it declares. */
  readonly guide: Guide | undefined;
  readonly recursion: Recursion | undefined;
  /** Set by `probe`: users' code is not run. With `'hopeful'`, what only checks is taken to pass. */
  readonly probing: 'wary' | 'hopeful' | undefined;
  /** Set while a value is written for a typed control: its type, such as `'date'`. */
  readonly control: string | undefined;
}

/** What `lazy` keeps in a run. */
export interface Recursion {
  readonly depth: number;
  /** One for all branches: whether any has passed the limit, and the outcomes for each object so far. */
  readonly shared: {
    tooDeep: boolean;
    seen: Map<object, Visit> | undefined;
  };
}

/** What a runner has made of an object, and the visit of the same object before that. */
export interface Visit extends Pick<Run, 'strict' | 'probing'> {
  readonly runner: Runner;
  readonly outcome: unknown;
  readonly earlier: Visit | undefined;
}

/** How a call starts. */
export type Start = Pick<Run, 'strict' | 'limits' | 'sync'>;

export const DEFAULT_START: Start = { strict: false, limits: DEFAULT_LIMITS, sync: true };

/** Every run has the same members in the same order, so that the engine sees one shape. */
export const startRun = (state?: State, { strict, limits, sync }: Start = DEFAULT_START): Run => ({
  state: state ?? {},
  strict,
  fail,
  limits,
  sync,
  queue: sync ? undefined : { running: 0, waiting: 0, first: undefined, last: undefined },
  guide: undefined,
  recursion: undefined,
  probing: undefined,
  control: undefined,
});

function withLimits(outer: Limits, own: Partial<Limits>): Limits {
  const {
    depth = outer.depth,
    fields = outer.fields,
    issues = outer.issues,
    concurrency = outer.concurrency,
  } = own;
  const isSame =
    depth === outer.depth &&
    fields === outer.fields &&
    issues === outer.issues &&
    concurrency === outer.concurrency;
  return isSame ? outer : { depth, fields, issues, concurrency };
}

/** Whether a validator has a say in the run beneath it. */
export const setsScope = ({ strict, limits }: CommonOptions): boolean => strict !== undefined || !!limits;

/** The run beneath a validator that sets `strict` or `limits`. */
export function scoped<Outer extends Start>(outer: Outer, options: CommonOptions): Outer {
  const strict = options.strict ?? outer.strict;
  const limits = options.limits ? withLimits(outer.limits, options.limits) : outer.limits;
  return strict === outer.strict && limits === outer.limits ? outer : { ...outer, strict, limits };
}
