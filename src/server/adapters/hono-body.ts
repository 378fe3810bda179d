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
function bytesBehind(text: string, request: HonoRequest): SentBytes {
  const contentType = request.header('content-type');
  const charset = declaredCharset(contentType) ?? 'utf-8';
  if (charset !== 'utf-8' && !isAscii(text))
    throw new RequestError(415, 'unknownCharset', `The charset "${charset}" is not supported: use UTF-8`);
  const bytes = new TextEncoder().encode(text);
  if (!text.includes('\ufffd')) return new SentBytes(bytes);
  assertOption(
    formatOf(contentType) !== 'multipart' && !request.header('content-encoding'),
    'formHandler',
    'middleware has read a binary body with c.req.text() or c.req.json(), which spoils it: use c.req.arrayBuffer() there',
  );
  // Only the length tells a U+FFFD that was sent from one that stands for other bytes.
  if (![0, BYTE_ORDER_MARK].includes(declaredLength(request.raw) - bytes.length)) throw badEncoding(charset);
  return new SentBytes(bytes);
}

/** Hono makes each later reading from the first. It keeps promises, whatever its types say. */
async function cachedBody(request: HonoRequest): Promise<unknown> {
  const { arrayBuffer, blob, text, formData, json } = request.bodyCache;
  const [first] = Object.keys(request.bodyCache);
  if (first === 'text') return bytesBehind(await text!, request);
  const bytes = await (arrayBuffer ?? (await blob)?.arrayBuffer());
  return bytes ? new SentBytes(new Uint8Array(bytes)) : (formData ?? json);
}

/** As much as a socket hands over at once. */
const SMALL_BODY = 64 * 1024;

/** On @hono/node-server, a body's stream costs more than all else. Node's parser holds a body to its length. */
function isSmallOnNode({ env, req }: Context): boolean {
  const headers = (env as { incoming?: IncomingMessage } | undefined)?.incoming?.headers;
  if (!headers || headers['content-encoding'] || headers['transfer-encoding']) return false;
  const length = Number(headers['content-length']);
  return length > 0 && length <= SMALL_BODY && !req.raw.bodyUsed && !/^(GET|HEAD)$/.test(req.method);
}

const readAtOnce = ({ raw }: HonoRequest): Promise<SentBytes> =>
  raw.arrayBuffer().then(
    (bytes) => new SentBytes(new Uint8Array(bytes)),
    () => Promise.reject(aborted()),
  );

/** Gives `undefined` to have the body read from its stream. */
export function bodyFromHono(context: Context): Promise<unknown> | undefined {
  if (Object.keys(context.req.bodyCache).length) return cachedBody(context.req);
  return isSmallOnNode(context) ? readAtOnce(context.req) : undefined;
}
