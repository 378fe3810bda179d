// Controls such as `rows[].remove`, which only the order of the page puts in a row. Where each row has one
// value of each name, the values are simply shared out in turn. This is for ticks, lists and fields that some rows lack.
import { addTo } from '../core/add-to.js';
import type { Control } from './page/parts.js';
import { comparable } from './supply.js';

const isBox = ({ role }: Control): boolean => role === 'checkbox' || role === 'radio';

/** The name of the list, if a name is that of a field in its unnumbered rows. */
export function listOfRow(name: string): string | undefined {
  const at = name.indexOf('[]');
  return at > 0 && at + 2 < name.length ? name.slice(0, at) : undefined;
}

type Entry = readonly [name: string, value: string];

/** What was sent for a list came in the order of the page's controls, so each control takes what is next for it. */
export class SentRows {
  readonly #entries: readonly Entry[];
  /** For the names that are sent most often, and so mark the rows: the places that are left, last first. */
  readonly #marks = new Map<string, number[]>();
  #next = 0;
  /** Whether the values come a name at a time, and as many of each. Their order then says nothing. */
  readonly isByName: boolean;

  constructor(entries: readonly Entry[]) {
    this.#entries = entries;
    const places = new Map<string, number[]>();
    entries.forEach(([name], at) => addTo(places, name, at));
    const single = [...places].filter(([name]) => name.indexOf('[]') === name.lastIndexOf('[]'));
    const most = single.reduce((count, [, list]) => Math.max(count, list.length), 0);
    this.isByName = [...places.values()].every(
      (list) => list.length === most && list.at(-1)! - list[0]! < most,
    );
    for (const [name, list] of single) if (list.length === most) this.#marks.set(name, list.reverse());
  }

  /** What the control is to hold, or `undefined` if it sent nothing. */
  take(control: Control): unknown {
    const { name, disabled, multiple, role } = control;
    if (disabled) return undefined;
    if (isBox(control) || control.isFallback)
      return this.#takeNext(name, control.value ?? (isBox(control) ? 'on' : ''));
    if (role === 'select' && multiple) return this.#takeRun(name);
    const places = this.#marks.get(name);
    if (!places) return this.#takeNext(name);
    const at = places.pop();
    if (at === undefined) return undefined;
    this.#next = at + 1;
    return this.#entries[at]![1];
  }

  /** Looks no further than the next name that marks a row. */
  #takeNext(name: string, wanted?: string): string | undefined {
    for (let at = this.#next; at < this.#entries.length; at++) {
      const [sentName, value] = this.#entries[at]!;
      if (sentName === name && (wanted === undefined || comparable(value) === comparable(wanted))) {
        this.#next = at + 1;
        return value;
      }
      if (this.#marks.has(sentName)) break;
    }
    return undefined;
  }

  #takeRun(name: string): string[] {
    const first = this.#takeNext(name);
    const values = first === undefined ? [] : [first];
    while (values.length && this.#entries[this.#next]?.[0] === name)
      values.push(this.#entries[this.#next++]![1]);
    return values;
  }
}

/** Counts the rows of a list in the page: a new one starts where a control comes again. */
export class PageRows {
  readonly #seen = new Set<string>();
  #row = 0;

  /** The control's name, with the number of its row. */
  numberedName(control: Control): string {
    const { name, value, isFallback } = control;
    const key = JSON.stringify([name, isBox(control) && value, isFallback]);
    const mayRepeatInRow = !isBox(control) && !isFallback && name.indexOf('[]') !== name.lastIndexOf('[]');
    if (this.#seen.has(key) && !mayRepeatInRow) {
      this.#row++;
      this.#seen.clear();
    }
    this.#seen.add(key);
    return name.replace('[]', `[${this.#row}]`);
  }
}
