// The hidden inputs and buttons that formtrip puts into a form. They share one prefix, and never reach a schema.
// Pages that are open in a browser hold them, so their names and meanings never change.
import { isEmpty } from '../core/type-guards.js';
import { withNotesApplied } from './control-notes.js';
import type { Entries } from './form-reader.js';

export const isOwnField = (name: string): boolean => name[0] === '_' && name.startsWith('_ft.');

/**
 * Its value names a field or a row whose controls may all send nothing, as unticked boxes do. That name then
 * counts as sent blank, so that it is neither missing nor given its default.
 */
export const SHOWN_FIELD = '_ft.shown';

/**
 * Its value names the tag of a union that may be left out. While that is blank no branch is chosen, and what is
 * left in their controls does not count.
 */
export const TAG_FIELD = '_ft.tag';

/**
 * Its value names a field that may be left out, but not be empty. Its controls are always sent, so it counts as left
 * out while they are blank.
 */
export const OPTIONAL_FIELD = '_ft.optional';

/** Whether a name is beneath one of some groups, whose names end with their dot. */
function isBeneath(groups: ReadonlySet<string>, name: string, maxDepth: number): boolean {
  for (let depth = 0, end = 0; groups.size && depth < maxDepth; depth++) {
    end = name.indexOf('.', end) + 1;
    if (!end) break;
    if (groups.has(name.slice(0, end))) return true;
  }
  return false;
}

const valuesOf = ({ names, values }: Entries, name: string): Set<unknown> =>
  new Set(values.filter((_, at) => names[at] === name));

function unionsLeftOut(entries: Entries): Set<string> {
  const { names, values } = entries;
  const tags = valuesOf(entries, TAG_FIELD);
  const blankTags = names.filter((name, at) => tags.has(name) && values[at] === '');
  return new Set(blankTags.map((name) => name.slice(0, name.lastIndexOf('.') + 1)));
}

/** Adds a name, and those of the groups and lists that it is in. */
function addWithHolders(names: Set<string>, name: string, maxDepth: number): void {
  const separator = /[.[]/g;
  for (let depth = 0; depth < maxDepth && separator.test(name); depth++)
    names.add(name.slice(0, separator.lastIndex - 1));
  names.add(name);
}

/** A field that is left out gets `undefined`. With no entry at all, the groups and rows that it is in might be lost. */
function withBlanksLeftOut(sent: Entries, maxDepth: number): Entries {
  const optional = valuesOf(sent, OPTIONAL_FIELD);
  if (!optional.size) return sent;
  const filled = new Set<string>();
  sent.names.forEach((name, at) => isEmpty(sent.values[at]) || addWithHolders(filled, name, maxDepth));
  const isLeftOut = (name: string): boolean => optional.has(name) && !filled.has(name);
  const entries: Entries = { names: [], values: [] };
  const seen = new Set<string>();
  sent.names.forEach((name, at) => {
    // A kept upload has two controls, whose names go on after its own.
    const field = [name.slice(0, Math.max(0, name.lastIndexOf('.'))), name].find(isLeftOut);
    if (field && seen.has(field)) return;
    if (field) seen.add(field);
    entries.names.push(field || name);
    entries.values.push(field ? undefined : sent.values[at]);
  });
  return entries;
}

/** The entries as a schema reads them: without our own fields, but with what those say. */
export function withOwnFieldsApplied(sent: Entries, maxDepth: number): Entries {
  if (!sent.names.some(isOwnField)) return sent;
  const noted = withBlanksLeftOut(withNotesApplied(sent), maxDepth);
  const leftOut = unionsLeftOut(noted);
  const entries: Entries = { names: [], values: [] };
  const known = new Set<string>();
  const shown: string[] = [];
  function add(name: string, value: unknown): void {
    entries.names.push(name);
    entries.values.push(value);
    addWithHolders(known, name, maxDepth);
  }

  noted.names.forEach((name, at) => {
    const value = noted.values[at];
    if (!isOwnField(name)) add(name, isBeneath(leftOut, name, maxDepth) ? '' : value);
    else if (name === SHOWN_FIELD && typeof value === 'string' && !isOwnField(value)) shown.push(value);
  });
  // A part comes before what holds it, which then has no need of a blank.
  for (const name of shown.sort((a, b) => b.length - a.length)) if (!known.has(name)) add(name, '');
  return entries;
}
