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
  #takenAhead = 0;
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

  /** How many values have not been taken. */
  get left(): number {
    return this.#values.length - this.#head - this.#takenAhead;
  }

  peek(): unknown {
    for (; this.#taken?.[this.#head]; this.#head++) this.#takenAhead--;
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
      if (place < this.#head) continue;
      this.#takenAhead++;
      return ((this.#taken ??= [])[place] = true);
    }
    return false;
  }

  /** Takes the next value, if it has this text. */
  takeNext(text: string): boolean {
    const first = this.peek();
    const isNext = typeof first === 'string' && comparable(first) === comparable(text);
    if (isNext) this.#head++;
    return isNext;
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
