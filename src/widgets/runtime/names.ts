// The names and ids of paths whose keys are known only when the template is rendered.
import { controlText } from '../../html/control-text.js';
import { escapeHtml } from '../../html/escape.js';
import { fieldId } from '../../html/ids.js';

/** The steps of the first rows are made once. */
const ROWS = 64;
const NAME_STEPS = /* @__PURE__ */ Array.from({ length: ROWS }, (_, at) => `[${at}]`);
const ID_STEPS = /* @__PURE__ */ Array.from({ length: ROWS }, (_, at) => `-${at}`);

/** A proxy and a `for … in` loop give an index as a string. */
function step(key: unknown): string {
  if (typeof key === 'number') return NAME_STEPS[key] ?? `[${key}]`;
  const text = controlText(key);
  return text < 'A' && /^\d{1,15}$/.test(text) ? `[${text}]` : `.${text}`;
}

/** A field's label, control and error ask for one name in turn, and a string is quick as a key from its second use. */
let lastKeys: readonly unknown[] = [];
let lastName = '';

export function name(...keys: unknown[]): string {
  let isLast = keys.length === lastKeys.length;
  for (let at = 0; isLast && at < keys.length; at++)
    isLast = keys[at] === lastKeys[at] && typeof keys[at] !== 'object';
  if (isLast) return lastName;
  let text = controlText(keys[0]);
  for (let at = 1; at < keys.length; at++) text += step(keys[at]);
  lastKeys = keys;
  return (lastName = text);
}

export const nameStep = (key: unknown): string =>
  typeof key === 'number' ? step(key) : escapeHtml(step(key));

export const idStep = (key: unknown): string =>
  (typeof key === 'number' && ID_STEPS[key]) || fieldId(`a.${controlText(key)}`).slice(1);
