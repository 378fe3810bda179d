// Reads a form the way that a browser does when it submits it.
import { asSent } from '../validators/choice/choices.js';

/** A named control. Custom elements that take part in a form have the same members. */
export type Control = HTMLInputElement;

/** A member of the form itself, which a control named `action`, `elements` or `submit` would hide. */
export function member<Key extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  key: Key,
): HTMLFormElement[Key] {
  const value = Reflect.get(Object.getPrototypeOf(form), key, form);
  return typeof value === 'function' ? value.bind(form) : value;
}

/** The document or shadow root that holds the form, and so any control that joins it by `form="id"`. */
export const rootOf = (form: HTMLFormElement): Document =>
  (member(form, 'isConnected') ? member(form, 'getRootNode')() : member(form, 'ownerDocument')) as Document;

export const controlsOf = (form: HTMLFormElement): Control[] =>
  ([...member(form, 'elements')] as Control[]).filter(
    (control) => control.name && !control.matches('fieldset,output,object'),
  );

export const isVisible = (control: Control): boolean => control.type !== 'hidden';

/** Whether a control is in a dialog or a popover that is closed. */
export const isShutIn = (control: Control): boolean =>
  !!control.closest('dialog:not([open],[popover])') ||
  control.closest('[popover]')?.checkVisibility() === false;

/** A setting that the submit button may override: `action` gives its `formaction`, if it has one. */
export function setting(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  name: 'Action' | 'Enctype' | 'Method' | 'Target',
): string {
  const own = name.toLowerCase();
  return submitter?.hasAttribute(`form${own}`)
    ? (submitter as HTMLButtonElement)[`form${name}`]
    : member(form, own);
}

const isMultipart = (form: HTMLFormElement, submitter: HTMLElement | null): boolean =>
  setting(form, submitter, 'Enctype') === 'multipart/form-data';

/**
 * What the server would get: line breaks as CR LF, and only the name of a file unless the form is multipart.
 * `standIn` may give a file in place of a text.
 */
export function readForm(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  standIn = (_: string, text: string): File | string => text,
): FormData {
  // The button may have left the page since it was pressed.
  const button = (submitter as Control | null)?.form === form ? submitter : null;
  const hasFiles = isMultipart(form, button);
  const sent = new FormData();
  for (const [name, value] of new FormData(form, button)) {
    if (typeof value !== 'string') sent.append(name, hasFiles ? value : value.name);
    else {
      const entry = standIn(name, value);
      sent.append(name, typeof entry === 'string' ? asSent(entry) : entry);
    }
  }
  return sent;
}

/** The body of the request that the browser would make. */
export function bodyOf(form: HTMLFormElement, submitter: HTMLElement | null): FormData | URLSearchParams {
  const sent = readForm(form, submitter);
  return isMultipart(form, submitter) ? sent : new URLSearchParams([...sent] as [string, string][]);
}
