// Adds and removes the rows of a generated form in place, leaving the markup that the server would write.
import type { Locale } from '../../core/types.js';
import {
  BUTTONS,
  MARKS,
  ROW_SUFFIX,
  type FormSettings,
  type RowSettings,
} from '../../html/generated-form.js';
import { parseName } from '../../names/grammar.js';
import { controlsOf, type Control } from '../form.js';
import { allMarked, fullLabels, markOn, selectorOf } from './marks.js';
import { everyMatch, rename, type Naming } from './rename.js';

const settingsOf = (list: Element): RowSettings => JSON.parse(markOn(list, 'rowSettings')) as RowSettings;

const rowsIn = (list: Element): Element[] =>
  [...list.children].filter((child) => child.matches(selectorOf('row')));

const namingOf = (row: Element): Naming => ({
  name: markOn(row, 'row'),
  id: row.id.slice(0, -ROW_SUFFIX.length),
});

function namingAt(list: Element, index: number): Naming {
  const name = markOn(list, 'rows');
  return { name: settingsOf(list).isSlot ? name : `${name}[${index}]`, id: `${list.id}-${index}` };
}

/** The own button of a list or a row, whether it is on offer or not. */
function buttonOf(holder: Element): HTMLButtonElement | undefined {
  const child = [...holder.children].findLast((each) => each.matches(`button,${selectorOf('spare')}`));
  const button = child instanceof HTMLTemplateElement ? child.content.firstElementChild : child;
  return (button ?? undefined) as HTMLButtonElement | undefined;
}

/** A button that is not on offer waits in a template, since a stylesheet may show one that is only `hidden`. */
function offer(holder: Element, isOffered: boolean): void {
  const button = buttonOf(holder);
  if (!button || isOffered === (button.parentElement === holder)) return;
  if (isOffered) return holder.querySelector(`:scope > ${selectorOf('spare')}`)!.replaceWith(button);
  const spare = document.createElement('template');
  spare.setAttribute(MARKS.spare, '');
  button.replaceWith(spare);
  spare.content.append(button);
}

export class Rows {
  constructor(
    private readonly form: HTMLFormElement,
    private readonly limits: FormSettings['limits'],
    private readonly locale: Locale | undefined,
  ) {}

  /** Numbers the rows by their places, since a gap in a list of checkboxes is a row, and brings the buttons up to date. */
  #refresh(list: Element): void {
    const { min, max = Infinity } = settingsOf(list);
    const rows = rowsIn(list);
    rows.forEach((row, at) => {
      const [from, to] = [namingOf(row), namingAt(list, at)];
      if (from.name !== to.name || from.id !== to.id) rename(row, from, to);
      offer(row, true);
      for (const number of row.querySelectorAll(selectorOf('number')))
        if (number.closest(selectorOf('row')) === row)
          number.textContent = this.locale?.writeNumber(String(at + 1)) ?? String(at + 1);
      offer(row, rows.length > min);
    });
    offer(list, rows.length < max);
    const labelOf = fullLabels(this.form);
    for (const context of everyMatch(list, selectorOf('context'))) {
      const label = labelOf(markOn(context, 'context'));
      context.textContent = label && ` (${label})`;
    }
  }

  #fits(row: Element): boolean {
    const added = [...row.querySelectorAll<Control>('input,select,textarea')];
    const { fields, depth } = this.limits;
    // Each box may yet be ticked. One more is for the button that sends the form.
    const all = [...controlsOf(this.form).filter(({ type }) => type !== 'submit'), ...added];
    const count = new Set(all.map((control) => (control.type === 'radio' ? control.name : control))).size + 1;
    return count <= fields && added.every(({ name }) => parseName(name, depth).length <= depth);
  }

  templateFor(list: Element): HTMLTemplateElement | undefined {
    const key = String(settingsOf(list).new);
    return allMarked<HTMLTemplateElement>(this.form, 'newRow').find(
      (template) => markOn(template, 'newRow') === key,
    );
  }

  /** Gives the new row, if there is room for one. */
  add(list: Element): Element | undefined {
    const blank = this.templateFor(list)?.content.firstElementChild;
    const rows = rowsIn(list);
    if (!blank || rows.length >= (settingsOf(list).max ?? Infinity)) return undefined;
    this.#refresh(list);
    const row = document.importNode(blank, true);
    rename(row, namingOf(row), namingAt(list, rows.length));
    if (!this.#fits(row)) return undefined;
    // One template serves a list at every depth, so its button does not know where it is.
    const [own, ofList] = [row, list].map((holder) => buttonOf(holder)?.querySelector(selectorOf('context')));
    if (ofList) own?.setAttribute(MARKS.context, markOn(ofList, 'context'));
    if (rows.length) rows.at(-1)!.after(row);
    else list.prepend(row);
    this.#refresh(list);
    return row;
  }

  /** Gives the list's "Add" button. */
  remove(row: Element): HTMLElement | undefined {
    const list = row.parentElement!;
    row.remove();
    this.#refresh(list);
    return buttonOf(list);
  }

  /** A list that holds itself gets its fewest rows only once its branch is chosen. */
  fillUp(branch: Element): void {
    for (const list of branch.querySelectorAll(selectorOf('rows'))) {
      if (list.closest(selectorOf('branches')) !== branch) continue;
      while (rowsIn(list).length < settingsOf(list).min && this.add(list));
    }
  }
}

export const listOfButton = (button: HTMLButtonElement): Element | undefined =>
  button.name === BUTTONS.add && button.parentElement?.matches(selectorOf('rows'))
    ? button.parentElement
    : undefined;

export const rowOfButton = (button: HTMLButtonElement): Element | undefined =>
  button.name === BUTTONS.remove && button.parentElement?.matches(selectorOf('row'))
    ? button.parentElement
    : undefined;
