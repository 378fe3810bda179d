// Finds the errors that the server wrote into the page.
import { addTo } from '../core/add-to.js';
import { FORM_ERROR } from '../core/paths.js';
import { errorId } from '../html/ids.js';
import { controlsOf, isVisible, member, rootOf, type Control } from './form.js';
import { controlsByGroup, type Notice } from './notices.js';

/** A notice as it stands in the page. */
export interface Drawing {
  readonly notice: Notice;
  readonly id: string;
  readonly nodes: readonly ChildNode[];
}

const ERROR_ID = /-error(-\d+)?$/;

export const tokensOf = (list: string | null): string[] => list?.match(/\S+/g) ?? [];

/** The first match in the form, or else one that stands between this form and the one before it. */
export function findForForm(form: HTMLFormElement, selector: string): HTMLElement | undefined {
  const inside = member(form, 'querySelector')<HTMLElement>(selector);
  if (inside) return inside;
  const all = [...rootOf(form).querySelectorAll<HTMLElement>(`form,${selector}`)];
  const before = all[all.indexOf(form) - 1];
  return before instanceof HTMLFormElement || before?.closest('form') ? undefined : before;
}

/** The lines of an error's element. */
export function messagesIn(element: Element): string[] {
  const messages = [''];
  for (const child of element.childNodes) {
    if (child.nodeName === 'BR') messages.push('');
    else messages[messages.length - 1] += child.textContent!;
  }
  return messages.filter(Boolean);
}

function drawingOf(element: Element, name: string, controls: Control[], members = controls): Drawing {
  // htmlfill's default formatter ends in a line break.
  const next = element.nextSibling;
  const nodes = next?.nodeName === 'BR' && element.matches('.error-message') ? [element, next] : [element];
  return { notice: { name, messages: messagesIn(element), controls, members }, id: element.id, nodes };
}

export function renderedErrors(form: HTMLFormElement): Drawing[] {
  const described = new Map<Element, Control[]>();
  const controls = controlsOf(form);
  for (const control of controls) {
    if (control.ariaInvalid !== 'true') continue;
    for (const id of tokensOf(control.getAttribute('aria-describedby'))) {
      const element = ERROR_ID.test(id) && rootOf(form).getElementById(id);
      if (element && element.textContent) addTo(described, element, control);
    }
  }
  // The error of a group is known by its id. No control points to that of a widget.
  const groups = new Map([...controlsByGroup(controls)].map((group) => [errorId(group[0]), group]));
  for (const element of member(form, 'querySelectorAll')('[id$="-error"]')) {
    if (groups.has(element.id) && element.textContent && !described.has(element)) described.set(element, []);
  }
  const general = findForForm(form, `#${errorId(FORM_ERROR)}`);
  for (const element of [general, ...member(form, 'querySelectorAll')('.error-message[id]')]) {
    if (element?.textContent && ERROR_ID.test(element.id) && !described.has(element))
      described.set(element, []);
  }
  return [...described].map(([element, marked]) => {
    const [key, members] = groups.get(element.id.replace(/(?<=-error)-\d+$/, '')) ?? [];
    if (members && marked.every((control) => members.includes(control)))
      return drawingOf(
        element,
        key!,
        marked.length ? marked : members.filter(isVisible).slice(0, 1),
        members,
      );
    const name = marked[0]?.name ?? FORM_ERROR;
    // A hidden input of the field has the class, but no ARIA attribute to find it by.
    const hidden = controls.filter((control) => control.name === name && control.type === 'hidden');
    return drawingOf(element, name, [...hidden, ...marked]);
  });
}
