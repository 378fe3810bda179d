import type { Slot } from './output.js';
import type { Control } from './page/parts.js';

interface Waiting {
  readonly slot: Slot;
  readonly relabelled: string;
  /** False when the slot is held for errors too, and must stay open. */
  readonly ownsSlot: boolean;
}

/**
 * The value of a submit input is its label. It takes a default only if no other button of its form has its
 * name, which is not known until the form ends.
 */
export class ButtonLabels {
  /** For each name with a default: its one button so far, if that would change. */
  readonly #byName = new Map<string, Waiting | undefined>();

  /** Takes note of a button, and tells whether it may get this label. */
  claims({ name, value }: Control, label: string): boolean {
    const isFirst = !this.#byName.has(name);
    const waiting = this.#byName.get(name);
    if (waiting?.ownsSlot) waiting.slot.isOpen = false;
    this.#byName.set(name, undefined);
    return isFirst && label !== '' && label !== value;
  }

  wait(name: string, slot: Slot, relabelled: string, ownsSlot: boolean): void {
    this.#byName.set(name, { slot, relabelled, ownsSlot });
  }

  endForm(): void {
    for (const waiting of this.#byName.values()) {
      if (waiting) waiting.slot.html = waiting.relabelled;
      if (waiting?.ownsSlot) waiting.slot.isOpen = false;
    }
    this.#byName.clear();
  }
}
