// A submission says which values a name has, but not which control sent each. A checkbox or a button may have sent
// none, so what is its own depends on how many controls of that name are still to come.
import { ownerOf, type Control } from './parts.js';

/** How far after a control its namesakes are counted, in characters. A stream waits that long. */
const REACH = 8192;

/** The controls of one name so far, by whether they send exactly one value. */
interface Tally {
  readonly owner: unknown;
  sure: number;
  unsure: number;
  waiting: number;
}

interface Waiting {
  readonly control: Control;
  readonly offset: number;
  readonly tally: Tally;
  /** The tally, up to and with the control. */
  sure: number;
  unsure: number;
}

/** Sets `sureAfter` and `unsureAfter` of the controls of a form. */
export class Namesakes {
  readonly #tallies = new Map<string, Tally>();
  #queue: Waiting[] = [];
  #head = 0;

  /** The first control whose namesakes are still being counted. */
  get first(): { readonly control: Control; readonly offset: number } | undefined {
    return this.#queue[this.#head];
  }

  /** Takes in a control that is sure to send one value. */
  addSure(control: Control): void {
    const tally = this.#tallies.size ? this.#tallies.get(control.name) : undefined;
    if (tally && tally.owner === ownerOf(control)) tally.sure++;
  }

  /** Takes in a control that may send none. */
  addUnsure(control: Control, offset: number): void {
    const owner = ownerOf(control);
    let tally = this.#tallies.get(control.name);
    if (!tally) this.#tallies.set(control.name, (tally = { owner, sure: 0, unsure: 0, waiting: 0 }));
    if (tally.owner !== owner) return;
    // A multiple select may send any number.
    tally.unsure += control.multiple ? REACH : 1;
    tally.waiting++;
    this.#queue.push({ control, offset, tally, sure: tally.sure, unsure: tally.unsure });
  }

  /** The latest control, a select, turns out to be sure to send a value. */
  confirm(select: Control): void {
    const last = this.#queue.at(-1);
    if (last?.control !== select) return;
    last.sure = ++last.tally.sure;
    last.unsure = --last.tally.unsure;
  }

  /** Ends the count for the controls that are out of reach from this offset. */
  reach(offset: number): void {
    for (let first; (first = this.#queue[this.#head]) && offset - first.offset > REACH; this.#head++) {
      const { control, tally } = first;
      control.sureAfter = tally.sure - first.sure;
      control.unsureAfter = tally.unsure - first.unsure;
      if (!--tally.waiting) this.#tallies.delete(control.name);
    }
    if (this.#head * 2 <= this.#queue.length) return;
    this.#queue = this.#queue.slice(this.#head);
    this.#head = 0;
  }
}
