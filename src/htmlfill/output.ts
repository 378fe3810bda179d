/** V8 keeps a string that was built by `+` as a tree of its pieces, many times its size, until a pattern reads it. */
export function joined(html: string): string {
  /^./.test(html);
  return html;
}

/** A place in the output whose HTML may still change. */
export interface Slot {
  html: string;
  isOpen: boolean;
  /** What was written between the slot before and this one. */
  lead: string;
  /** The length of its HTML when it was reserved. */
  readonly size: number;
}

/** Collects the filled page, and lets it go up to the first slot that is still open. */
export class Output {
  readonly #slots: Slot[] = [];
  #tail = '';
  #inSlots = 0;

  get heldBack(): number {
    return this.#inSlots + this.#tail.length;
  }

  write(html: string): void {
    this.#tail += html;
  }

  reserve(html = ''): Slot {
    const slot = { html, isOpen: true, lead: this.#tail, size: html.length };
    this.#slots.push(slot);
    this.#inSlots += slot.lead.length + slot.size;
    this.#tail = '';
    return slot;
  }

  /** At the end of the page, every slot is taken as it is. */
  take(isLast: boolean): string {
    let html = '';
    let taken = 0;
    for (const slot of this.#slots) {
      html += slot.lead;
      this.#inSlots -= slot.lead.length;
      slot.lead = '';
      if (slot.isOpen && !isLast) break;
      html += slot.html;
      this.#inSlots -= slot.size;
      taken++;
    }
    if (taken) this.#slots.splice(0, taken);
    if (this.#slots.length) return html;
    html += this.#tail;
    this.#tail = '';
    return html;
  }
}
