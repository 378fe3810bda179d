// A typed control has a notation of its own, which a few validators would misread: to a German number, the
// `1.125` of a number input is 1125. Beside such a control stands a hidden note that says what its value means.
// Pages that are open in a browser hold these notes, so their form never changes.
import type { Entries } from './form-reader.js';

export const NOTE_FIELD = '_ft.note';

/** `shown` is what the control held, and `meant` is the same value as the validator reads it. */
export type Note = [name: string, type: string, shown: string, meant: string];

export const writeNote = (note: Note): string => JSON.stringify(note);

export function readNote(text: unknown): Note | undefined {
  try {
    const note: unknown = JSON.parse(text as string);
    const isNote = Array.isArray(note) && note.length === 4 && note.every((part) => typeof part === 'string');
    return isNote ? (note as Note) : undefined;
  } catch {
    return undefined;
  }
}

/** The entries without the notes, and with the values that those are about as their validators read them. */
export function withNotesApplied(entries: Entries): Entries {
  const { names, values } = entries;
  if (!names.includes(NOTE_FIELD)) return entries;
  const meanings = new Map<string, string>();
  const numberInputs = new Set<string>();
  names.forEach((field, at) => {
    const note = field === NOTE_FIELD && readNote(values[at]);
    if (!note) return;
    const [name, type, shown, meant] = note;
    meanings.set(`${name}=${shown}`, meant);
    if (type === 'number' || type === 'range') numberInputs.add(name);
  });

  function meaningOf(name: string, value: unknown): unknown {
    if (typeof value !== 'string' || value === '') return value;
    // What a person has changed in a number input is a number, in whatever language.
    const asNumber = numberInputs.has(name) && Number.isFinite(Number(value)) ? Number(value) : value;
    return meanings.get(`${name}=${value}`) ?? asNumber;
  }

  const places = [...names.keys()].filter((at) => names[at] !== NOTE_FIELD);
  return {
    names: places.map((at) => names[at]!),
    values: places.map((at) => meaningOf(names[at]!, values[at])),
  };
}
