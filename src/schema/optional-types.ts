import type { Configurable, Infer, InferForm, Merge, Wrapping } from '../core/inference.js';
import type { Validator } from '../core/types.js';

interface Absent {
  ifMissing: undefined;
}

/** The validator that `optional` gives for `V`. */
export type MayBeAbsent<V extends Validator> = '~infer' extends keyof V
  ? NonNullable<V['~infer']> extends {
      value: infer Value;
      empty: infer Empty;
      given: infer Given;
      options: infer Options;
      form: infer Form;
    }
    ? Configurable<Value, Options, Merge<Given, Absent>, Empty, Form>
    : never
  : Wrapping<Infer<V>, InferForm<V>, Absent>;
