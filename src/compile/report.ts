// Writes out failures as the plain validator does, but remembers the names and texts that recur.
import type { Run } from '../core/definition.js';
import { addError, toResult } from '../core/issues.js';
import { writeMessage } from '../core/messages.js';
import { formatName } from '../core/names.js';
import type { Fault } from '../core/outcome.js';
import type { Errors, Issue, Params, Path, Result, State, Template } from '../core/types.js';

/** Paths come from input, so what is remembered of them is bounded. */
const MOST_NAMES = 2000;
const LONGEST_KEY = 100;

interface Place {
  readonly field: string;
  readonly children: Map<string | number, Place>;
  /** The last message written here, and all that it depended on. */
  last?: { template: Template; params: Params; text: string };
}

/** A Date or a list may have changed since it was last seen, unless it is frozen. */
function isSame(a: Params, b: Params): boolean {
  for (const name in a) {
    const value = a[name];
    if (value !== b[name] || (typeof value === 'object' && !(Array.isArray(value) && Object.isFrozen(value))))
      return false;
  }
  for (const name in b) if (a[name] !== b[name]) return false;
  return true;
}

function messageAt(place: Place, { code, params, message: template = code }: Fault, state: State): string {
  // An application's own function, or the one behind its locale, may answer differently each time.
  if (typeof template === 'function' || state.locale) return writeMessage(template, params, state, code);
  const { last } = place;
  if (last?.template === template && isSame(params, last.params)) return last.text;
  const text = writeMessage(template, params, state, code);
  place.last = { template, params: { ...params }, text };
  return text;
}

export function createReporter(): (faults: Fault[], run: Run) => Result<never> {
  const newPlace = (path: Path): Place => ({ field: formatName(path), children: new Map() });
  const root = newPlace([]);
  let remembered = 0;

  function placeOf(path: Path): Place {
    let place = root;
    for (let at = 0; at < path.length; at++) {
      const key = path[at]!;
      let child = place.children.get(key);
      if (!child) {
        if (remembered >= MOST_NAMES || String(key).length > LONGEST_KEY) return newPlace(path);
        remembered++;
        place.children.set(key, (child = newPlace(path.slice(0, at + 1))));
      }
      place = child;
    }
    return place;
  }

  return (faults, run) => {
    if (faults.length > run.limits.issues) return toResult(faults, run);
    const errors: Errors = {};
    const issues = faults.map((fault): Issue => {
      const { path, code, params } = fault;
      const place = placeOf(path);
      const message = messageAt(place, fault, run.state);
      addError(errors, place.field, message);
      return { path, field: place.field, code, message, params };
    });
    return { ok: false, issues, errors };
  };
}
