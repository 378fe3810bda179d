// Writes HTML with holes in an engine's language.
import { Condition, Expression, HelperCall, Verbatim, type Html } from '../parts.js';
import type { Dialect } from './dialect.js';

export function writeCode(value: unknown, dialect: Dialect): string {
  if (value instanceof Expression) return value.write();
  if (!(value instanceof HelperCall)) return dialect.literal((value ?? null) as string | null);
  const args = value.args.slice(0, Math.max(1, value.args.findLastIndex((arg) => arg !== undefined) + 1));
  return dialect.call(
    value.helper,
    args.map((arg) => writeCode(arg, dialect)),
  );
}

/** Whether the engine would render the text as it stands, and on the one line. */
function isPlain(text: string, { delimiters, trimsText }: Dialect): boolean {
  if (/[\\\r\n]/.test(text) || (trimsText && text !== text.trim())) return false;
  return !delimiters.some((delimiter) => text.includes(delimiter) || delimiter.startsWith(text.at(-1)!));
}

export function writeHtml(html: Html, dialect: Dialect): string {
  if (typeof html === 'string' && (!html || isPlain(html, dialect))) return html;
  if (html instanceof Verbatim) return html.source;
  if (Array.isArray(html)) return html.map((part: Html) => writeHtml(part, dialect)).join('');
  if (!(html instanceof Condition)) return dialect.output(writeCode(html, dialect));
  const [start, otherwise, end] = dialect.when(writeCode(html.test, dialect));
  const ifTrue = writeHtml(html.ifTrue, dialect);
  return start + ifTrue + (html.ifFalse === '' ? '' : otherwise + writeHtml(html.ifFalse, dialect)) + end;
}
