import { fail, type Failure } from '../core/outcome.js';
import { unitsFor } from '../core/plainly-valid.js';

export const textLengthMessages = {
  tooShort: ['Please use at least {min} character', 'Please use at least {min} characters'],
  tooLong: ['Please use at most {max} character', 'Please use at most {max} characters'],
} as const;

export const listLengthMessages = {
  tooShort: ['Please give at least {min} item', 'Please give at least {min} items'],
  tooLong: ['Please give at most {max} item', 'Please give at most {max} items'],
} as const;

/** Counts as a person does: code points, and the CR LF that a browser sends for a line break as one. */
export const textLength = (text: string): number => text.replace(/\r\n|[^\0-\uffff]/gu, ' ').length;

export function checkLength(length: number, min = 0, max = Infinity): Failure | undefined {
  if (length < min) return fail('tooShort', { min });
  return length > max ? fail('tooLong', { max }) : undefined;
}

export function checkTextLength(text: string, min = 0, max = Infinity): Failure | undefined {
  if (text.length >= unitsFor(min) && text.length <= max) return undefined;
  // A text has no more characters than code units.
  return checkLength(text.length < min ? text.length : textLength(text), min, max);
}
