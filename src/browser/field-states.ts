// Decides which errors are shown. Those of the schema wait until their field has been left; those of the
// server stay until their field is changed.
import type { Control } from './form.js';
import { fieldOf, type Notice } from './notices.js';

export class FieldStates {
  #found: Notice[] = [];
  #fromServer: Notice[];
  /** The server's errors that the schema finds too. They go as soon as it stops finding them. */
  readonly #confirmed = new WeakSet<Notice>();
  #left = new WeakSet<Control>();
  #wasSubmitted = false;

  constructor(fromServer: Notice[]) {
    this.#fromServer = fromServer;
  }

  get hasServerErrors(): boolean {
    return this.#fromServer.length > 0;
  }

  shown(): Notice[] {
    const fromServer = this.#fromServer.filter(({ controls }) => controls.at(-1)?.isConnected ?? true);
    const taken = new Set(fromServer.map(fieldOf));
    const isDue = ({ controls }: Notice): boolean =>
      controls.length ? controls.some((control) => this.#left.has(control)) : this.#wasSubmitted;
    return [...fromServer, ...this.#found.filter((notice) => isDue(notice) && !taken.has(fieldOf(notice)))];
  }

  /** Takes the schema's errors. On a submit they replace the server's, and a general error of the server's is over. */
  setFound(found: Notice[], isSubmit: boolean): void {
    const failing = new Set(found.map(fieldOf));
    this.#found = found;
    this.#fromServer = this.#fromServer.filter((notice) => {
      if (isSubmit && !notice.controls.length) return false;
      if (!failing.has(fieldOf(notice))) return !this.#confirmed.has(notice);
      this.#confirmed.add(notice);
      return !isSubmit;
    });
  }

  setServerErrors(notices: Notice[]): void {
    this.#fromServer = notices;
  }

  /** A field with no error is left in peace until it is left again. */
  enter(control: Control): void {
    if (this.shown().some(({ controls }) => controls.includes(control))) this.leave(control);
    else this.#left.delete(control);
  }

  leave(control: Control): void {
    this.#left.add(control);
  }

  change(control: Control): void {
    const kept = this.#fromServer.filter(({ controls }) => !controls.includes(control));
    if (kept.length < this.#fromServer.length) this.leave(control);
    this.#fromServer = kept;
  }

  /** Whether an input in this control could change what is shown. */
  isLive(control: Control): boolean {
    return this.#left.has(control) || this.shown().length > 0;
  }

  submit(controls: readonly Control[]): void {
    this.#left = new WeakSet(controls);
    this.#wasSubmitted = true;
  }

  reset(): void {
    this.#found = [];
    this.#left = new WeakSet();
    this.#wasSubmitted = false;
  }
}
