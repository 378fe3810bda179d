// `URLSearchParams` parses only UTF-8, turns bad bytes into U+FFFD, and cannot stop at a limit.
import { CHARSET_FIELD, charsetNamed, decodeText, sniffCharset } from './charset.js';

const PERCENT = 0x25;

const hexDigit = (byte = 0): number =>
  byte >= 0x30 && byte <= 0x39 ? byte - 0x30 : (byte |= 0x20) >= 0x61 && byte <= 0x66 ? byte - 0x57 : NaN;

/** `text` holds one byte a character. A `%` that starts no escape stays as it is. */
function unescape(text: string, charset: string): string {
  if (charset === 'utf-8' && !/[%+\x80-\xff]/.test(text)) return text;
  const bytes = Buffer.from(text, 'latin1');
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    const escaped = byte === PERCENT ? hexDigit(bytes[at + 1]) * 16 + hexDigit(bytes[at + 2]) : NaN;
    if (escaped >= 0) at += 2;
    bytes[length++] = escaped >= 0 ? escaped : byte === 0x2b ? 0x20 : byte;
  }
  return decodeText(bytes.subarray(0, length), charset);
}

/** Reads at most `maxFields` fields, and one more to show that there are too many. */
export function parseUrlEncoded(
  body: Buffer,
  declared: string | undefined,
  maxFields: number,
): URLSearchParams {
  const [bytes, marked] = sniffCharset(body);
  const isWide = marked?.startsWith('utf-16');
  const text = (isWide ? Buffer.from(decodeText(bytes, marked!)) : bytes).toString('latin1');
  const named = new RegExp(`(?:^|&)${CHARSET_FIELD}=([\\w-]{1,40})`).exec(text)?.[1];
  const label = marked ?? declared ?? charsetNamed(named ?? 'utf-8');
  // The URL standard has no UTF-16 escapes: a page in UTF-16 sends UTF-8.
  const charset = label.startsWith('utf-16') ? 'utf-8' : label;

  const form = new URLSearchParams();
  // A form's own line breaks are escaped, so one at the very end comes from a file or a shell.
  const pairs = text.slice(0, text.endsWith('\r\n') ? -2 : text.endsWith('\n') ? -1 : undefined);
  for (let start = 0, count = 0; start < pairs.length && count <= maxFields;) {
    const end = pairs.indexOf('&', start);
    const pair = pairs.slice(start, end < 0 ? undefined : end);
    start += pair.length + 1;
    if (!pair) continue;
    const [name = ''] = pair.split('=', 1);
    form.append(unescape(name, charset), unescape(pair.slice(name.length + 1), charset));
    count++;
  }
  return form;
}
