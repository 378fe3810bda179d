import { toAscii } from './ascii.js';

/** Accents, the Hindi dot below, and the hamza, vowels and stretching stroke of Arabic: all are often left out. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|\u093c|[\u064b-\u0655]|\u0640/g;

/** Makes text comparable: ASCII digits, upper case, no accents, and `p.m.` as one word. */
export const fold = (text: string): string =>
  toAscii(text)
    .toUpperCase()
    .normalize('NFD')
    .replace(OPTIONAL_MARKS, '')
    .normalize()
    // Hebrew and Hindi have their own marks for an abbreviation.
    .replace(/[\u05f3\u0970]/g, '.')
    .replace(/(\D)\.(?=\p{L})|\b([AP])\. (?=M\b)/gu, '$1$2');

export const wordsOf = (folded: string): string[] => folded.match(/[\p{L}\p{M}]+/gu) ?? [];
