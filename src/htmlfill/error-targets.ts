// Finds the controls that an error belongs to. It needs no parser, and takes a DOM's controls as they are.
import { addTo } from '../core/add-to.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { formatName } from '../core/paths.js';
import { ANY_INDEX, anyIndexKey, fieldKey, groupKeys, listKey } from '../names/field-key.js';
import { parseName } from '../names/grammar.js';
import { numberRows } from '../names/rows.js';
import { listOfRow } from './unnumbered-rows.js';

export interface Target {
  readonly name: string;
  readonly type: string;
  readonly disabled?: boolean;
  readonly multiple?: boolean;
}

/** Whether the control's place among those of its name tells which value of the list is its own. */
const sendsOneValue = ({ type, multiple }: Target): boolean =>
  !multiple && type !== 'checkbox' && type !== 'radio';

interface Index<T> {
  /** `tags` for `tags[]`. */
  readonly byKey: Map<string, T[]>;
  /** `tags.1` for the second `tags`, and `items.1.qty` for the `items[].qty` of the second row. */
  readonly byPlace: Map<string, T[]>;
  /** `items` and `items.0` for the first visible field in them. */
  readonly byGroup: Map<string, T[]>;
}

/** The keys of the controls in unnumbered rows, with the numbers that a submission of them all would get. */
function rowKeys<T extends Target>(controls: readonly T[], maxDepth: number): Map<T, string> {
  const entries = controls
    .filter(({ name, disabled }) => !disabled && listOfRow(name) !== undefined)
    .map((control) => ({ control, path: parseName(control.name, maxDepth), isBox: !sendsOneValue(control) }));
  numberRows(entries);
  return new Map(entries.map(({ control, path }) => [control, fieldKey(formatName(path))]));
}

function indexKeys<T extends Target>(
  all: readonly T[],
  byName: Map<string, T[]>,
  maxDepth: number,
): Index<T> {
  const index: Index<T> = { byKey: new Map(), byPlace: new Map(), byGroup: new Map() };
  const addGroups = (key: string, controls: T[]): void => {
    if (controls.every(({ type }) => type === 'hidden')) return;
    for (const group of groupKeys(key, maxDepth)) {
      if (!index.byGroup.has(group)) index.byGroup.set(group, controls);
    }
  };
  for (const [name, controls] of byName) {
    const key = fieldKey(name);
    const isRow = key.includes(ANY_INDEX);
    for (const control of controls) addTo(index.byKey, key, control);
    addGroups(key, isRow ? controls.slice(0, 1) : controls);
    const sent = controls.filter(({ disabled }) => !disabled);
    if (!isRow && sent.every(sendsOneValue))
      sent.forEach((control, at) => index.byPlace.set(`${key}.${at}`, [control]));
  }
  for (const [control, place] of rowKeys(all, maxDepth)) {
    addTo(index.byPlace, place, control);
    addGroups(place, [control]);
  }
  return index;
}

/** Gives a function from the name of an error to its controls. */
export function errorTargets<T extends Target>(
  controls: Iterable<T>,
  maxDepth = DEFAULT_LIMITS.depth,
): (name: string) => readonly T[] | undefined {
  const byName = new Map<string, T[]>();
  const all = [...controls];
  for (const control of all) addTo(byName, control.name, control);
  let index: Index<T> | undefined;
  return (name) => {
    if (byName.has(name)) return byName.get(name);
    const key = fieldKey(name);
    const { byKey, byPlace, byGroup } = (index ??= indexKeys(all, byName, maxDepth));
    return (
      byKey.get(key) ??
      byPlace.get(key) ??
      byGroup.get(key) ??
      byPlace.get(listKey(key) ?? key) ??
      byKey.get(listKey(key) ?? anyIndexKey(key))
    );
  };
}
