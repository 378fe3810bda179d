// Finds what a request submits, and reads it.
import type { MIMEType } from 'node:util';
import { clip } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { isObject, kindOf } from '../../core/type-guards.js';
import type { RequestLimits } from '../limits.js';
import { malformed, RequestError, tooLarge } from '../request-error.js';
import { headerOf, isWebRequest, queryOf, type AnyRequest } from '../request.js';
import { discardBody, readBytes } from './bytes.js';
import { decodeText, sniffCharset } from './charset.js';
import { declaredCharset, formatOf, parseMediaType, type Format } from './media-type.js';
import { parseMultipart } from './multipart.js';
import { assertParsedSize, toForm } from './parsed.js';
import { parseUrlEncoded } from './url-encoded.js';

export type Form = FormData | URLSearchParams;

export type Content = { form: Form; json?: undefined } | { form?: undefined; json: unknown };

function unknownType(header: string | undefined): RequestError {
  const problem = header ? `The Content-Type "${clip(header)}" is not supported` : 'There is no Content-Type';
  return new RequestError(
    415,
    'unknownType',
    `${problem}: use application/json, application/x-www-form-urlencoded or multipart/form-data`,
  );
}

function parseJson(body: Buffer, declared: string | undefined): unknown {
  const [bytes, marked] = sniffCharset(body);
  const text = decodeText(bytes, marked ?? declared ?? 'utf-8');
  try {
    return JSON.parse(text);
  } catch (error) {
    // The engine's own message quotes the body, which may hold a password.
    const [cause] = /^Unexpected (?:token|end)|at position \d+/.exec((error as Error).message) ?? [];
    const detail = cause ? ` (${cause.replace('U', 'u')})` : '';
    throw malformed(text.trim() ? `The body is not valid JSON${detail}` : 'The JSON body is empty');
  }
}

async function parse(bytes: Buffer, format: Format, type: MIMEType, limits: RequestLimits): Promise<Content> {
  const charset = declaredCharset(type);
  if (format === 'json') return { json: parseJson(bytes, charset) };
  if (format === 'urlEncoded' || !bytes.length)
    return { form: parseUrlEncoded(bytes, charset, limits.fields) };
  return { form: await parseMultipart(bytes, type.params.get('boundary'), charset, limits) };
}

const isRead = (request: AnyRequest): boolean =>
  isWebRequest(request) ? request.bodyUsed : request.readableEnded || request.readableDidRead;

/** Whether nothing was sent. Where the headers do not tell, a byte of the body does. */
async function isBodyEmpty(request: AnyRequest, limits: RequestLimits): Promise<boolean> {
  if (isRead(request))
    return !Number(headerOf(request, 'content-length')) && !headerOf(request, 'transfer-encoding');
  try {
    return !(await readBytes(request, { ...limits, body: 1 }, 'body')).length;
  } catch (error) {
    if (error instanceof RequestError && error.code === 'tooLarge') return false;
    throw error;
  }
}

function readQuery(request: AnyRequest, limits: RequestLimits): Content {
  const query = queryOf(request);
  if (query.length > limits.body) throw tooLarge('body', limits.body);
  return { form: parseUrlEncoded(Buffer.from(query), undefined, limits.fields) };
}

async function readAny(request: AnyRequest, limits: RequestLimits, given: unknown): Promise<Content> {
  if (request.method === 'GET' || request.method === 'HEAD') return readQuery(request, limits);
  const header = headerOf(request, 'content-type');
  const type = parseMediaType(header);
  const format = formatOf(type);
  if (!type || !format) {
    if (!(await isBodyEmpty(request, limits))) throw unknownType(header);
    return request.method === 'DELETE' ? readQuery(request, limits) : { form: new URLSearchParams() };
  }
  const limit = format === 'multipart' ? 'bodyWithFiles' : 'body';
  if (given === undefined && !isRead(request))
    return parse(await readBytes(request, limits, limit), format, type, limits);

  const body = given !== undefined || isWebRequest(request) ? given : (request as { body?: unknown }).body;
  assertOption(
    body !== undefined,
    'readSubmission',
    'the body was read already: pass it as the option "body"',
  );
  const isRaw = /^(Uint8Array|ArrayBuffer)$/.test(kindOf(body)) || (format !== 'json' && !isObject(body));
  const bytes = isRaw ? Buffer.from(body as Uint8Array) : undefined;
  if (Math.max(Number(headerOf(request, 'content-length')) || 0, bytes?.length ?? 0) > limits[limit])
    throw tooLarge(limit, limits[limit]);
  if (bytes) return parse(bytes, format, type, limits);
  assertParsedSize(body, limits, format === 'multipart');
  return format === 'json' ? { json: body } : { form: toForm(body as object, limits) };
}

/** The query string of a GET, or else the body. `parsed` is the body if a framework has read it. */
export async function readContent(
  request: AnyRequest,
  limits: RequestLimits,
  parsed?: unknown,
): Promise<Content> {
  try {
    return await readAny(request, limits, parsed);
  } catch (error) {
    await discardBody(request);
    throw error;
  }
}
