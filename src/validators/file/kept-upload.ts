// A file as the text of a hidden field: `v1:<name>:<type>:<size>:<bytes>`, with the name and the type
// percent-encoded and the bytes in base64. Pages that are open in a browser hold it, so it never changes.
import { fromByteString, toByteString } from '../../core/byte-string.js';
import { shared } from '../../core/copies.js';

const VERSION = 'v1';

/** Bytes are converted this many at a time, so that no whole copy is made on the way. Base64 has 4 digits for 3. */
const PIECE = 3 * 2 ** 16;
const PIECE_DIGITS = (PIECE / 3) * 4;

/** The text of each file that was read from one. A `File` gives its bytes only to those who can wait. */
export const keptTexts = /* @__PURE__ */ shared('keptTexts', new WeakMap<File, string>());

export type FileFacts = Pick<File, 'name' | 'type' | 'size'>;

export async function writeKeptUpload(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let text = [VERSION, encodeURIComponent(file.name), encodeURIComponent(file.type), bytes.length, ''].join(
    ':',
  );
  for (let at = 0; at < bytes.length; at += PIECE) text += btoa(toByteString(bytes.subarray(at, at + PIECE)));
  return text;
}

/** Gives `undefined` for a text that is broken or cut short. */
export function readKeptUpload(text: string): File | undefined {
  const [version, name = '', type = '', size, base64, extra] = text.split(':', 6);
  if (version !== VERSION || base64 === undefined || extra !== undefined) return undefined;
  try {
    const digits = base64.replace(/[\t\n\f\r ]+/g, '');
    const pieces: Blob[] = [];
    for (let at = 0; at < digits.length; at += PIECE_DIGITS)
      pieces.push(new Blob([fromByteString(atob(digits.slice(at, at + PIECE_DIGITS)))]));
    const file = new File(pieces, decodeURIComponent(name), { type: decodeURIComponent(type) });
    if (String(file.size) !== size) return undefined;
    keptTexts.set(file, text);
    return file;
  } catch {
    return undefined;
  }
}

/** What the start of a text of some length says of its file. The size is at most two bytes too low, whatever it claims. */
export function describeKeptUpload(start: string, length = start.length): FileFacts {
  const label = /^[^:]*:([^:]*):([^:]*):\d*:/.exec(start);
  const size = Math.max(0, Math.floor(((length - (label?.[0].length ?? 0)) * 3) / 4) - 2);
  try {
    return { name: decodeURIComponent(label?.[1] ?? ''), type: decodeURIComponent(label?.[2] ?? ''), size };
  } catch {
    return { name: '', type: '', size };
  }
}
