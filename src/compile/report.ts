// Writes out failures as the plain validator does, but remembers the names and texts that recur.
import { addError, LONG_NAME, toResult } from '../core/issues.js';
import { writeMessage } from '../core/messages.js';
import type { Fault } from '../core/outcome.js';
import { formatName } from '../core/paths.js';
import { DEFAULT_START, scoped } from '../core/run.js';
import type { CommonOptions, Errors, Issue, Params, Result, State } from '../core/types.js';
import { placeFinder, type Place, type Written } from './places.js';

/** A Date or a list may have changed since it was last seen, unless it is frozen. */
function hasSameParams({ names, values }: Written, params: Params): boolean {
  let at = 0;
  for (const name in params) {
    const value = params[name];
    if (name !== names[at] || value !== values[at++]) return false;
    if (typeof value === 'object' && !(Array.isArray(value) && Object.isFrozen(value))) return false;
  }
  return at === names.length;
}

function writeAt(
  place: Place | undefined,
  { code, params, message: template = code }: Fault,
  state: State,
): string {
  const text = writeMessage(template, params, state, code);
  // An application's own function, or the one behind its locale, may answer differently each time.
  if (place && typeof template !== 'function' && !state.locale) {
    const isFixed = typeof template === 'string' && !template.includes('{');
    place.written = { template, text, isFixed, names: Object.keys(params), values: Object.values(params) };
  }
  return text;
}

function messageAt(place: Place | undefined, fault: Fault, state: State): string {
  const written = state.locale ? undefined : place?.written;
  const isSame =
    written &&
    written.template === fault.message &&
    (written.isFixed || hasSameParams(written, fault.params));
  return isSame ? written.text : writeAt(place, fault, state);
}

/** Up to this many issues, comparing their fields is quicker than asking `errors`. */
const FEW = 8;

export type Reporter = (faults: Fault[], state: State) => Result<never>;

/** For the calls of a validator with these options. */
export function createReporter(options: CommonOptions): Reporter {
  const { limits } = scoped(DEFAULT_START, options);
  const placeOf = placeFinder();
  return (faults, state) => {
    if (faults.length > limits.issues) return toResult(faults, { state, limits });
    const errors: Errors = {};
    const issues = new Array<Issue>(faults.length);
    for (let at = 0; at < faults.length; at++) {
      const fault = faults[at]!;
      const place = placeOf(fault.path);
      const field = place ? place.field : formatName(fault.path);
      if (field.length > LONG_NAME) return toResult(faults, { state, limits }, issues.slice(0, at));
      const message = messageAt(place, fault, state);
      let isFirst = at < FEW && field !== '__proto__';
      for (let before = 0; isFirst && before < at; before++) isFirst = issues[before]!.field !== field;
      if (isFirst) errors[field] = [message];
      else addError(errors, field, message);
      issues[at] = { path: fault.path, field, code: fault.code, message, params: fault.params };
    }
    return { ok: false, issues, errors };
  };
}
