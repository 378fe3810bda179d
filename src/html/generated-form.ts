// What a generated form's markup tells to `enhance` and to `formRoute`.

/** The names of our buttons. The value of `add` is a list's name, and that of `remove` a row's or a file's. */
export const BUTTONS = {
  add: '_ft.add',
  remove: '_ft.remove',
  removeFile: '_ft.removeFile',
  back: '_ft.back',
  /** From the review to the step of that number. */
  change: '_ft.change',
  /** To the step that has the field of that name. */
  open: '_ft.open',
} as const;

const BUTTON_NAMES: readonly string[] = /* @__PURE__ */ Object.values(BUTTONS);

/** Whether a form was sent by one of our buttons, and so asks for itself back. */
export const asksForDraft = (form: FormData | URLSearchParams): boolean =>
  BUTTON_NAMES.some((name) => form.has(name));

/** The tag of the locale that the answers were typed in. */
export const LOCALE_FIELD = '_ft.locale';

/** The last part of the name of a file's hidden input. */
export const KEPT_PART = 'static';

/** The attributes that mark the parts of a form. The first seven hold a field's name. */
export const MARKS = {
  /** The element around a field, which may get a class while the field is in error. */
  field: 'data-ft-field',
  /** The words of a label or a legend. */
  label: 'data-ft-label',
  /** An empty `<template>` that a field's error stands before. Its id is the error's, with `PLACE_SUFFIX`. */
  error: 'data-ft-error',
  /** The element around a row. Its id is what the ids in it start with, with `ROW_SUFFIX`. */
  row: 'data-ft-row',
  /** Hidden words in a button, which name the field that it is for. */
  context: 'data-ft-context',
  /** The tag that chooses among some branches. */
  tag: 'data-ft-tag',
  /** The element that holds a list's rows and its "Add" button. It also has `rowSettings`. */
  rows: 'data-ft-rows',
  /** On the place of an error: the field is a group or a list, and has no control of its own. */
  holdsFields: 'data-ft-holds',
  /** On the name of a kept file: the file input is `required` once that is removed. */
  required: 'data-ft-required',
  messages: 'data-ft-messages',
  summary: 'data-ft-summary',
  rowSettings: 'data-ft-bounds',
  /** The `<template>` of a new row, with the key that lists know it by. */
  newRow: 'data-ft-new',
  /** The place of a row in its list, in words. */
  number: 'data-ft-number',
  /** A `<template>` around a button that is not on offer now. */
  spare: 'data-ft-spare',
  /** The element around fields of a union, with the list of the branches that have them. It also has `tag`. */
  branches: 'data-ft-branches',
  /** The `<form>`, with its `FormSettings`. */
  form: 'data-ft-form',
} as const;

export const PLACE_SUFFIX = '--place';
export const ROW_SUFFIX = '--row';

export interface RowSettings {
  readonly min: number;
  readonly max?: number | undefined;
  /** The key of its new row. */
  readonly new: number;
  /** Whether its one row has the list's own name, with no index. */
  readonly isSlot?: true | undefined;
}

/** The parts of a field that a theme may give a class while it is in error. */
export type InvalidPart = 'field' | 'input' | 'textarea' | 'select' | 'file' | 'radio' | 'checkbox';

export interface FormSettings {
  /** The theme's markup, with `{id}` and `{messages}` to fill in. */
  readonly error: string;
  /** The same, with `{items}`. */
  readonly summary: string;
  readonly linkClass?: string | undefined;
  readonly errorClasses: Readonly<Partial<Record<InvalidPart, string>>>;
  readonly limits: { readonly fields: number; readonly depth: number };
  /** The tag of the locale that the page was written in. */
  readonly locale?: string | undefined;
  /** What the page's title starts with while there are errors, where the form has the page to itself. */
  readonly titlePrefix?: string | undefined;
  /** The names of the fields that are read-only. */
  readonly unchecked: readonly string[];
  /** Of a form in steps: the fields of this page, and those of them that are required in spite of their `optional`. */
  readonly step?: { readonly fields: readonly string[]; readonly required: readonly string[] } | undefined;
}

/** The part of a field that a control counts as. `control` is `'select'`, `'textarea'` or an input's type. */
export const partOfControl = (control: string): Exclude<InvalidPart, 'field'> =>
  /^(?:textarea|select|file|radio|checkbox)$/.test(control) ? (control as 'select') : 'input';

/** The name of the group or list that a field is in, or `''` at the top. */
export const holderOf = (name: string): string =>
  name.slice(0, Math.max(0, name.lastIndexOf('.'), name.lastIndexOf('[')));

/** Fills the `{placeholders}` of some HTML with other HTML. */
export const fillHtml = (html: string, parts: Readonly<Record<string, string>>): string =>
  html.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(parts, name) ? parts[name]! : whole));
