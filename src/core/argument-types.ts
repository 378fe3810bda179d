// The constraints of functions that take validators. Comparing an argument with `Validator` call by call would be
// most of the work of checking a schema's types, and one call is enough to tell that it is a validator.
import type { OnceKnown } from './option-types.js';
import type { Validator } from './types.js';

interface FormtripValidator {
  readonly toValueAsync: unknown;
}

/** Generic code still sees a `Validator`, and so do `Parameters` and `ReturnType`, which leave `V` open. */
export type IsValidator<V> = OnceKnown<
  unknown extends V ? Validator : keyof V extends keyof Validator ? Validator : FormtripValidator,
  Validator
>;

type ByName<V> = Readonly<Record<string, V>>;

/** Validators by name. Each is a `Whole`, which is told by the members of `Sign`. */
export type AreValidators<F, Sign = FormtripValidator, Whole = Validator> = OnceKnown<
  string extends keyof F ? ByName<Whole> : ByName<Sign>,
  ByName<Whole>
>;
