// Finds the default of each control of a page, in its order.
import { addTo } from '../core/add-to.js';
import { Defaults } from './defaults.js';
import type { FillDefaults, Settings } from './options.js';
import type { Control, Form } from './page/parts.js';
import { writtenDefaults } from './schema-defaults.js';
import { TypedControls } from './typed-controls.js';
import { listOfRow, PageRows, SentRows } from './unnumbered-rows.js';

export class ControlDefaults {
  readonly all: Defaults;
  readonly #source: FillDefaults;
  readonly #typed: TypedControls;
  /** By the name of their list, for the form that is being filled. */
  readonly #sentRows = new Map<string, SentRows>();
  readonly #pageRows = new Map<string, PageRows>();
  #form: Form | undefined;
  #sentByList: Map<string, [string, string][]> | undefined;
  readonly #areUneven = new Map<string, boolean>();

  constructor(defaults: FillDefaults, settings: Settings) {
    this.#source = writtenDefaults(defaults, settings);
    this.all = new Defaults(this.#source, settings.limits);
    this.#typed = new TypedControls(this.all, settings.limits);
  }

  /** Gives `undefined` when there is none. */
  find(control: Control): unknown {
    const found = this.all.get(control.name, control);
    const list = found === undefined ? undefined : listOfRow(control.name);
    if (list === undefined || control.role === 'button' || control.role === 'fixed')
      return this.#inNotation(control, control.name, found);
    if (control.form !== this.#form) {
      this.#form = control.form;
      this.#sentRows.clear();
      this.#pageRows.clear();
    }
    return this.all.isSubmission ? this.#inSentRow(control, list, found) : this.#inRow(control, list, found);
  }

  /** The hidden inputs that go after a control whose default has been found. */
  notesAfter(control: Control): string {
    return control.isTyped ? this.#typed.takeNotes(control) : '';
  }

  #inNotation(control: Control, name: string, found: unknown): unknown {
    return control.isTyped ? this.#typed.notationOf(control, name, found) : found;
  }

  #inSentRow(control: Control, list: string, found: unknown): unknown {
    this.#sentByList ??= groupByList(this.#source as FormData);
    const entries = this.#sentByList.get(list);
    // The form may have been sent with its names in another spelling.
    if (!entries || !(this.all.source as Map<string, unknown>).has(control.name)) return found;
    if (!this.#sentRows.has(list)) this.#sentRows.set(list, new SentRows(entries));
    const rows = this.#sentRows.get(list)!;
    if (rows.isByName) return found;
    const sent = rows.take(control);
    return control.role === 'checkbox' && sent !== undefined ? true : sent;
  }

  #inRow(control: Control, list: string, found: unknown): unknown {
    if (!this.#pageRows.has(list)) this.#pageRows.set(list, new PageRows());
    const numbered = this.#pageRows.get(list)!.numberedName(control);
    if (!this.#areUneven.has(control.name)) this.#areUneven.set(control.name, this.#isUneven(control, list));
    if (!this.#areUneven.get(control.name)) return this.#inNotation(control, control.name, found);
    return this.#inNotation(control, numbered, this.all.get(numbered));
  }

  /** Whether sharing out the values of a name in turn could put one in the wrong row. */
  #isUneven({ name, role }: Control, list: string): boolean {
    const rows = this.all.get(list);
    if (!Array.isArray(rows)) return false;
    return rows.some((_, at) => {
      const value = this.all.get(name.replace('[]', `[${at}]`));
      return (
        value === undefined || Array.isArray(value) || (role === 'checkbox' && typeof value !== 'boolean')
      );
    });
  }
}

function groupByList(form: FormData): Map<string, [string, string][]> {
  const byList = new Map<string, [string, string][]>();
  form.forEach((value, name) => {
    const list = listOfRow(name);
    if (list !== undefined && typeof value === 'string') addTo(byList, list, [name, value]);
  });
  return byList;
}
