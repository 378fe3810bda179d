import type { Slot } from './output.js';
import type { Control } from './page/parts.js';

/** How far a namesake may stand after a button, in characters. A stream waits that long. */
const REACH = 2 ** 20;

interface Waiting {
  readonly slot: Slot;
  readonly relabelled: string;
  /** False when the slot is held for errors too, and must stay open. */
  readonly ownsSlot: boolean;
  readonly offset: number;
}

/**
 * The value of a submit input is its label. It takes a default only if no other control has its name, nor a
 * button or hidden input in any form: or pressing "Save" in one form would write that on the "Delete" button of the next.
 */
export class ButtonLabels {
  readonly #seen = new Set<string>();
  /** The buttons that would change, in the order of the page. */
  readonly #waiting = new Map<string, Waiting>();

  /** Takes note of a control that has a default, and tells whether it is the first of its name. */
  isFirst({ name }: Control): boolean {
    const waiting = this.#waiting.get(name);
    if (waiting) this.#release(name, waiting);
    return !this.#seen.has(name) && !!this.#seen.add(name);
  }

  isWaiting(name: string): boolean {
    return this.#waiting.size > 0 && this.#waiting.has(name);
  }

  wait(name: string, waiting: Waiting): void {
    this.#waiting.set(name, waiting);
  }

  /** Relabels the buttons that have stayed alone up to this offset in the page. */
  reach(offset: number): void {
    if (!this.#waiting.size) return;
    for (const [name, waiting] of this.#waiting) {
      if (offset - waiting.offset <= REACH) return;
      waiting.slot.html = waiting.relabelled;
      this.#release(name, waiting);
    }
  }

  #release(name: string, { slot, ownsSlot }: Waiting): void {
    if (ownsSlot) slot.isOpen = false;
    this.#waiting.delete(name);
  }
}
