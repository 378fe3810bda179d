// What may be sent to a validator. `strict` holds beneath the validator that sets it, so each has two inputs.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Choose, Option, Resolve, Unnamed } from './option-types.js';

export type Mode = 'loose' | 'strict';

/** What a validator reads in each mode. */
export interface Inputs {
  readonly loose: unknown;
  readonly strict: unknown;
  /** The modes in which a field that was not sent is just empty, as an unticked checkbox is. */
  readonly omissibleIn: unknown;
}

/**
 * Carries a type that plays no part in assignments. `validate` takes anything, so validators that give the
 * same value can stand in for each other, whatever their inputs are.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Aside<Carried> {
  readonly '~aside'?: never;
}

/** A validator's `'~standard'`. `Sent` is its `Inputs`, set `Aside`. */
export interface StandardProps<Sent, Value> extends StandardSchemaV1.Props<unknown, Value> {
  readonly types?: { readonly input: Unpacked<Sent>['loose']; readonly output: Value } | undefined;
  /** For the type checker only. */
  readonly '~inputs'?: Sent;
}

type Unpacked<Sent> = Sent extends Aside<infer Known extends Inputs> ? Known : Inputs;

/** Another library's schema, or an annotation, has one input and knows nothing of `strict`. */
interface StatedInputs<Props extends StandardSchemaV1.Props> {
  readonly loose: NonNullable<Props['types']>['input'];
  readonly strict: NonNullable<Props['types']>['input'];
  readonly omissibleIn: never;
}

type InputsIn<Props extends StandardSchemaV1.Props, Own extends Inputs> = unknown extends Own['loose']
  ? StatedInputs<Props>
  : Own;

export type InputsOf<V> = V extends {
  readonly '~standard': infer Props extends StandardSchemaV1.Props & { '~inputs'?: unknown };
}
  ? InputsIn<Props, Unpacked<NonNullable<Props['~inputs']>>>
  : never;

export type InputOf<V, In extends Mode> = InputsOf<V>[In];

/** Whether a field's key may be left out. */
export type MayBeMissing<V, In extends Mode> =
  undefined extends InputOf<V, In> ? true : In extends InputsOf<V>['omissibleIn'] ? true : false;

/** A validator's own `strict` beats that from above. Where it is not known, the wider input counts. */
type ModeOf<Given, Above extends Mode> = 'strict' extends keyof Given
  ? Given extends { strict: true }
    ? 'strict'
    : 'loose'
  : Above;

/** `notEmpty` takes `null` away, `ifEmpty` allows it, and `ifMissing` allows `undefined`. */
type WithEmpty<Input, Given> = Unnamed<
  | Choose<
      Option<Given, 'notEmpty', false>,
      Exclude<Input, null>,
      Input | ('ifEmpty' extends keyof Given ? null : never)
    >
  | ('ifMissing' extends keyof Given ? undefined : never)
>;

type OmissibleIn<Own extends Inputs, Given, Above extends Mode> = Above extends unknown
  ? ModeOf<Given, Above> extends Own['omissibleIn']
    ? Choose<Option<Given, 'notEmpty', false>, never, Above>
    : never
  : never;

/** A validator's own inputs, with the common options around them. */
export interface InputsWith<Own extends Inputs, Given> {
  readonly loose: WithEmpty<Resolve<Own[ModeOf<Given, 'loose'>], Given>, Given>;
  readonly strict: WithEmpty<Resolve<Own[ModeOf<Given, 'strict'>], Given>, Given>;
  readonly omissibleIn: OmissibleIn<Own, Given, Mode>;
}
