import { addTo } from '../core/add-to.js';

/** A browser sends every line break as CR LF, and reads every one in a page as LF. */
export const comparable = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;

/** A list of defaults, shared out among the controls of one name in one form so that each value is sent once. */
export class Supply {
  readonly #values: readonly unknown[];
  readonly #toText: (value: unknown) => string;
  #head = 0;
  /** The values taken out of turn. */
  #taken: boolean[] | undefined;
  /** Where each text stands, last first. */
  #places: Map<string, number[]> | undefined;
  /** Only one radio of a group can be on. */
  hasRadio = false;

  constructor(
    readonly source: Iterable<unknown>,
    toText: (value: unknown) => string,
  ) {
    this.#values = Array.isArray(source) ? source : [...source];
    this.#toText = toText;
  }

  get size(): number {
    return this.#values.length;
  }

  peek(): unknown {
    while (this.#taken?.[this.#head]) this.#head++;
    return this.#values[this.#head];
  }

  next(): unknown {
    const value = this.peek();
    this.#head++;
    return value;
  }

  has(text: string): boolean {
    return this.#placesOf(text) !== undefined;
  }

  /** Takes a value with this text, if one is left. */
  take(text: string): boolean {
    const first = this.peek();
    if (first === text) this.#head++;
    if (first === text) return true;
    if (this.#head >= this.#values.length) return false;
    const places = this.#placesOf(text);
    while (places?.length) {
      const place = places.pop()!;
      if (place >= this.#head) return ((this.#taken ??= [])[place] = true);
    }
    return false;
  }

  #placesOf(text: string): number[] | undefined {
    if (!this.#places) {
      this.#places = new Map();
      for (let at = this.#values.length - 1; at >= 0; at--) {
        const value = this.#values[at];
        if (value != null) addTo(this.#places, comparable(this.#toText(value)), at);
      }
    }
    return this.#places.get(comparable(text));
  }
}
