// Finds the parts of a generated form by the marks in its markup.
import { holderOf, MARKS, type FormSettings } from '../../html/generated-form.js';
import { member } from '../form.js';

export type Mark = keyof typeof MARKS;

export const selectorOf = (mark: Mark): string => `[${MARKS[mark]}]`;

export const markOn = (element: Element, mark: Mark): string => element.getAttribute(MARKS[mark]) ?? '';

export const allMarked = <E extends Element = HTMLElement>(form: HTMLFormElement, mark: Mark): E[] => [
  ...member(form, 'querySelectorAll')<E>(selectorOf(mark)),
];

/** The elements with a mark, by the name of their field. */
export const byField = (form: HTMLFormElement, mark: Mark): Map<string, HTMLElement> =>
  new Map(allMarked(form, mark).map((element) => [markOn(element, mark), element]));

export const isInIdleBranch = (element: Element): boolean =>
  !!element.closest(`${selectorOf('branches')}[hidden]`);

export function settingsOf(form: HTMLFormElement): FormSettings | undefined {
  const json = member(form, 'getAttribute')(MARKS.form);
  return json ? (JSON.parse(json) as FormSettings) : undefined;
}

/**
 * Gives a function from a field's name to its label, after those of the groups and rows that it is in.
 * `unmarked` is the label of a field that was written by hand.
 */
export function fullLabels(form: HTMLFormElement): (name: string, unmarked?: string) => string {
  const labels = byField(form, 'label');
  return (name, unmarked) => {
    const words = unmarked && !labels.has(name) ? [unmarked] : [];
    for (let at = name; at; at = holderOf(at))
      if (labels.has(at)) words.unshift(labels.get(at)!.textContent!);
    return words.join(', ');
  };
}

export function parseHtml(html: string): Element {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template.content.firstElementChild!;
}
