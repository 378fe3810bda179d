// Moves a row to another name and id, with all that is in it.
import { BUTTONS, MARKS } from '../../html/generated-form.js';
import { NOTE_FIELD, readNote, writeNote } from '../../names/control-notes.js';
import { OPTIONAL_FIELD, SHOWN_FIELD, TAG_FIELD } from '../../names/own-fields.js';
import { selectorOf } from './marks.js';

export interface Naming {
  readonly name: string;
  readonly id: string;
}

const WITH_NAME = [
  'name',
  MARKS.field,
  MARKS.label,
  MARKS.error,
  MARKS.row,
  MARKS.rows,
  MARKS.context,
  MARKS.tag,
];
const WITH_IDS = ['id', 'for', 'aria-describedby', 'aria-labelledby', 'aria-controls', 'list'];

/** The controls whose value is the name of a field. */
const NAMING_CONTROLS: readonly string[] = [
  BUTTONS.add,
  BUTTONS.remove,
  BUTTONS.removeFile,
  OPTIONAL_FIELD,
  SHOWN_FIELD,
  TAG_FIELD,
];

/** The matches in an element, with those among the buttons that are not on offer. */
export function everyMatch(parent: ParentNode, selector: string): Element[] {
  const spares = [...parent.querySelectorAll<HTMLTemplateElement>(selectorOf('spare'))];
  return [parent, ...spares.map(({ content }) => content)].flatMap((each) => [
    ...each.querySelectorAll(selector),
  ]);
}

const moved = (text: string, from: string, to: string, separators: string): string =>
  text.startsWith(from) && separators.includes(text.charAt(from.length))
    ? to + text.slice(from.length)
    : text;

function change(element: Element, attribute: string, convert: (text: string) => string): void {
  const text = element.getAttribute(attribute);
  const next = text && convert(text);
  if (next !== text) element.setAttribute(attribute, next!);
}

export function rename(row: Element, from: Naming, to: Naming): void {
  const movedName = (name: string): string => moved(name, from.name, to.name, '.[');
  const movedIds = (ids: string): string => ids.replace(/\S+/g, (id) => moved(id, from.id, to.id, '-'));
  function movedNote(text: string): string {
    const note = readNote(text);
    return note ? writeNote([movedName(note[0]), note[1], note[2], note[3]]) : text;
  }

  for (const element of [row, ...everyMatch(row, '*')]) {
    const name = element.getAttribute('name') ?? '';
    if (NAMING_CONTROLS.includes(name)) change(element, 'value', movedName);
    if (name === NOTE_FIELD) change(element, 'value', movedNote);
    for (const attribute of WITH_NAME) change(element, attribute, movedName);
    for (const attribute of WITH_IDS) change(element, attribute, movedIds);
  }
}
