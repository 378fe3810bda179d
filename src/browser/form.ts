// Reads a form the way that a browser does when it submits it.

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

const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

/** What the server would get: line breaks as CR LF, and only the name of a file unless the form is multipart. */
export function readForm(form: HTMLFormElement, submitter: HTMLElement | null): FormData | URLSearchParams {
  // The button may have left the page since it was pressed.
  const button = (submitter as Control | null)?.form === form ? submitter : null;
  const hasFiles = setting(form, button, 'Enctype') === 'multipart/form-data';
  const sent = hasFiles ? new FormData() : new URLSearchParams();
  for (const [name, value] of new FormData(form, button)) {
    const text = typeof value === 'string' ? withCrLf(value) : hasFiles ? value : value.name;
    sent.append(name, text as string);
  }
  return sent;
}
