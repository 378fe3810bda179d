// Turns the flat names of a form into nested objects and lists. It looks at the names alone, so that what
// it finds holds for every form with the same names.
import { fail, type Failure } from '../core/outcome.js';
import type { Guide } from '../core/paths.js';
import type { Limits, Path } from '../core/types.js';
import type { FieldSet } from './field-set.js';
import { NEXT_INDEX, parseName } from './grammar.js';
import { numberRows, type Numbered } from './rows.js';
import { sentLists, submittedIndices, type SentForm } from './submitted-indices.js';

/** Where the values of a form go. */
export interface Layout {
  /** The data, for the values of the names in their order. */
  fill(values: readonly unknown[]): FieldSet;
  /** The path of each name. */
  readonly paths: readonly Path[];
  /** The lists whose rows only the order of the names tells apart. */
  readonly unevenLists: readonly Path[];
}

interface Branch {
  readonly key: string | number;
  /** The places, in the form, of the values that have just this name. */
  readonly places: number[];
  readonly children: Map<string, Branch>;
  /** Whether its own name had `[]` for its index. */
  isUnnumbered: boolean;
}

type Fill = (values: readonly unknown[], form: SentForm) => unknown;

const newBranch = (key: string | number): Branch => ({
  key,
  places: [],
  children: new Map(),
  isUnnumbered: false,
});

function childOf({ children }: Branch, key: string | number): Branch {
  if (!children.has(String(key))) children.set(String(key), newBranch(key));
  return children.get(String(key))!;
}

const isSingle = ({ children, places }: Branch): boolean => !children.size && places.length === 1;

const valueAt =
  (place: number): Fill =>
  (values) =>
    values[place];

function objectFiller({ children }: Branch, tracksLists: boolean): Fill {
  // A text that has been a key once is quicker as one.
  const keys = [...children.keys()].map((key) => Object.keys({ [key]: 0 })[0]!);
  const fills = [...children.values()].map((child) => filler(child, tracksLists));
  const places = [...children.values()].map((child) => (isSingle(child) ? child.places[0]! : -1));
  // A copy of this has each key as its own, so that even `__proto__` can be assigned to.
  const blank = keys.includes('__proto__')
    ? Object.fromEntries(keys.map((key) => [key, undefined]))
    : undefined;
  return (values, form) => {
    const object: FieldSet = blank ? { ...blank } : {};
    for (let at = 0; at < keys.length; at++) {
      const place = places[at]!;
      object[keys[at]!] = place < 0 ? fills[at]!(values, form) : values[place];
    }
    return object;
  };
}

/** The items with an index come first, in its order. */
function listFiller({ children, places }: Branch, tracksLists: boolean): Fill {
  const items = [...children.values()].sort((a, b) => Number(a.key) - Number(b.key));
  const fills = [...items.map((item) => filler(item, tracksLists)), ...places.map(valueAt)];
  const indices = items.map(({ key }) => Number(key));
  const hasGaps = indices.some((index, at) => index !== at);
  const numbered = items.findLastIndex(({ isUnnumbered }) => !isUnnumbered) + 1;
  // Unticked boxes leave gaps, or are missing at the end of a list of single values.
  const isTracked = items.length > 0 && (tracksLists || hasGaps || !items[0]!.children.size);
  return (values, form) => {
    const list = fills.map((fill) => fill(values, form));
    if (hasGaps) submittedIndices.set(list, indices);
    if (isTracked || list.includes('')) sentLists.set(list, { numbered, form });
    return list;
  };
}

/** A name used both for a value and for a group (`a=1&a.b=2`) gives a list of both, so that neither is lost. */
function filler(branch: Branch, tracksLists: boolean): Fill {
  const { places, children } = branch;
  if (isSingle(branch)) return valueAt(places[0]!);
  if ([...children.values()].every(({ key }) => typeof key === 'number'))
    return listFiller(branch, tracksLists);
  const fillObject = objectFiller(branch, tracksLists);
  if (!places.length) return fillObject;
  return (values, form) => [...places.map((place) => values[place]), fillObject(values, form)];
}

export function layoutOf(names: readonly string[], limits: Limits, guide?: Guide): Layout | Failure {
  const entries: Numbered[] = [];
  for (const name of names) {
    const path = parseName(name, limits.depth, guide);
    if (entries.length >= limits.fields) return fail('tooManyFields', { max: limits.fields });
    if (path.length > limits.depth) return fail('tooDeep', { max: limits.depth });
    entries.push({ path });
  }
  const areUnnumbered = entries.map(({ path }) => path.at(-1) === NEXT_INDEX);
  const unevenLists = numberRows(entries, guide);

  const root = newBranch('');
  entries.forEach(({ path }, place) => {
    const branch = path.reduce(childOf, root);
    branch.places.push(place);
    branch.isUnnumbered = areUnnumbered[place]!;
  });
  const fillRoot = objectFiller(root, !!guide?.tracksLists);
  return {
    fill: (values) => fillRoot(values, { room: limits.fields - names.length }) as FieldSet,
    paths: entries.map(({ path }) => path),
    unevenLists,
  };
}
