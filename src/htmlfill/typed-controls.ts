// Gives inputs such as `type="date"` their own notation, where the defaults came from `fromValue`.
import { addTo } from '../core/add-to.js';
import { origins, type Origin } from '../core/origins.js';
import { setOwn } from '../core/own-properties.js';
import { isEmpty, isObject } from '../core/type-guards.js';
import { inTypedControl, type InControl } from '../describe/typed-control.js';
import { NOTE_FIELD, readNote, type Note } from '../names/control-notes.js';
import { fieldOf, type FieldSet } from '../names/field-set.js';
import { findField, followPath } from '../names/find-field.js';
import { itemsOf } from '../schema/list-items.js';
import { Defaults } from './defaults.js';
import type { FillLimits } from './limits.js';
import { noteInput } from './note-input.js';
import type { Control } from './page/parts.js';

/** A text in what `fromValue` gave, and where it stands there. */
class WrittenText {
  constructor(
    readonly text: string,
    private readonly origin: Origin,
    private readonly key: string | number,
  ) {}

  /** A text that was changed afterwards is no longer that of the value, and stays as it is. */
  inControl(type: string): InControl {
    const { text, key } = this;
    const { node, value: whole, run } = this.origin;
    const { field, path } = typeof key === 'number' ? followPath(node, [key]) : findField(node, key);
    const partOf = (part: unknown, step: string | number): unknown =>
      typeof step === 'number' ? itemsOf(part)[step] : isObject(part) && fieldOf(part as FieldSet, step);
    const value = path.reduce(partOf, whole);
    const isUnchanged = field && !isEmpty(value) && value !== false && field.write(value, run) === text;
    return isUnchanged ? inTypedControl(field, value, text, type, run) : { shown: text, meant: undefined };
  }
}

/** The same data, in which each text of `fromValue` knows its origin. Only what holds such a text is copied. */
function withOrigins(data: unknown, depth: number, seen: Map<object, unknown>): unknown {
  if (depth === 0 || !isObject(data) || !(Array.isArray(data) || data.constructor === Object)) return data;
  if (seen.has(data)) return seen.get(data);
  seen.set(data, data);
  const origin = origins.get(data);
  let copy: FieldSet | undefined;
  for (const [key, part] of Object.entries(data)) {
    const isWritten = origin && typeof part === 'string' && part !== '';
    const next = isWritten
      ? new WrittenText(part, origin, Array.isArray(data) ? Number(key) : key)
      : withOrigins(part, depth - 1, seen);
    if (Object.is(next, part)) continue;
    copy ??= (Array.isArray(data) ? data.slice() : { ...data }) as FieldSet;
    setOwn(copy, key, next);
  }
  seen.set(data, copy ?? data);
  return copy ?? data;
}

export class TypedControls {
  readonly #defaults: Defaults;
  readonly #limits: FillLimits;
  /** `null` where no text has an origin. */
  #withOrigins: Defaults | null | undefined;
  /** The controls of one name share their list. */
  readonly #lists = new Map<string, unknown[]>();
  /** The notes that are yet to be written, by the name of their control. */
  readonly #notes = new Map<string, Note[]>();

  constructor(defaults: Defaults, limits: FillLimits) {
    this.#defaults = defaults;
    this.#limits = limits;
    // A refilled control holds the notation that it was sent in, so it still needs its note.
    const sent = defaults.isSubmission ? itemsOf(defaults.get(NOTE_FIELD)) : [];
    for (const note of sent.map(readNote)) if (note) addTo(this.#notes, note[0], note);
  }

  /** The default that was found under `name`, in the notation of the control. */
  notationOf(control: Control, name: string, found: unknown): unknown {
    if (this.#defaults.isSubmission || !(typeof found === 'string' || Array.isArray(found))) return found;
    if (this.#withOrigins === undefined) {
      const { source } = this.#defaults;
      const copy = withOrigins(source, this.#limits.depth, new Map());
      this.#withOrigins = copy === source ? null : new Defaults(copy as object, this.#limits);
    }
    const written = this.#withOrigins?.get(name) ?? found;
    if (!Array.isArray(written) || written === found) return this.#write(control, written);
    if (!this.#lists.has(name))
      this.#lists.set(
        name,
        written.map((item) => this.#write(control, item)),
      );
    return this.#lists.get(name);
  }

  #write({ name, type }: Control, written: unknown): unknown {
    if (!(written instanceof WrittenText)) return written;
    const { shown, meant } = written.inControl(type);
    if (meant !== undefined) addTo(this.#notes, name, [name, type, shown, meant]);
    return shown;
  }

  /** The hidden inputs that go after a control. */
  takeNotes({ name, formId }: Control): string {
    const notes = this.#notes.get(name) ?? [];
    this.#notes.delete(name);
    return notes.map((note) => noteInput(note, formId)).join('');
  }
}
