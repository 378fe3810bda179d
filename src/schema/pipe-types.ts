import type { FieldOptions } from '../core/field-options.js';
import type {
  Configurable,
  EmptyOutput,
  Fallbacks,
  Infer,
  InferForm,
  None,
  Unchanged,
} from '../core/inference.js';
import type { Validator } from '../core/types.js';
import type { Takes } from './schema-types.js';

/** Whether a step refuses empty input, so that the next one never sees any. */
type IsFilled<Step> = Step extends { '~infer'?: { given: infer Given } }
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
  '~infer'?: { value: Unchanged<infer Needs>; empty: infer Empty; given: infer Given };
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

export type PipeValue<Steps> = Steps extends readonly [infer First extends Validator, ...infer Rest]
  ? Fold<Infer<First>, IsFilled<First>, Rest>
  : unknown;

export type Pipe<Steps extends readonly Validator[]> = Configurable<
  Exclude<PipeValue<Steps>, null>,
  FieldOptions,
  None,
  null extends PipeValue<Steps> ? null : never,
  InferForm<Steps[0]>
>;

type TakesAfter<Before> = Takes<NonNullable<PipeValue<NoInfer<Before>>>>;

/**
 * A step that follows others, and so knows the type of its input. Nothing fits the second member: it is
 * there because `Step` is still unknown when the callback of a `check` needs its parameter's type.
 */
export type Next<Step, Before extends readonly Validator[]> =
  (Step & TakesAfter<Before>) | (TakesAfter<Before> & { readonly '~never': never });

export type Reverse<List> = List extends readonly [infer First extends Validator, ...infer Rest]
  ? [...Reverse<Rest>, First]
  : [];
