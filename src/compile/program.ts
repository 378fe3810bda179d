import type { Runner } from '../core/run.js';

/** The engine does not optimise a function much longer than this many values make it. */
export const MOST_VALUES = 100;

let programs = 0;

/**
 * Generated source, and the values that it closes over. Nothing from a schema reaches the source except
 * through `literal` and `ref`.
 */
export class Program {
  /** How many values the function reads so far. */
  values = 0;
  readonly #refs = new Map<unknown, string>();

  /** The name under which generated code sees a value. */
  ref(value: unknown): string {
    if (!this.#refs.has(value)) this.#refs.set(value, `$${this.#refs.size}`);
    return this.#refs.get(value)!;
  }

  /** An expression for a value: a literal where there is one. */
  literal(value: unknown): string {
    if (typeof value === 'string')
      return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
    return typeof value === 'boolean' || Number.isFinite(value) ? `(${String(value)})` : this.ref(value);
  }

  /** Makes a function. Throws an `EvalError` where code generation is forbidden. */
  define<T>(parameters: string, body: string): T {
    // Each use of a `const` would check that it is set, and short code is more likely to be optimised.
    const constants = [...this.#refs.values()].map((name, at) => `var ${name} = refs[${at}];`);
    // Functions of one source would share what the engine learns of them, and be optimised for none.
    const source = [
      `"use strict"; // ${programs++}`,
      ...constants,
      `return (${parameters}) => {`,
      body,
      '};',
    ];
    return new Function('refs', source.join('\n'))([...this.#refs.keys()]) as T;
  }

  /** Makes a runner, whose input is `x`. */
  runner(body: string): Runner {
    return this.define('x, run', body);
  }
}

export function canGenerateCode(): boolean {
  try {
    return !!new Program().runner('');
  } catch {
    return false;
  }
}
