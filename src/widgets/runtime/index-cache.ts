// Helpers keep no state for a rendering, and errors and input may change between two of them, so small ones are
// read afresh for each widget. For large ones that would take quadratic time: they get an index, which is
// dropped as soon as the running code yields.

/** The number of entries above which errors and input are indexed. */
export const LARGE = 100;

export class IndexCache<Index> {
  #indexes: WeakMap<object, Index> | undefined;

  get(source: object): Index | undefined {
    return this.#indexes?.get(source);
  }

  keep(source: object, index: Index): Index {
    if (!this.#indexes) queueMicrotask(() => (this.#indexes = undefined));
    (this.#indexes ??= new WeakMap()).set(source, index);
    return index;
  }
}
