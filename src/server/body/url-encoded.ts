// `URLSearchParams` parses only UTF-8, turns bad bytes into U+FFFD, and cannot stop at a limit.
import { fromByteString, toByteString } from '../../core/byte-string.js';
import { rememberingNames } from '../remembering-names.js';
import { CHARSET_FIELD, charsetNamed, decodeText, isAscii, sniffCharset } from './charset.js';

const NAMED_CHARSET = /* @__PURE__ */ new RegExp(`(?:^|&)${CHARSET_FIELD}=([\\w-]{1,40})`);

const charsetFieldIn = (text: string): string | undefined =>
  text.includes(CHARSET_FIELD) ? NAMED_CHARSET.exec(text)?.[1] : undefined;

const lenient = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** `text` holds one byte a character. A `%` that starts no escape stays as it is. */
function unescapeBytes(text: string, charset: string): string {
  const bytes = text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return decodeText(fromByteString(bytes), charset);
}

/** The same for what browsers send, escaped UTF-8, which the platform reads faster. */
function unescapeUtf8(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return unescapeBytes(text, 'utf-8');
  }
}

const unescapeUtf8Name = /* @__PURE__ */ rememberingNames(unescapeUtf8);

/** A form's own line breaks are escaped, so those at the very end come from a file or a shell. */
function withoutLastLineBreaks(text: string): string {
  const end = text.trimEnd().length;
  const lineBreak = text.slice(end).search(/[\r\n]/);
  return lineBreak < 0 ? text : text.slice(0, end + lineBreak);
}

/** Reads at most `maxFields` fields, and one more to show that there are too many. */
export function parseUrlEncoded(
  body: Uint8Array,
  declared: string | undefined,
  maxFields: number,
): URLSearchParams {
  const [bytes, marked] = sniffCharset(body);
  const isWide = marked?.startsWith('utf-16');
  const narrow = isWide ? new TextEncoder().encode(decodeText(bytes, marked!)) : bytes;
  const guess = lenient.decode(narrow);
  const isAllAscii = isAscii(guess);
  const text = withoutLastLineBreaks(isAllAscii ? guess : toByteString(narrow)).replaceAll('+', ' ');
  const label = marked ?? declared ?? charsetNamed(charsetFieldIn(text) ?? 'utf-8');
  // The URL standard has no UTF-16 escapes: a page in UTF-16 sends UTF-8.
  const charset = label.startsWith('utf-16') ? 'utf-8' : label;
  const isUsual = isAllAscii && charset === 'utf-8';
  const unescapeName = isUsual ? unescapeUtf8Name : unescapeBytes;
  const unescapeValue = isUsual ? unescapeUtf8 : unescapeBytes;

  const form = new URLSearchParams();
  for (let start = 0, count = 0; start < text.length && count <= maxFields;) {
    const end = text.indexOf('&', start);
    const pair = text.slice(start, end < 0 ? undefined : end);
    start += pair.length + 1;
    if (!pair) continue;
    const equals = pair.indexOf('=');
    const name = equals < 0 ? pair : pair.slice(0, equals);
    form.append(unescapeName(name, charset), unescapeValue(pair.slice(name.length + 1), charset));
    count++;
  }
  return form;
}
