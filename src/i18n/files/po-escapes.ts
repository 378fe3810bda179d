// gettext-parser knows only `\n`, `\r` and `\t`, and would keep the digits or the letter of any other escape.
import { Buffer } from 'node:buffer';

const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', v: '\v' };

const BYTE = /\\(?:[0-7]{1,3}|x[\dA-Fa-f]{1,2})/g;

/** The bytes of one character may lie on both sides of a break between two strings. */
const STRING_BREAK = /"\s*"/g;

/** A comment, a run of bytes, or any other escape. */
const PIECE = /^[ \t]*#.*|((?:\\(?:[0-7]{1,3}|x[\dA-Fa-f]{1,2})(?:"\s*"(?=\\))?)+)|\\(u[\dA-Fa-f]{4}|.)/gm;

const toByte = (escape: string): number =>
  escape[1] === 'x' ? parseInt(escape.slice(2), 16) : parseInt(escape.slice(1), 8);

/** What would end a string has to stay escaped. */
const quoted = (text: string): string =>
  text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r');

/** The text of a `.po` file with those escapes written out. `decode` gives the text of bytes in its charset. */
export const resolveEscapes = (text: string, decode: (bytes: Buffer) => string): string =>
  text.replace(PIECE, (piece, bytes?: string, letter = '') => {
    if (bytes) {
      const breaks = bytes.match(STRING_BREAK) ?? [];
      return quoted(decode(Buffer.from(bytes.match(BYTE)!.map(toByte)))) + breaks.join('');
    }
    if (letter.length > 1) return quoted(String.fromCharCode(parseInt(letter.slice(1), 16)));
    return CONTROLS[letter] ?? piece;
  });
