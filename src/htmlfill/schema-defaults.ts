// The option `schema`: the defaults are typed values, which the schema writes.
import { origins } from '../core/origins.js';
import { setOwn } from '../core/own-properties.js';
import { stateWith } from '../core/state.js';
import { isFormData, isObject, isRecord, kindOf } from '../core/type-guards.js';
import { fieldOf, type FieldSet } from '../names/field-set.js';
import type { FillDefaults, Settings } from './options.js';

/** Keeps what the schema has no field for, such as a token, and gives no blank for what the defaults lack. */
function matchKeys(shown: unknown, given: unknown, depth: number): void {
  if (depth === 0 || !isObject(shown) || !origins.has(shown) || !(isRecord(given) || Array.isArray(given)))
    return;
  const [written, typed] = [shown as FieldSet, given as FieldSet];
  // A pipe may have written another object than it was given.
  if (origins.get(shown)!.value !== given) return;
  for (const key of Object.keys(written)) {
    const value = fieldOf(typed, key);
    if (value === undefined && written[key] === '' && !Array.isArray(shown)) delete written[key];
    else matchKeys(written[key], value, depth - 1);
  }
  for (const key of Object.keys(typed)) if (!Object.hasOwn(written, key)) setOwn(written, key, typed[key]);
}

/** What was submitted is text already, and stays as it is. */
export function writtenDefaults(defaults: FillDefaults, settings: Settings): FillDefaults {
  const { schema, state = {}, locale, limits } = settings;
  if (!schema || !isObject(defaults) || isFormData(defaults) || kindOf(defaults) === 'Promise')
    return defaults;
  const value = kindOf(defaults) === 'Map' ? Object.fromEntries(defaults as Map<string, unknown>) : defaults;
  const shown = schema.fromValue(value, locale ? stateWith(state, { locale }) : state);
  matchKeys(shown, value, limits.depth);
  return isObject(shown) ? shown : undefined;
}
