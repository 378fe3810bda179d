import type { EmptyOutput, Fallbacks, Infer, ValidatorKind, TraitsOf } from '../core/inference.js';
import type { OnceKnown, Unchanged } from '../core/option-types.js';
import type { Aside } from '../core/input-types.js';
import type { Validator } from '../core/types.js';
import type { Takes } from './schema-types.js';

/** Whether a step refuses empty input, so that the next one never sees any. */
type IsFilled<Step> = Step extends { '~infer'?: { given: Aside<infer Given> } }
  ? Given extends { ifMissing: unknown } | { ifInvalid: unknown }
    ? false
    : Given extends { notEmpty: true }
      ? true
      : false
  : false;

/** What a check makes of empty input: `check` hands it on, the others give their empty value. */
type OnEmpty<Before, Empty, Given> = EmptyOutput<
  Empty extends Unchanged<unknown> ? Extract<Before, null> : Empty,
  Given
>;

/** Empty input is `null`, `''` or `[]`, so a number or a date that is not null is never empty. */
type MayBeEmpty<Before, Filled> = Filled extends true
  ? false
  : [Extract<Before, null | string | readonly unknown[]>] extends [never]
    ? unknown extends Before
      ? true
      : false
    : true;

/** The type after one more step. A step that only checks keeps the type that it is given. */
type After<Before, Filled, Step extends Validator> = Step extends {
  '~infer'?: { value: Unchanged<infer Needs>; empty: infer Empty; given: Aside<infer Given> };
}
  ? unknown extends Given
    ? Infer<Step>
    : | (unknown extends Before ? Needs : NonNullable<Before>)
      | (MayBeEmpty<Before, Filled> extends true ? OnEmpty<Before, Empty, Given> : never)
      | Fallbacks<Given>
  : Infer<Step>;

type Fold<Before, Filled, Steps> = Steps extends readonly [infer Step extends Validator, ...infer Rest]
  ? Fold<
      After<Before, Filled, Step> | Extract<Before, undefined>,
      Step extends { '~infer'?: { value: Unchanged<unknown> } }
        ? Filled extends true
          ? true
          : IsFilled<Step>
        : IsFilled<Step>,
      Rest
    >
  : Steps extends readonly []
    ? Before
    : unknown;

/**
 * The value that a pipe of these steps gives.
 * @example type Count = PipeValue<[typeof text, typeof count]>;
 */
export type PipeValue<Steps> = Steps extends readonly [infer First extends Validator, ...infer Rest]
  ? Fold<Infer<First>, IsFilled<First>, Rest>
  : unknown;

/** For the type checker only: no step has this. Its name is the error. */
interface CannotPass<Value> {
  readonly 'this step refuses every value of the one before it': Value;
}

type Overlaps<A, B> = true extends (A extends B ? true : never) | (B extends A ? true : never) ? true : false;

/** Refuses a step only if it says what it passes, and has no use for any value that it will be given. */
type MayPass<Value, Step> = Step extends {
  '~infer'?: { of: Aside<infer Of extends ValidatorKind>; given: Aside<infer Given> };
}
  ? [Value] extends [never]
    ? unknown
    : 'ifInvalid' extends keyof Given
      ? unknown
      : TraitsOf<Of> extends { passes: infer Passed }
        ? Overlaps<Value, Passed> extends true
          ? unknown
          : CannotPass<Value>
        : unknown
  : unknown;

type ValueAfter<Before> = NonNullable<PipeValue<NoInfer<Before>>>;

/** A first step that only checks may hand on more than its type says. */
type MayFollow<Before extends readonly Validator[], Step> = Before[0] extends {
  '~infer'?: { value: Unchanged<unknown> };
}
  ? unknown
  : MayPass<ValueAfter<Before>, Step>;

type EachMayPass<Steps> = Steps extends readonly [
  ...infer Before extends readonly [Validator, ...Validator[]],
  infer Last,
]
  ? MayFollow<Before, Last> & EachMayPass<Before>
  : unknown;

/** Any number of steps, each of which can pass some value of the one before. */
export type Fitting<Steps> = NoInfer<OnceKnown<EachMayPass<Steps>, unknown>>;

/**
 * A step that follows others, and so knows the type of its input. Nothing fits the second member: it is
 * there because `Step` is still unknown when the callback of a `check` needs its parameter's type.
 */
export type Next<Step, Before extends readonly Validator[]> =
  | (Step & Takes<ValueAfter<Before>> & NoInfer<OnceKnown<MayFollow<Before, Step>, unknown>>)
  | (Takes<ValueAfter<Before>> & { readonly '~never': never });

export type Reverse<List> = List extends readonly [infer First extends Validator, ...infer Rest]
  ? [...Reverse<Rest>, First]
  : [];
