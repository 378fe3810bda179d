// Cuts the code of one tag into tokens. It knows only as much of each language as it takes to find where an
// argument ends; the engine parses the arguments themselves.
import type { Syntax } from './dialect.js';

export interface Token {
  /** A `pattern` is a regular expression or a template literal. An `unclosed` one of these, or string, runs to the end. */
  readonly kind: 'name' | 'number' | 'string' | 'pattern' | 'mark' | 'unclosed';
  readonly text: string;
  readonly start: number;
  /** Whether white space or a comment comes before it. */
  readonly spaced: boolean;
}

const SPACE = /\s+/y;
const NUMBER = /\d+(?:\.\d+)?(?![\w$])/y;
const WORD = /[\w$\u0080-\u009f\u00a1-\uffff]+/y;
const DASHED_WORD = /[\w$?@:\u0080-\u009f\u00a1-\uffff-]+/y;
const LIQUID_WORD = /[\w?\u0080-\u009f\u00a1-\uffff-]+/y;
const OPERATOR = /\?\.(?!\d)|\.\.\.|[=!<>]==?|[+*]=|=>|\|\|/y;
const WORDS = { javascript: WORD, jinja: WORD, handlebars: DASHED_WORD, liquid: LIQUID_WORD };

function endOfMatch(pattern: RegExp, code: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(code) ? pattern.lastIndex : 0;
}

/** The offset after the string that starts at `at`, or -1. In Handlebars a backslash escapes only the quote. */
export function endOfString(code: string, at: number, syntax: Syntax): number {
  const quote = code[at];
  while (++at < code.length) {
    if (code[at] === quote) return at + 1;
    if (code[at] === '\\' && (syntax !== 'handlebars' || code[at + 1] === quote)) at++;
  }
  return -1;
}

/** The offset after the template literal that starts at `at`, or -1. */
export function endOfTemplate(code: string, at: number): number {
  const open = ['`'];
  while (open.length && ++at < code.length) {
    const character = code[at]!;
    if (open.at(-1) === '`') {
      if (character === '\\') at++;
      else if (character === '`') open.pop();
      else if (code.startsWith('${', at)) open.push(code[++at]!);
    } else if (character === '{' || character === '`') open.push(character);
    else if (character === '}') open.pop();
    else if (character === '"' || character === "'") {
      at = endOfString(code, at, 'javascript') - 1;
      if (at < 0) return -1;
    }
  }
  return open.length ? -1 : at + 1;
}

function endOfRegex(code: string, at: number): number {
  let inClass = false;
  while (++at < code.length) {
    if (code[at] === '\\') at++;
    else if (code[at] === '[' || code[at] === ']') inClass = code[at] === '[';
    else if (code[at] === '/' && !inClass) return at + 1;
  }
  return -1;
}

/** The offset after the `r/…/` of Nunjucks that starts at `at`, or -1. Any slash with no backslash before it ends it. */
export function endOfJinjaRegex(code: string, at: number): number {
  return endOfMatch(/r\/[^]*?(?<!\\)\//y, code, at) || -1;
}

function endOfComment(code: string, at: number): number {
  const close = code.startsWith('//', at) ? '\n' : code.startsWith('/*', at) ? '*/' : undefined;
  if (!close) return 0;
  const found = code.indexOf(close, at + 2);
  return found < 0 ? code.length : found + close.length;
}

function read(code: string, at: number, syntax: Syntax, previous?: Token): [Token['kind'], number] {
  const character = code[at];
  if (character === '"' || character === "'") return ['string', endOfString(code, at, syntax)];
  if (syntax === 'javascript') {
    if (character === '`') return ['pattern', endOfTemplate(code, at)];
    const followsValue = previous && (previous.kind !== 'mark' || /^[)\]}]$/.test(previous.text));
    if (character === '/' && !followsValue) return ['pattern', endOfRegex(code, at)];
  }
  if (syntax === 'jinja' && code.startsWith('r/', at)) return ['pattern', endOfJinjaRegex(code, at)];
  if (syntax === 'handlebars' && character === '[') return ['pattern', code.indexOf(']', at) + 1 || -1];
  const number = endOfMatch(NUMBER, code, at);
  const word = endOfMatch(WORDS[syntax], code, at);
  if (number || word) return number >= word ? ['number', number] : ['name', word];
  return ['mark', endOfMatch(OPERATOR, code, at) || at + 1];
}

/** `offset` is where the code starts in its file. */
export function tokenize(code: string, offset: number, syntax: Syntax): Token[] {
  const tokens: Token[] = [];
  let spaced = false;
  for (let at = 0; at < code.length;) {
    const skipped = endOfMatch(SPACE, code, at) || (syntax === 'javascript' && endOfComment(code, at));
    if (skipped) {
      [at, spaced] = [skipped, true];
      continue;
    }
    const [kind, found] = read(code, at, syntax, tokens.at(-1));
    const end = found < 0 ? code.length : found;
    tokens.push({
      kind: found < 0 ? 'unclosed' : kind,
      text: code.slice(at, end),
      start: offset + at,
      spaced,
    });
    [at, spaced] = [end, false];
  }
  return tokens;
}
