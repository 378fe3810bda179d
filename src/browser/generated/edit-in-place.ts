// Makes the buttons and the branches of a generated form work without the server.
import type { Locale } from '../../core/types.js';
import { BUTTONS, KEPT_PART, MARKS, type FormSettings } from '../../html/generated-form.js';
import { controlsOf, type Control } from '../form.js';
import type { Listen } from '../press.js';
import { allMarked, markOn } from './marks.js';
import { listOfButton, rowOfButton, Rows } from './rows.js';

export interface Editor {
  /** Shows all the branches again. */
  stop(): void;
}

export interface Change {
  /** The controls that it brought into view. */
  readonly shown?: readonly Control[];
  /** The control that the change before it put the focus in. To press another button is no answer to that. */
  readonly passed?: Control | null | undefined;
}

export function editInPlace(
  form: HTMLFormElement,
  { limits }: FormSettings,
  locale: Locale | undefined,
  listen: Listen,
  onChange: (change: Change) => void,
): Editor {
  const rows = new Rows(form, limits, locale);
  let focused: Control | null | undefined;

  /** Gives the branches that were hidden until now. */
  function showChosenBranches(): HTMLElement[] {
    const chosen = new Map(
      controlsOf(form).flatMap(({ name, type, checked, value }) =>
        type === 'radio' && !checked ? [] : [[name, value]],
      ),
    );
    const isChosen = (branch: Element): boolean =>
      (JSON.parse(markOn(branch, 'branches')) as unknown[]).includes(chosen.get(markOn(branch, 'tag')));
    const opened = allMarked(form, 'branches').filter((branch) => branch.hidden && isChosen(branch));
    for (const branch of opened) rows.fillUp(branch);
    for (const branch of allMarked(form, 'branches')) branch.toggleAttribute('hidden', !isChosen(branch));
    return opened;
  }

  function removeFile(button: HTMLButtonElement): void {
    const [kept, upload] = [`${button.value}.${KEPT_PART}`, `${button.value}.upload`];
    const keptName = button.parentElement!;
    for (const control of controlsOf(form)) {
      if (control.name === kept) control.value = '';
      if (control.name !== button.value && control.name !== upload) continue;
      control.value = '';
      control.required = keptName.hasAttribute(MARKS.required);
      control.focus();
    }
    keptName.remove();
  }

  /** Tells whether it could. If not, the button asks the server. */
  function press(button: HTMLButtonElement): boolean {
    const [list, row] = [listOfButton(button), rowOfButton(button)];
    if (list && rows.templateFor(list)) {
      const added = rows.add(list);
      showChosenBranches();
      focused = added?.querySelector<Control>('input:not([type=hidden]),select,textarea,button');
      focused?.focus();
    } else if (row) rows.remove(row)?.focus();
    else if (button.name === BUTTONS.removeFile) removeFile(button);
    else return false;
    return true;
  }

  listen(
    'click',
    (event: MouseEvent) => {
      const button = event.composedPath().find((target) => target instanceof HTMLButtonElement);
      if (button?.form !== form || event.defaultPrevented) return;
      // The second half of a double click lands on the row that has moved up.
      const isRepeat = event.detail > 1 && rowOfButton(button);
      const passed = focused;
      if (!isRepeat && !press(button)) return;
      event.preventDefault();
      onChange({ passed });
    },
    false,
  );

  listen('input change', ({ target }) => {
    const { form: owner, name } = target as Control;
    if (owner !== form || !allMarked(form, 'tag').some((branch) => markOn(branch, 'tag') === name)) return;
    const opened = showChosenBranches();
    onChange({
      shown: controlsOf(form).filter((control) => opened.some((branch) => branch.contains(control))),
    });
  });

  // A reset, and a page that comes back from history, change the radios without an event of theirs.
  listen('reset', () => setTimeout(showChosenBranches));
  const afterRestore = (): void => void setTimeout(showChosenBranches);
  window.addEventListener('pageshow', afterRestore);
  showChosenBranches();

  return {
    stop() {
      window.removeEventListener('pageshow', afterRestore);
      for (const branch of allMarked(form, 'branches')) branch.hidden = false;
    },
  };
}
