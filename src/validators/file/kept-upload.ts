// A file as the text of a hidden field: `v1:<name>:<type>:<size>:<bytes>`, with the name and the type
// percent-encoded and the bytes in base64. Pages that are open in a browser hold it, so it never changes.

const VERSION = 'v1';

/** Small enough to be the arguments of one call. */
const CHUNK = 8192;

/** The text of each file that was read from one. A `File` gives its bytes only to those who can wait. */
export const keptTexts = /* @__PURE__ */ new WeakMap<File, string>();

export async function writeKeptUpload(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK));
  return [
    VERSION,
    encodeURIComponent(file.name),
    encodeURIComponent(file.type),
    bytes.length,
    btoa(binary),
  ].join(':');
}

/** Gives `undefined` for a text that is broken or cut short. */
export function readKeptUpload(text: string): File | undefined {
  const [version, name = '', type = '', size, base64, extra] = text.split(':', 6);
  if (version !== VERSION || base64 === undefined || extra !== undefined) return undefined;
  try {
    const binary = atob(base64);
    if (String(binary.length) !== size) return undefined;
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    const file = new File([bytes], decodeURIComponent(name), { type: decodeURIComponent(type) });
    keptTexts.set(file, text);
    return file;
  } catch {
    return undefined;
  }
}
