import type { Infer, ValidatorKind, ValidatorOf } from '../core/inference.js';
import type { WithOptions } from '../core/option-types.js';
import type { Around } from '../core/traits.js';
import type { Aside } from '../core/input-types.js';
import type { Validator } from '../core/types.js';

/**
 * The validator that `optional` gives for `V`.
 * @example const maybe = <V extends Validator>(field: V): MayBeAbsent<V> => optional(field);
 */
export type MayBeAbsent<V extends Validator> = '~infer' extends keyof V
  ? NonNullable<V['~infer']> extends { of: Aside<infer Of extends ValidatorKind>; given: Aside<infer Given> }
    ? ValidatorOf<Of, WithOptions<Given, { ifMissing: undefined }>>
    : never
  : ValidatorOf<Around<Infer<V>, V>, { ifMissing: undefined }>;
