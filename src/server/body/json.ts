import { malformed } from '../request-error.js';
import { decodeText, sniffCharset } from './charset.js';

const SPACE = /[ \t\n\r]*/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;

// Each of these matches as much as could still become what it is named for.
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{0,4})?/y;
const NUMBER = /-?(?:(?:0|[1-9]\d*)(?:\.\d*)?(?:(?<=\d)[eE][+-]?\d*)?)?/y;
const WORD = /t(?:r(?:ue?)?)?|f(?:a(?:l(?:se?)?)?)?|n(?:u(?:ll?)?)?/y;

/**
 * The index of the first character that cannot be JSON. Engines name it for only some mistakes, each in its
 * own words, and quote the body, which may hold a password.
 */
export function positionOfMistake(text: string): number {
  let at = 0;

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  }

  function takeMark(mark: string): boolean {
    take(SPACE);
    if (text[at] !== mark) return false;
    at++;
    return true;
  }

  function takeRestOfString(): boolean {
    for (take(PLAIN_CHARACTERS); text[at] !== '"'; take(PLAIN_CHARACTERS))
      if (!/^\\([^u]|u.{4})$/.test(take(ESCAPE))) return false;
    return takeMark('"');
  }

  function takeScalar(): boolean {
    if (takeMark('"')) return takeRestOfString();
    const number = take(NUMBER);
    return number ? /\d/.test(number.at(-1)!) : ['true', 'false', 'null'].includes(take(WORD));
  }

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}' && !(takeMark('"') && takeRestOfString() && takeMark(':'))) return at;
    const closer = (takeMark('[') && ']') || (takeMark('{') && '}');
    if (closer && !takeMark(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !takeScalar()) return at;
    while (closers.length && takeMark(closers.at(-1)!)) closers.pop();
    take(SPACE);
    if (!closers.length || !takeMark(',')) return at;
  }
}

function describeMistake(text: string): string {
  const position = positionOfMistake(text);
  let [line, lineStart] = [1, 0];
  for (let end; (end = text.indexOf('\n', lineStart)) >= 0 && end < position; line++) lineStart = end + 1;
  const what = position < text.length ? 'token' : 'end';
  return `unexpected ${what} at position ${position}, line ${line}, column ${position - lineStart + 1}`;
}

export function parseJson(body: Uint8Array, declared: string | undefined): unknown {
  const [bytes, marked] = sniffCharset(body);
  const text = decodeText(bytes, marked ?? declared ?? 'utf-8');
  try {
    return JSON.parse(text);
  } catch {
    if (!text.trim()) throw malformed('The JSON body is empty');
    throw malformed(`The body is not valid JSON (${describeMistake(text)})`);
  }
}
