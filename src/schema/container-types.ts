// The traits of the validators that hold others.
import type { FieldOptions } from '../core/field-options.js';
import type { Infer } from '../core/inference.js';
import type { Option, Unnamed } from '../core/option-types.js';
import type { InferForm } from '../core/traits.js';
import type { InputOf, MayBeMissing, Mode } from '../core/input-types.js';
import type { Validator } from '../core/types.js';
import type { ForEachOptions } from './for-each.js';
import type { RecordOptions } from './record.js';

/**
 * In `ValidatorOf`: a `forEach`.
 * @example const ids: ValidatorOf<ListOf<ValidatorOf<'int'>>> = forEach(int());
 */
export interface ListOf<Item extends Validator> {
  readonly value: Infer<Item>[];
  readonly empty: never;
  readonly form: InferForm<Item>[];
  readonly options: ForEachOptions;
  readonly loose: InputOf<Item, 'loose'>[];
  readonly strict: InputOf<Item, 'strict'>[];
  readonly omissibleIn: 'loose';
}

/** Options whose type is just `ForEachOptions` do not say what `unique` names, and so suit any item. */
export type ForAnyItem<Given> = string extends Option<Given, 'unique'> ? NoInfer<Given> : never;

/**
 * In `ValidatorOf`: a `record`.
 * @example const stock: ValidatorOf<RecordOf<ValidatorOf<'int'>>> = record(int());
 */
export interface RecordOf<Item extends Validator> {
  readonly value: Record<string, Infer<Item>>;
  readonly empty: never;
  readonly form: Record<string, InferForm<Item>>;
  readonly options: RecordOptions;
  readonly loose: Record<string, InputOf<Item, 'loose'>>;
  readonly strict: Record<string, InputOf<Item, 'strict'>>;
  readonly omissibleIn: 'loose';
}

/** The last places may be left out, as far as their validators let them be missing. */
type TupleInput<Items, In extends Mode> = Unnamed<
  | { -readonly [At in keyof Items]: InputOf<Items[At], In> }
  | (Items extends readonly [...infer Before, infer Last]
      ? true extends MayBeMissing<Last, In>
        ? TupleInput<Before, In>
        : never
      : never)
>;

/**
 * In `ValidatorOf`: a `tuple`.
 * @example const size: ValidatorOf<TupleOf<[typeof width, typeof height]>> = tuple([width, height]);
 */
export interface TupleOf<Items extends readonly Validator[]> {
  readonly value: { -readonly [At in keyof Items]: Infer<Items[At]> };
  readonly empty: never;
  readonly form: { -readonly [At in keyof Items]: InferForm<Items[At]> };
  readonly options: FieldOptions;
  readonly loose: TupleInput<Items, 'loose'>;
  readonly strict: TupleInput<Items, 'strict'>;
  readonly omissibleIn: [] extends TupleInput<Items, 'loose'> ? 'loose' : never;
}

/**
 * In `ValidatorOf`: another library's schema, which gives `Value` for `Input`.
 * @example const id: ValidatorOf<Foreign<string, string>> = fromStandard(z.uuid());
 */
export interface Foreign<Value, Input> {
  readonly value: Exclude<Value, null>;
  readonly empty: null extends Value ? null : never;
  readonly form: unknown;
  readonly options: FieldOptions;
  readonly loose: Input;
  readonly strict: Input;
  readonly omissibleIn: never;
}
