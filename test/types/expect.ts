import type { Infer, InferInput, Validator } from 'formtrip';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the two types are the same: `expectType<Infer<typeof v>, number>(true)`. */
export function expectType<Actual, Expected>(same: Same<Actual, Expected>): void {
  void same;
}

/** Compiles only if a validator gives that type: `gives(int())<number | null>(true)`. */
export declare function gives<V extends Validator>(
  validator: V,
): <Expected>(same: Same<Infer<V>, Expected>) => void;

/** Compiles only if that is a validator's input type: `takes(string())<string>(true)`. */
export declare function takes<V extends Validator>(
  validator: V,
): <Expected>(same: Same<InferInput<V>, Expected>) => void;

/** Compiles only if a value has that type: `has(n)<number>(true)`. */
export declare function has<Actual>(value: Actual): <Expected>(same: Same<Actual, Expected>) => void;
