import { isUtf8 } from 'node:buffer';
import { clip } from '../../core/messages.js';
import { RequestError } from '../request-error.js';

/** The standard name of a charset: `latin1` is `windows-1252`, as in a browser. */
export function charsetNamed(label: string): string {
  try {
    return new TextDecoder(/^utf-?16$/i.test(label) ? 'utf-16le' : label).encoding;
  } catch {
    throw new RequestError(415, 'unknownCharset', `The charset "${clip(label)}" is not supported: use UTF-8`);
  }
}

/** Decodes all the bytes or refuses them: nothing becomes U+FFFD. A leading U+FEFF is kept. */
export function decodeText(bytes: Buffer, charset: string): string {
  if (charset === 'utf-8' && isUtf8(bytes)) return bytes.toString();
  try {
    const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
    // Without `stream`, Node 20 reads windows-1252 as ISO 8859-1, and so loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new RequestError(
      400,
      'badEncoding',
      `The request is not valid ${charset}: send UTF-8, or name its charset in Content-Type`,
    );
  }
}

/**
 * Takes a byte-order mark off a body, and gives the charset that it marks. UTF-16 with no mark shows in
 * the zero byte of the first character, which is ASCII in JSON and in a URL-encoded form.
 */
export function sniffCharset(bytes: Buffer): [rest: Buffer, charset?: string] {
  const start = bytes.toString('hex', 0, 4);
  if (/^(0000|fffe0000|..000000)/.test(start)) charsetNamed('utf-32');
  if (start.startsWith('efbbbf')) return [bytes.subarray(3), 'utf-8'];
  if (start.startsWith('fffe')) return [bytes.subarray(2), 'utf-16le'];
  if (start.startsWith('feff')) return [bytes.subarray(2), 'utf-16be'];
  return bytes[0] === 0 ? [bytes, 'utf-16be'] : bytes[1] === 0 ? [bytes, 'utf-16le'] : [bytes];
}

/** A browser fills a hidden field of this name with the charset that it sends the form in. */
export const CHARSET_FIELD = '_charset_';
