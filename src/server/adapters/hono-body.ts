// The body of a request, where Hono has read it or can read it faster than we can.
import type { IncomingMessage } from 'node:http';
import type { Context, HonoRequest } from 'hono';
import { assertOption } from '../../core/option-checks.js';
import { declaredLength, SentBytes } from '../body/bytes.js';
import { badEncoding, isAscii } from '../body/charset.js';
import { declaredCharset, formatOf } from '../body/media-type.js';
import { aborted, RequestError } from '../request-error.js';

const BYTE_ORDER_MARK = 3;

/** Hono has decoded the body as UTF-8, and put U+FFFD for whatever was not. */
function bytesBehind(text: string, request: HonoRequest): Uint8Array {
  const contentType = request.header('content-type');
  const charset = declaredCharset(contentType) ?? 'utf-8';
  if (charset !== 'utf-8' && !isAscii(text))
    throw new RequestError(415, 'unknownCharset', `The charset "${charset}" is not supported: use UTF-8`);
  const bytes = new TextEncoder().encode(text);
  if (!text.includes('\ufffd')) return bytes;
  assertOption(
    formatOf(contentType) !== 'multipart' && !request.header('content-encoding'),
    'formHandler',
    'middleware has read a binary body with c.req.text() or c.req.json(), which spoils it: use c.req.arrayBuffer() there',
  );
  // Only the length tells a U+FFFD that was sent from one that stands for other bytes.
  if (![0, BYTE_ORDER_MARK].includes(declaredLength(request.raw) - bytes.length)) throw badEncoding(charset);
  return bytes;
}

/** Hono makes each later reading from the first. It keeps promises, whatever its types say. */
function cachedBody(request: HonoRequest): unknown {
  const { arrayBuffer, blob, text, formData, json } = request.bodyCache;
  const [first] = Object.keys(request.bodyCache);
  if (first === 'text') return new SentBytes(async () => bytesBehind(await text!, request));
  if (!arrayBuffer && !blob) return formData ?? json;
  return new SentBytes(async () => new Uint8Array(await (arrayBuffer ?? (await blob!).arrayBuffer())));
}

/** As much as a socket hands over at once. */
const SMALL_BODY = 64 * 1024;

/** On @hono/node-server, a body's stream is slow to set up. Node's parser holds a body to its length. */
function isSmallOnNode({ env, req }: Context): boolean {
  const headers = (env as { incoming?: IncomingMessage } | undefined)?.incoming?.headers;
  if (!headers || headers['content-encoding'] || headers['transfer-encoding']) return false;
  const length = Number(headers['content-length']);
  return length > 0 && length <= SMALL_BODY && !req.raw.bodyUsed;
}

async function readAtOnce(request: Request): Promise<Uint8Array> {
  assertOption(
    !request.bodyUsed,
    'formHandler',
    'the body was read already: read it in middleware, not in "state"',
  );
  try {
    return new Uint8Array(await request.arrayBuffer());
  } catch {
    throw aborted();
  }
}

/** The body or a promise of it, or `undefined` to have it read from its stream. */
export function bodyFromHono(context: Context): unknown {
  if (Object.keys(context.req.bodyCache).length) return cachedBody(context.req);
  return isSmallOnNode(context) ? new SentBytes(() => readAtOnce(context.req.raw)) : undefined;
}
