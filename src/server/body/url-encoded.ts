// `URLSearchParams` parses only UTF-8, turns bad bytes into U+FFFD, and cannot stop at a limit.
import { fromByteString, toByteString } from '../../core/byte-string.js';
import { CHARSET_FIELD, charsetNamed, decodeText, isAscii, sniffCharset } from './charset.js';

const NAMED_CHARSET = /* @__PURE__ */ new RegExp(`(?:^|&)${CHARSET_FIELD}=([\\w-]{1,40})`);

const lenient = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** One byte a character. Browsers send only ASCII, which the platform decodes faster. */
function byteStringOf(bytes: Uint8Array): string {
  const text = lenient.decode(bytes);
  return isAscii(text) ? text : toByteString(bytes);
}

/** `text` holds one byte a character. A `%` that starts no escape stays as it is. */
function unescape(text: string, charset: string): string {
  if (charset === 'utf-8' && !/[%+\x80-\xff]/.test(text)) return text;
  const spaced = text.replaceAll('+', ' ');
  if (charset === 'utf-8' && isAscii(text)) {
    try {
      return decodeURIComponent(spaced);
    } catch {
      // A stray `%`, or bytes that are no UTF-8: the general way tells which.
    }
  }
  const bytes = spaced.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return decodeText(fromByteString(bytes), charset);
}

/** A form's own line breaks are escaped, so one at the very end comes from a file or a shell. */
function withoutLastLineBreak(text: string): string {
  if (!text.endsWith('\n')) return text;
  return text.slice(0, text.endsWith('\r\n') ? -2 : -1);
}

/** Reads at most `maxFields` fields, and one more to show that there are too many. */
export function parseUrlEncoded(
  body: Uint8Array,
  declared: string | undefined,
  maxFields: number,
): URLSearchParams {
  const [bytes, marked] = sniffCharset(body);
  const isWide = marked?.startsWith('utf-16');
  const text = byteStringOf(isWide ? new TextEncoder().encode(decodeText(bytes, marked!)) : bytes);
  const label = marked ?? declared ?? charsetNamed(NAMED_CHARSET.exec(text)?.[1] ?? 'utf-8');
  // The URL standard has no UTF-16 escapes: a page in UTF-16 sends UTF-8.
  const charset = label.startsWith('utf-16') ? 'utf-8' : label;

  const form = new URLSearchParams();
  const pairs = withoutLastLineBreak(text);
  for (let start = 0, count = 0; start < pairs.length && count <= maxFields;) {
    const end = pairs.indexOf('&', start);
    const pair = pairs.slice(start, end < 0 ? undefined : end);
    start += pair.length + 1;
    if (!pair) continue;
    const equals = pair.indexOf('=');
    const name = equals < 0 ? pair : pair.slice(0, equals);
    form.append(unescape(name, charset), unescape(pair.slice(name.length + 1), charset));
    count++;
  }
  return form;
}
