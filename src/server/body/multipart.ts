// The platform's parser knows no charset but UTF-8, hides bad bytes, and has no limit on fields.
// Busboy's Dicer gives the parts as bytes.
import { Dicer } from '@fastify/busboy';
import { isKeptUpload, type RequestLimits } from '../limits.js';
import { malformed, tooLarge, type RequestError } from '../request-error.js';
import { CHARSET_FIELD, charsetNamed, decodeText } from './charset.js';
import { declaredCharset, parseMediaType } from './media-type.js';

interface Part {
  /** One byte a character. */
  headers: Partial<Record<string, string[]>>;
  chunks: Buffer[];
}

const broken = (cause: string): RequestError => malformed(`The multipart body is broken: ${cause}`);

/** Ends the body after `count` parts, so that the rest costs nothing. */
function firstParts(body: Buffer, boundary: string, count: number): Buffer {
  const delimiter = Buffer.from(`\r\n--${boundary}`);
  let at = body.indexOf(delimiter.subarray(2));
  for (let found = 0; found < count && at >= 0; found++) at = body.indexOf(delimiter, at + 1);
  return at < 0 ? body : Buffer.concat([body.subarray(0, at + delimiter.length), Buffer.from('--\r\n')]);
}

function split(body: Buffer, boundary: string): Promise<Part[]> {
  return new Promise((resolve, reject) => {
    const parts: Part[] = [];
    const fail = (): void => reject(broken('it does not end with its boundary'));
    const dicer = new Dicer({ boundary });
    dicer.on('part', (stream) => {
      const part: Part = { headers: {}, chunks: [] };
      parts.push(part);
      stream.on('header', (headers) => (part.headers = headers));
      stream.on('data', (chunk) => part.chunks.push(chunk as Buffer)).on('error', fail);
    });
    // Dicer may finish before the last parts have flowed, and on some broken bodies it never finishes.
    // All of its work is done in ticks, so it is over by the next turn of the event loop.
    let finished = false;
    dicer.on('finish', () => (finished = true)).on('error', fail);
    dicer.end(body);
    setImmediate(() => (finished ? resolve(parts) : fail()));
  });
}

/** Browsers write a quote in a name as `%22` and leave a backslash as it is; other clients write `\"`. */
function parameterOf(disposition: string, name: string, charset: string): string | undefined {
  const pattern = /;\s*([^\s=;]+)=(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;]*))/g;
  const found = new Map<string, string>();
  for (const [, key, quoted, bare] of disposition.matchAll(pattern))
    found.set(key!.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare!.trim());
  const [, label, extended] = /^([\w-]+)'[^']*'(.*)$/.exec(found.get(`${name}*`) ?? '') ?? [];
  const text = extended ?? found.get(name);
  if (text === undefined) return undefined;
  const escapes = label ? /%([\da-f]{2})/gi : /%(22|0D|0A)/g;
  const bytes = text.replace(escapes, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return decodeText(Buffer.from(bytes, 'latin1'), label ? charsetNamed(label) : charset);
}

const dispositionOf = ({ headers }: Part): string => headers['content-disposition']?.[0] ?? '';

/** Reads at most `limits.fields` fields, and one more to show that there are too many. */
export async function parseMultipart(
  body: Buffer,
  boundary: string | null,
  declared: string | undefined,
  limits: RequestLimits,
): Promise<FormData> {
  if (!boundary || boundary.length > 200) throw broken('Content-Type names no valid boundary');
  const parts = await split(firstParts(body, boundary, limits.fields + 1), boundary);
  const named = parts.find((part) => dispositionOf(part).endsWith(` name="${CHARSET_FIELD}"`));
  const charset = declared ?? charsetNamed((named && Buffer.concat(named.chunks).toString()) || 'utf-8');

  const form = new FormData();
  let textSize = 0;
  for (const part of parts) {
    const disposition = dispositionOf(part);
    if ((textSize += disposition.length) > limits.body) throw tooLarge('body', limits.body);
    const name = parameterOf(disposition, 'name', charset);
    if (name === undefined) throw broken('a part has no name');
    const filename = parameterOf(disposition, 'filename', charset);
    const type = part.headers['content-type']?.[0];
    const sent = Buffer.concat(part.chunks);
    const isBase64 = /^base64/i.test(part.headers['content-transfer-encoding']?.[0] ?? '');
    const content = isBase64 ? Buffer.from(sent.toString('latin1'), 'base64') : sent;
    if (filename !== undefined) {
      form.append(name, new File([content], filename, { type: type ?? 'text/plain' }));
      continue;
    }
    if (!isKeptUpload(name) && (textSize += content.length) > limits.body)
      throw tooLarge('body', limits.body);
    form.append(name, decodeText(content, declaredCharset(parseMediaType(type)) ?? charset));
  }
  return form;
}
