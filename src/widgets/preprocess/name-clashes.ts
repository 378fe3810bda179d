// An application may have a helper, filter, macro or method that is named like a widget. It keeps its meaning.
import type { Dialect } from './dialect.js';
import { codeOf, isMark } from './token-lists.js';
import type { Token } from './tokenizer.js';
import { HELPERS } from '../template-helpers.js';

/** Before the name of a widget, or `formfill`, this makes it ours whatever the application has. */
export const PREFIX = 'formtrip_';

/** What the dialects of this package add, so that a call can be left to the application. */
export interface YieldingDialect extends Dialect {
  /** Code that tells, as the template is rendered, whether the application has its own `name` for this path. */
  readonly isTaken?: ((name: string, root: string, keys: readonly string[]) => string) | undefined;
  /** Whether the application has registered `name` by now. */
  readonly isRegistered?: (name: string) => boolean;
  /** Set by `install`: a call that no widget would take may be the application's, so only rendering refuses it. */
  readonly refusesLate?: boolean;
}

/** The call is written beside the widget's HTML, which already has its line breaks. */
function onOneLine(token: Token, dialect: Dialect): Token {
  if (!token.text.includes('\n')) return token;
  if (dialect.syntax === 'handlebars') {
    if (token.kind !== 'string') return token;
    const quote = token.text[0]!;
    return { ...token, text: dialect.literal(token.text.slice(1, -1).replaceAll(`\\${quote}`, quote)) };
  }
  const continued = dialect.syntax === 'javascript' ? '' : '\\n';
  const escapes: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\\\n': continued };
  const piece = token.text.startsWith('`') ? /\$\{[^}]*\}|\\?[^]/g : /\\?[^]/g;
  return { ...token, text: token.text.replace(piece, (found) => escapes[found] ?? found) };
}

/** The same call, spelt so that it is not taken for a widget when a precompiled template is preprocessed again. */
export function applicationCall(written: readonly Token[], dialect: Dialect): string {
  const tokens = written.map((token) => onOneLine(token, dialect));
  if (dialect.syntax === 'handlebars') return `[${tokens[0]!.text}] ${codeOf(tokens.slice(1))}`;
  if (dialect.syntax !== 'liquid')
    return ` (${codeOf(isMark(tokens.at(-1), ';') ? tokens.slice(0, -1) : tokens)}) `;
  const bar = tokens.findIndex((token) => isMark(token, '|'));
  return ` ${codeOf(tokens.slice(0, bar))} | ${HELPERS}_same ${codeOf(tokens.slice(bar))} `;
}
