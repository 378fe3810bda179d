// Writes out failures as the plain validator does, but remembers the names and texts that recur.
import { addError, LONG_NAME, toResult } from '../core/issues.js';
import { writeMessage } from '../core/messages.js';
import type { Fault } from '../core/outcome.js';
import { formatName } from '../core/paths.js';
import type { Run } from '../core/run.js';
import type { Errors, Issue, Params, Path, Result, State, Template } from '../core/types.js';

/** Paths come from input, so what is remembered of them is bounded. */
const MOST_NAMES = 2000;
const LONGEST_KEY = 100;

interface Place {
  readonly field: string;
  readonly byKey: Map<string, Place>;
  readonly byIndex: Place[];
  /** The last message written here, and all that it depended on. */
  template: Template | undefined;
  names: string[];
  values: unknown[];
  text: string;
}

/** A Date or a list may have changed since it was last seen, unless it is frozen. */
function hasSameParams({ names, values }: Place, params: Params): boolean {
  let at = 0;
  for (const name in params) {
    const value = params[name];
    if (name !== names[at] || value !== values[at++]) return false;
    if (typeof value === 'object' && !(Array.isArray(value) && Object.isFrozen(value))) return false;
  }
  return at === names.length;
}

function messageAt(place: Place, { code, params, message: template = code }: Fault, state: State): string {
  // An application's own function, or the one behind its locale, may answer differently each time.
  if (typeof template === 'function' || state.locale) return writeMessage(template, params, state, code);
  if (place.template !== template || !hasSameParams(place, params)) {
    place.text = writeMessage(template, params, state, code);
    place.template = template;
    place.names = Object.keys(params);
    place.values = Object.values(params);
  }
  return place.text;
}

/** The name has been a key once, after which the engine need not hash it again. */
const newPlace = (path: Path): Place => ({
  field: Object.keys({ [formatName(path)]: 0 })[0]!,
  byKey: new Map(),
  byIndex: [],
  template: undefined,
  names: [],
  values: [],
  text: '',
});

/** Up to this many issues, comparing their fields is quicker than asking `errors`. */
const FEW = 8;

export function createReporter(): (faults: Fault[], run: Run) => Result<never> {
  const root = newPlace([]);
  let remembered = 0;

  function placeOf(path: Path): Place {
    let place = root;
    for (let at = 0; at < path.length; at++) {
      const key = path[at]!;
      let child = typeof key === 'number' ? place.byIndex[key] : place.byKey.get(key);
      if (!child) {
        if (remembered >= MOST_NAMES || String(key).length > LONGEST_KEY) return newPlace(path);
        remembered++;
        child = newPlace(path.slice(0, at + 1));
        if (typeof key === 'number') place.byIndex[key] = child;
        else place.byKey.set(key, child);
      }
      place = child;
    }
    return place;
  }

  return (faults, run) => {
    if (faults.length > run.limits.issues) return toResult(faults, run);
    const errors: Errors = {};
    const issues = new Array<Issue>(faults.length);
    for (let at = 0; at < faults.length; at++) {
      const fault = faults[at]!;
      const place = placeOf(fault.path);
      const { field } = place;
      if (field.length > LONG_NAME) return toResult(faults, run, issues.slice(0, at));
      const message = messageAt(place, fault, run.state);
      let isFirst = at < FEW && field !== '__proto__';
      for (let before = 0; isFirst && before < at; before++) isFirst = issues[before]!.field !== field;
      if (isFirst) errors[field] = [message];
      else addError(errors, field, message);
      issues[at] = { path: fault.path, field, code: fault.code, message, params: fault.params };
    }
    return { ok: false, issues, errors };
  };
}
