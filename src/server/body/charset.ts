import { clip } from '../../core/messages.js';
import { RequestError } from '../request-error.js';

/** The standard name of a charset: `latin1` is `windows-1252`, as in a browser. */
export function charsetNamed(label: string): string {
  if (label === 'utf-8' || label === 'UTF-8') return 'utf-8';
  try {
    return new TextDecoder(/^utf-?16$/i.test(label) ? 'utf-16le' : label).encoding;
  } catch {
    throw new RequestError(415, 'unknownCharset', `The charset "${clip(label)}" is not supported: use UTF-8`);
  }
}

const EXACT = { fatal: true, ignoreBOM: true };
const utf8 = /* @__PURE__ */ new TextDecoder('utf-8', EXACT);

export const badEncoding = (charset: string): RequestError =>
  new RequestError(
    400,
    'badEncoding',
    `The request is not valid ${charset}: send UTF-8, or name its charset in Content-Type`,
  );

/** Decodes all the bytes or refuses them: nothing becomes U+FFFD. A leading U+FEFF is kept. */
export function decodeText(bytes: Uint8Array, charset: string): string {
  try {
    if (charset === 'utf-8') return utf8.decode(bytes);
    const decoder = new TextDecoder(charset, EXACT);
    // Without `stream`, Node 20 reads windows-1252 as ISO 8859-1, and so loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw badEncoding(charset);
  }
}

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** The bytes that a text has in UTF-8. */
export const byteLength = (text: string): number =>
  isAscii(text) ? text.length : new TextEncoder().encode(text).length;

/**
 * Takes a byte-order mark off a body, and gives the charset that it marks. UTF-16 with no mark shows in
 * the zero byte of the first character, which is ASCII in JSON and in a URL-encoded form.
 */
export function sniffCharset(bytes: Uint8Array): [rest: Uint8Array, charset?: string] {
  const [first, second, third, fourth] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  const isLittleEndianMark = first === 0xff && second === 0xfe;
  const isUtf32 =
    (first === 0 && second === 0) || ((isLittleEndianMark || second === 0) && third === 0 && fourth === 0);
  if (isUtf32) charsetNamed('utf-32');
  if (first === 0xef && second === 0xbb && third === 0xbf) return [bytes.subarray(3), 'utf-8'];
  if (isLittleEndianMark) return [bytes.subarray(2), 'utf-16le'];
  if (first === 0xfe && second === 0xff) return [bytes.subarray(2), 'utf-16be'];
  if (first === 0) return [bytes, 'utf-16be'];
  return second === 0 ? [bytes, 'utf-16le'] : [bytes];
}

/** A browser fills a hidden field of this name with the charset that it sends the form in. */
export const CHARSET_FIELD = '_charset_';
