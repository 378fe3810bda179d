// Finds the controls that an error belongs to. It needs no parser, and takes a DOM's controls as they are.
import { addTo } from '../core/add-to.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { ANY_INDEX, anyIndexKey, fieldKey, groupKeys, listKey } from '../names/field-key.js';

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
  /** `tags.1` for the second `tags`, and `items.1.qty` for the second `items[].qty`. */
  readonly byPlace: Map<string, T[]>;
  /** `items` and `items.0` for the first visible field in them. */
  readonly byGroup: Map<string, T[]>;
}

function indexKeys<T extends Target>(byName: Map<string, T[]>, maxDepth: number): Index<T> {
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
    if (!sent.every(sendsOneValue)) continue;
    sent.forEach((control, at) => {
      const place = isRow ? key.replaceAll(ANY_INDEX, `${at}`) : `${key}.${at}`;
      index.byPlace.set(place, [control]);
      if (isRow) addGroups(place, [control]);
    });
  }
  return index;
}

/** Gives a function from the name of an error to its controls. */
export function errorTargets<T extends Target>(
  controls: Iterable<T>,
  maxDepth = DEFAULT_LIMITS.depth,
): (name: string) => readonly T[] | undefined {
  const byName = new Map<string, T[]>();
  for (const control of controls) addTo(byName, control.name, control);
  let index: Index<T> | undefined;
  return (name) => {
    if (byName.has(name)) return byName.get(name);
    const key = fieldKey(name);
    const { byKey, byPlace, byGroup } = (index ??= indexKeys(byName, maxDepth));
    return (
      byKey.get(key) ?? byPlace.get(key) ?? byGroup.get(key) ?? byKey.get(listKey(key) ?? anyIndexKey(key))
    );
  };
}
