// `form="id"` names the first element with that id, which may be another form or no form at all.

/** How many characters of ids are remembered. Past that, an id counts as new. */
const CAPACITY = 2 ** 18;

export class PageIds {
  /** Whether the first element with each id is a form. */
  readonly #isForm = new Map<string, boolean>();
  #size = 0;

  /** Takes in an element, and tells whether it is the first with its id. */
  add(id: string, tagName: string): boolean {
    if (this.#isForm.has(id)) return false;
    // A copy, since a slice would keep its whole chunk of the page in memory.
    if ((this.#size += id.length) <= CAPACITY) this.#isForm.set(` ${id}`.slice(1), tagName === 'form');
    return true;
  }

  isOfNoForm(id: string): boolean {
    return this.#isForm.get(id) === false;
  }
}
