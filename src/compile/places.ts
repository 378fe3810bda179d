// The paths at which a validator has failed before, each with its name and its last message.
import { formatName } from '../core/paths.js';
import type { Path, Template } from '../core/types.js';

/** Paths come from input, so what is remembered of them is bounded. */
const MOST_PLACES = 2000;
const LONGEST_KEY = 100;

/** Up to this many keys, comparing each is quicker than a map. */
const FEW = 8;

/** A message, and all that it depended on. */
export interface Written {
  readonly template: Template;
  readonly text: string;
  /** Whether it has no placeholders. */
  readonly isFixed: boolean;
  readonly names: readonly string[];
  readonly values: readonly unknown[];
}

export interface Place {
  readonly key: string | number | undefined;
  readonly field: string;
  written: Written | undefined;
  readonly byIndex: Place[];
  /** The first few with a name for their key, and then the others. */
  readonly first: Place[];
  others: Map<string, Place> | undefined;
}

const newPlace = (path: Path): Place => ({
  key: path.at(-1),
  // The name has been a key once, after which the engine need not hash it again.
  field: Object.keys({ [formatName(path)]: 0 })[0]!,
  written: undefined,
  byIndex: [],
  first: [],
  others: undefined,
});

function childOf({ byIndex, first, others }: Place, key: string | number): Place | undefined {
  if (typeof key === 'number') return byIndex[key];
  for (let at = 0; at < first.length; at++) if (first[at]!.key === key) return first[at];
  return others?.get(key);
}

function addChild(place: Place, key: string | number, child: Place): void {
  if (typeof key === 'number') place.byIndex[key] = child;
  else if (place.first.length < FEW) place.first.push(child);
  else (place.others ??= new Map()).set(key, child);
}

/** Makes a function that finds the place of a path, unless there is no room for it. */
export function placeFinder(): (path: Path) => Place | undefined {
  const root = newPlace([]);
  let count = 0;

  function add(parent: Place, path: Path): Place | undefined {
    const key = path.at(-1)!;
    if (String(key).length > LONGEST_KEY) return undefined;
    const child = newPlace(path);
    addChild(parent, key, child);
    count++;
    return child;
  }

  return (path) => {
    let place: Place | undefined = root;
    for (let at = 0; place && at < path.length; at++)
      place =
        childOf(place, path[at]!) ?? (count < MOST_PLACES ? add(place, path.slice(0, at + 1)) : undefined);
    return place;
  };
}
