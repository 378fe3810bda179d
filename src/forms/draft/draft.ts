// What a form holds, valid or not: the text of each control, in a tree that follows the names.
import type { Node } from '../../core/blueprint.js';
import { isEmpty, isFormData } from '../../core/type-guards.js';
import type { Limits, Path } from '../../core/types.js';
import { controlText } from '../../html/control-text.js';
import { NOTE_FIELD, readNote } from '../../names/control-notes.js';
import { encodeForm } from '../../names/encode.js';
import { NEXT_INDEX, parseName } from '../../names/grammar.js';
import { isOwnField, SHOWN_FIELD } from '../../names/own-fields.js';
import { numberRows } from '../../names/rows.js';
import { itemsOf } from '../../schema/list-items.js';
import { isFile } from '../../validators/file/file.js';

export interface Draft {
  /** What the controls of just this name hold. */
  texts: string[];
  /** By key, or by the index that a row was sent with. */
  parts?: Map<string | number, Draft> | undefined;
  /** A file that was just chosen. */
  upload?: File | undefined;
  /** A file of the value that is edited, while it is not yet the text of a kept upload. */
  stored?: File | undefined;
  /** Whether the value that is edited has no text, so that saving the form would lose it. */
  isUnwritten?: boolean | undefined;
  /** What a typed control's text means, where its validator would read it otherwise. */
  note?: readonly [type: string, shown: string, meant: string] | undefined;
}

export const blankDraft = (): Draft => ({ texts: [] });

export const partOf = (draft: Draft | undefined, key: string | number): Draft | undefined =>
  draft?.parts?.get(key);

export function setPart(draft: Draft, key: string | number, part: Draft): Draft {
  (draft.parts ??= new Map()).set(key, part);
  return part;
}

export const textOf = (draft: Draft | undefined): string => draft?.texts[0] ?? '';

/** The rows of a list in their order, each with its index. Values that were sent with none come last. */
export function rowsOf(draft: Draft | undefined): [index: number, row: Draft][] {
  const rows = [...(draft?.parts ?? [])].filter((row): row is [number, Draft] => typeof row[0] === 'number');
  rows.sort(([a], [b]) => a - b);
  for (const text of draft?.texts ?? [])
    if (text !== '') rows.push([(rows.at(-1)?.[0] ?? -1) + 1, { texts: [text] }]);
  return rows;
}

/** The values of a group of checkboxes, whether they were sent with an index or not. */
export const ticksOf = (draft: Draft | undefined): string[] =>
  rowsOf(draft).flatMap(([, { texts }]) => texts.filter(Boolean));

export type FormInput = FormData | URLSearchParams | Readonly<Record<string, unknown>>;

function entriesOf(input: FormInput, limits: Limits): [name: string, value: unknown][] {
  if (isFormData(input)) return [...input];
  const own = Object.entries(input).filter(([name]) => isOwnField(name));
  const fields = Object.fromEntries(Object.entries(input).filter(([name]) => !isOwnField(name)));
  try {
    return [
      ...Object.entries(encodeForm(fields, { limits })),
      ...own.flatMap(([name, values]) => itemsOf(values).map((value): [string, unknown] => [name, value])),
    ];
  } catch (error) {
    // Input that is too deep has its error already, and its page must still be shown.
    if (error instanceof RangeError) return [];
    throw error;
  }
}

interface Placed {
  readonly path: Path;
  put(draft: Draft): void;
}

function put(draft: Draft, value: unknown): void {
  if (!isFile(value)) draft.texts.push(controlText(value));
  else if (!isEmpty(value)) draft.upload = value;
}

/** The field that an entry is about, and what it adds there. */
function readEntry(name: string, value: unknown): [name: string, put: Placed['put']] | undefined {
  if (!isOwnField(name)) return [name, (draft) => put(draft, value)];
  if (name === SHOWN_FIELD && typeof value === 'string')
    return [value, (draft) => (draft.parts ??= new Map())];
  const [about, ...note] = (name === NOTE_FIELD && readNote(value)) || [];
  return about === undefined ? undefined : [about, (draft) => (draft.note = note as never)];
}

/** What was submitted, in any spelling of the names. What lies past a limit is left out. */
export function draftOfInput(input: FormInput, schema: Node, limits: Limits): Draft {
  const placed: Placed[] = [];
  for (const entry of entriesOf(input, limits).slice(0, limits.fields)) {
    const [name, put] = readEntry(...entry) ?? [];
    const path = name ? parseName(name, limits.depth, schema) : [];
    if (put && path.length && path.length <= limits.depth) placed.push({ path, put });
  }
  if (placed.some(({ path }) => path.includes(NEXT_INDEX))) numberRows(placed, schema);
  const root = blankDraft();
  for (const { path, put } of placed)
    put(path.reduce<Draft>((draft, key) => partOf(draft, key) ?? setPart(draft, key, blankDraft()), root));
  return root;
}
