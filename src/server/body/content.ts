// Finds what a request submits, and reads it.
import { clip } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { isFormData, isObject, isRecord, kindOf } from '../../core/type-guards.js';
import type { RequestLimits } from '../limits.js';
import { RequestError, tooLarge } from '../request-error.js';
import { headerOf, isWebRequest, queryOf, type AnyRequest } from '../request.js';
import type { Uploads } from '../uploads.js';
import { ByteBuffer } from './byte-buffer.js';
import { assertWithin, declaredLength, readBytes, SentBytes, type Allowance } from './bytes.js';
import { multipartAllowance } from './form-size.js';
import { parseJson } from './json.js';
import { declaredCharset, formatOf, type Format } from './media-type.js';
import { multipartReader } from './multipart/form-reader.js';
import { assertParsedSize, toForm, toMultipartForm } from './parsed.js';
import { discardBody, pour } from './pour.js';
import { parseUrlEncoded } from './url-encoded.js';

export type Form = FormData | URLSearchParams;

export type Content = ({ form: Form; json?: undefined } | { form?: undefined; json: unknown }) & {
  /** Whether a parser has gathered the values of each name, which loses the order among the names. */
  hasLostOrder?: boolean;
};

/** What bounds the reading of a body. */
export interface Bounds {
  readonly limits: RequestLimits;
  readonly uploads: Uploads;
}

/** Takes the bytes of a body in one format. */
interface Parser {
  add(chunk: Uint8Array): void;
  finish(): Content;
}

function parserFor(format: Format, contentType: string, { limits, uploads }: Bounds): Parser {
  if (format === 'multipart') {
    const { add, finish } = multipartReader(contentType, limits, uploads);
    return { add, finish: () => ({ form: finish() }) };
  }
  const charset = declaredCharset(contentType);
  const buffer = new ByteBuffer();
  return {
    add: (chunk) => buffer.add(chunk),
    finish: () =>
      format === 'json'
        ? { json: parseJson(buffer.bytes, charset) }
        : { form: parseUrlEncoded(buffer.bytes, charset, limits.fields) },
  };
}

const allowanceFor = (format: Format, { limits, uploads }: Bounds): Allowance =>
  format === 'multipart' ? multipartAllowance(limits, uploads) : { most: limits.body, limit: 'body' };

const isRead = (request: AnyRequest): boolean =>
  isWebRequest(request) ? request.bodyUsed : request.readableEnded || request.readableDidRead;

const bodyOn = (request: AnyRequest): unknown =>
  isWebRequest(request) ? undefined : (request as { body?: unknown }).body;

/** Koa and Express 4 give `{}` for a body that they did not read. */
const isBlank = (body: unknown): boolean => isRecord(body) && !Object.keys(body).length;

const announcesBody = (request: AnyRequest): boolean =>
  declaredLength(request) > 0 || !!headerOf(request, 'transfer-encoding');

function readQuery(request: AnyRequest, limits: RequestLimits): Content {
  const query = queryOf(request);
  if (query.length > limits.body) throw tooLarge('body', limits.body);
  return { form: parseUrlEncoded(new TextEncoder().encode(query), undefined, limits.fields) };
}

/** A request whose type we do not read is fine as long as it has no body. Where the headers do not tell, a byte does. */
async function readUntyped(request: AnyRequest, limits: RequestLimits): Promise<Content> {
  const refuse = (): never => {
    const header = headerOf(request, 'content-type');
    const problem = header
      ? `The Content-Type "${clip(header)}" is not supported`
      : 'There is no Content-Type';
    throw new RequestError(
      415,
      'unknownType',
      `${problem}: use application/json, application/x-www-form-urlencoded or multipart/form-data`,
    );
  };
  if (isRead(request) ? announcesBody(request) : declaredLength(request)) refuse();
  if (!isRead(request)) await pour(request, (chunk) => void (chunk.length && refuse()));
  return request.method === 'DELETE' ? readQuery(request, limits) : { form: new URLSearchParams() };
}

function bytesOf(body: unknown, format: Format): Uint8Array | undefined {
  if (kindOf(body) === 'Uint8Array') return body as Uint8Array;
  if (kindOf(body) === 'ArrayBuffer') return new Uint8Array(body as ArrayBuffer);
  return format === 'json' || isObject(body) ? undefined : new TextEncoder().encode(String(body ?? ''));
}

/** For a body that something else has read. */
function readGiven(request: AnyRequest, format: Format, bounds: Bounds, body: unknown): Content {
  const { limits, uploads } = bounds;
  const bytes = bytesOf(body, format);
  const isNothing = bytes ? !bytes.length : body === undefined || isBlank(body);
  if (request.method === 'DELETE' && isNothing && !declaredLength(request)) return readQuery(request, limits);
  assertOption(
    body !== undefined,
    'readSubmission',
    'the body was read already: pass it as the option "body"',
  );
  assertWithin(Math.max(declaredLength(request), bytes?.length ?? 0), allowanceFor(format, bounds), limits);
  if (bytes) {
    const parser = parserFor(format, headerOf(request, 'content-type')!, bounds);
    parser.add(bytes);
    return parser.finish();
  }
  const hasLostOrder = !isFormData(body);
  if (format === 'multipart')
    return { form: toMultipartForm(request, body as object, limits, uploads), hasLostOrder };
  assertParsedSize(body, limits);
  return format === 'json' ? { json: body } : { form: toForm(body as object, limits, uploads), hasLostOrder };
}

/** The query string of a GET, or else the body. `given` is the body if a framework has read it. */
export async function readContent(request: AnyRequest, bounds: Bounds, given?: unknown): Promise<Content> {
  const { limits } = bounds;
  const { method } = request;
  try {
    if (method === 'GET' || method === 'HEAD') return readQuery(request, limits);
    const contentType = headerOf(request, 'content-type');
    const format = formatOf(contentType);
    if (!format) return await readUntyped(request, limits);

    const held = given instanceof SentBytes ? given : undefined;
    const parsed = held ? undefined : given;
    const needsReading = held || (!isRead(request) && (parsed === undefined || isBlank(parsed)));
    if (!needsReading)
      return readGiven(request, format, bounds, parsed === undefined ? bodyOn(request) : parsed);

    const parser = parserFor(format, contentType!, bounds);
    let isEmpty = true;
    const take = (chunk: Uint8Array): void => {
      isEmpty &&= !chunk.length;
      parser.add(chunk);
    };
    await readBytes(request, take, allowanceFor(format, bounds), limits, held);
    if (isEmpty && method === 'DELETE') return readQuery(request, limits);
    return isEmpty && parsed ? readGiven(request, format, bounds, parsed) : parser.finish();
  } catch (error) {
    await discardBody(request);
    throw error;
  }
}
