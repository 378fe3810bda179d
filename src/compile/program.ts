/**
 * Generated source, and the values that it closes over. Nothing from a schema reaches the source except
 * through `literal` and `ref`.
 */
export class Program {
  readonly #refs = new Map<unknown, string>();
  readonly #functions: string[] = [];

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

  /** Adds a function, and gives its name. */
  define(parameters: string, body: string): string {
    const name = `f${this.#functions.length}`;
    this.#functions.push(`const ${name} = (${parameters}) => {\n${body}\n};`);
    return name;
  }

  /** The value of an expression. Throws an `EvalError` where code generation is forbidden. */
  evaluate<T>(expression: string): T {
    const constants = [...this.#refs.values()].map((name, at) => `const ${name} = refs[${at}];`);
    const source = ['"use strict";', ...constants, ...this.#functions, `return ${expression};`].join('\n');
    return new Function('refs', source)([...this.#refs.keys()]) as T;
  }
}

export function canGenerateCode(): boolean {
  try {
    return new Program().evaluate<boolean>('true');
  } catch {
    return false;
  }
}
