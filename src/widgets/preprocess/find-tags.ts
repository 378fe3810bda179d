// The search for tags that the dialects share.
import type { Syntax, TemplateTag } from './dialect.js';
import { endOfJinjaRegex, endOfString, endOfTemplate } from './tokenizer.js';

export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Eta knows no regular expressions. From a quote it goes on after the next string that it finds on one line. */
function endOfEtaString(source: string, at: number): number {
  const quote = source[at]!;
  const string = new RegExp(`${quote}(?:[^${quote}\\\\\\r\\n]|\\\\[\\w\\s\\\\'"\`])*${quote}`, 'g');
  string.lastIndex = at;
  return string.test(source) ? string.lastIndex : -1;
}

/** The offset after the character at `at`, or after the string or the like that it starts; -1 if that never ends. */
function stepOver(source: string, at: number, syntax: Syntax): number {
  const character = source[at];
  if (character === '"' || character === "'")
    return syntax === 'javascript' ? endOfEtaString(source, at) : endOfString(source, at, syntax);
  if (syntax === 'javascript' && character === '`') return endOfTemplate(source, at);
  if (syntax === 'javascript' && source.startsWith('/*', at)) return source.indexOf('*/', at + 2);
  if (syntax === 'handlebars' && character === '[') return Math.max(source.indexOf(']', at), at) + 1;
  const isRegex =
    syntax === 'jinja' && source.startsWith('r/', at) && !/[\w$\x80-\uffff]/.test(source[at - 1]!);
  return isRegex ? endOfJinjaRegex(source, at) : at + 1;
}

/** Where `close` first stands outside strings, or -1. Without a syntax, strings do not hide it. */
function findClose(source: string, from: number, close: string, syntax?: Syntax): number {
  if (!syntax) return source.indexOf(close, from);
  // In Jinja, the ends of two nested objects look like the end of the tag.
  let braces = 0;
  for (let at = from; at >= 0 && at < source.length;) {
    const character = source[at];
    if (braces && character === '}') braces--;
    else if (source.startsWith(close, at)) return at;
    else if (syntax === 'jinja' && character === '{') braces++;
    at = stepOver(source, at, syntax);
  }
  return -1;
}

/** How a tag that has been opened goes on. */
export interface TagShape {
  readonly kind: TemplateTag['kind'];
  readonly close: string;
  /** The characters that trim white space when they stand before `close`. */
  readonly trimMarks?: string;
  /** Set where a string can hold the closing delimiter. */
  readonly syntax?: Syntax;
}

/**
 * Finds each opening delimiter, and the end of its tag. A tag that is never closed runs to the end.
 * `endOfBlock` gives the end of the raw block or comment block that a tag starts, if it starts one.
 */
export function* findTags(
  source: string,
  opening: RegExp,
  shapeOf: (open: RegExpExecArray) => TagShape,
  endOfBlock?: (tag: TemplateTag, code: string) => number | undefined,
): Generator<TemplateTag> {
  for (let open; (open = opening.exec(source));) {
    const { kind, close, trimMarks = '', syntax } = shapeOf(open);
    const codeStart = opening.lastIndex;
    const found = findClose(source, codeStart, close, syntax);
    const isTrimmed = found > codeStart && trimMarks.includes(source[found - 1]!);
    const [codeEnd, end] =
      found < 0 ? [source.length, source.length] : [found - +isTrimmed, found + close.length];
    const tag = { kind, start: open.index, codeStart, codeEnd, end };
    const blockEnd =
      kind === 'statement' ? endOfBlock?.(tag, source.slice(codeStart, codeEnd).trim()) : undefined;
    yield blockEnd === undefined ? tag : { ...tag, kind: 'verbatim', end: blockEnd };
    opening.lastIndex = blockEnd ?? end;
  }
}

/** The end of a block. `marks` matches its opening and closing tags; its first group is set for a closing one. */
export function findBlockEnd(source: string, from: number, marks: RegExp): number {
  marks.lastIndex = from;
  for (let depth = 1, mark; (mark = marks.exec(source));) {
    depth += mark[1] ? -1 : 1;
    if (!depth) return marks.lastIndex;
  }
  return source.length;
}

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string literal with backslash escapes, in which no delimiter can be seen. */
export function stringLiteral(text: string, delimiters: readonly string[]): string {
  const hidden = [...delimiters.map(escapePattern), "['\\\\\\r\\n\\u2028\\u2029]"].join('|');
  return `'${text.replace(new RegExp(hidden, 'g'), (found) => found.replace(/[^]/g, unicodeEscape))}'`;
}
