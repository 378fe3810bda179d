// What a checkbox's value means.
import { isEmpty } from '../core/type-guards.js';

/** The words for no, and what a script sends when it has nothing. A box may have any other text as its value. */
const NO = /^(?:|0+(?:\.0+)?|false|f|off|no|n|null|undefined|NaN)$/i;

function isOn(input: unknown): boolean | undefined {
  if (typeof input === 'string') return !NO.test(input.trim());
  if (isEmpty(input)) return false;
  return ['boolean', 'number', 'bigint'].includes(typeof input) ? !!input : undefined;
}

/** Of several values, as from a hidden field and its box, one yes is enough. An object is neither a yes nor a no. */
export function isTicked(input: unknown): boolean | undefined {
  if (!Array.isArray(input)) return isOn(input);
  const answers = Object.values(input).map(isOn);
  return answers.includes(undefined) ? undefined : answers.includes(true);
}
