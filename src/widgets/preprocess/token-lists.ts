// Brackets, commas and constants in a list of tokens.
import { Expression } from '../parts.js';
import type { Syntax } from './dialect.js';
import { Mistake } from './template-error.js';
import type { Token } from './tokenizer.js';

const CLOSERS = /* @__PURE__ */ new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

export const isMark = (token: Token | undefined, text: string): boolean =>
  token?.kind === 'mark' && token.text === text;

/** The index after the token at `at`, or after the bracket that closes it. */
export function skip(tokens: readonly Token[], at: number): number {
  const open: Token[] = [];
  do {
    const token = tokens[at++];
    if (!token) throw new Mistake(`this "${open.at(-1)!.text}" is never closed`, open.at(-1)!.start);
    if (token.kind === 'unclosed') throw new Mistake(`this ${token.text[0]} is never closed`, token.start);
    if (token.kind !== 'mark') continue;
    if (CLOSERS.has(token.text)) open.push(token);
    else if (')]}'.includes(token.text) && CLOSERS.get(open.pop()?.text ?? '') !== token.text) {
      throw new Mistake(`unexpected "${token.text}"`, token.start);
    }
  } while (open.length);
  return at;
}

/** Splits at a mark, outside brackets. One may follow the last item. */
export function split(tokens: readonly Token[], separator: string): Token[][] {
  const items: Token[][] = [];
  let start = 0;
  for (let at = 0; at < tokens.length; at = skip(tokens, at)) {
    if (!isMark(tokens[at], separator)) continue;
    if (at === start) throw new Mistake(`unexpected "${separator}"`, tokens[at]!.start);
    items.push(tokens.slice(start, at));
    start = at + 1;
  }
  return start < tokens.length ? [...items, tokens.slice(start)] : items;
}

/** The code on one line, without comments, and with no `}}` for an engine to take for the end of the tag. */
export const codeOf = (tokens: readonly Token[]): string =>
  tokens
    .map(({ text, spaced }, at) =>
      at && (spaced || (text === '}' && isMark(tokens[at - 1], '}'))) ? ` ${text}` : text,
    )
    .join('');

const NULLS: Record<Syntax, readonly string[]> = {
  javascript: ['null', 'undefined'],
  jinja: ['null', 'none'],
  handlebars: ['null', 'undefined'],
  liquid: ['null', 'nil'],
};

/** Two constants in a row, or the `=` or `:` of another argument, mean that a comma is missing. */
function assertJoined(tokens: readonly Token[], syntax: Syntax): void {
  const isConstant = (token?: Token): boolean => token?.kind === 'string' || token?.kind === 'number';
  let isConditional = false;
  for (let at = 0; at < tokens.length; at = skip(tokens, at)) {
    const [token, next] = [tokens[at]!, tokens[at + 1]];
    isConditional ||= isMark(token, '?');
    const isStray =
      isMark(token, '=') || (!isConditional && isMark(next, ':')) || (isConstant(token) && isConstant(next));
    if (isStray && syntax !== 'handlebars') throw new Mistake('a comma is missing before this', token.start);
  }
}

/** A constant as its value, and anything else as an expression. Escapes in a string are left to the engine. */
export function valueOf(tokens: readonly Token[], syntax: Syntax): unknown {
  assertJoined(tokens, syntax);
  const code = codeOf(tokens);
  const isSingle = tokens.length === 1;
  if (isSingle && tokens[0]!.kind === 'string') {
    if (syntax === 'handlebars') return code.slice(1, -1).replaceAll(`\\${code[0]}`, code[0]!);
    if (!code.includes('\\')) return code.slice(1, -1);
  }
  if (/^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,6})?$/.test(code)) return Number(code);
  if (code === 'true' || code === 'false') return code === 'true';
  if (NULLS[syntax].includes(code)) return null;
  const needsBrackets = !isSingle && (syntax === 'javascript' || syntax === 'jinja') && /[^\w$.]/.test(code);
  return new Expression(() => (needsBrackets ? `(${code})` : code));
}
