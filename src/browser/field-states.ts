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
  #changed = new WeakSet<Control>();
  #wasSubmitted = false;
  /** The control that has the focus, or is about to. */
  #focus: Control | null = null;
  #shownNames = new Set<string>();

  constructor(fromServer: Notice[]) {
    this.#fromServer = fromServer;
  }

  get hasServerErrors(): boolean {
    return this.#fromServer.length > 0;
  }

  shown(): Notice[] {
    const fromServer = this.#fromServer.filter(({ controls }) => controls.at(-1)?.isConnected ?? true);
    const taken = new Set(fromServer.map(fieldOf));
    const due = this.#found.filter((notice) => this.#isDue(notice) && !taken.has(fieldOf(notice)));
    const shown = [...fromServer, ...due];
    this.#shownNames = new Set(shown.map(({ name }) => name));
    return shown;
  }

  /** A group is not left while the focus moves within it. */
  #isDue({ name, controls, members }: Notice): boolean {
    if (!controls.length) return this.#wasSubmitted;
    const isBeingFilled =
      members !== controls && members.includes(this.#focus!) && !this.#shownNames.has(name);
    return !isBeingFilled && members.some((control) => this.#left.has(control));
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
    this.#focus = control;
    if (this.shown().some(({ members }) => members.includes(control))) this.leave(control);
    else this.#left.delete(control);
  }

  leave(control: Control): void {
    this.#left.add(control);
  }

  /** `next` is what the focus goes to. */
  moveOn(control: Control, next: Control | null): void {
    this.#focus = next;
    this.leave(control);
  }

  /** Closing a dialog takes the focus from a field, but is no answer to it. */
  forgetUntouched(controls: readonly Control[]): void {
    if (this.#wasSubmitted) return;
    for (const control of controls) if (!this.#changed.has(control)) this.#left.delete(control);
  }

  /** Fields that have only now come into view are left in peace, even after a submit. */
  forget(controls: readonly Control[]): void {
    for (const control of controls) this.#left.delete(control);
  }

  change(control: Control): void {
    this.#changed.add(control);
    const kept = this.#fromServer.filter(({ members }) => !members.includes(control));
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
    this.#focus = null;
  }

  reset(): void {
    this.#found = [];
    this.#left = new WeakSet();
    this.#changed = new WeakSet();
    this.#wasSubmitted = false;
  }
}
