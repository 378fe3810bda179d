// Reads a body into memory, and stops as soon as it is past its limit.
import { constants } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import { clip } from '../../core/messages.js';
import { getOwn } from '../../core/own-properties.js';
import type { RequestLimits } from '../limits.js';
import { aborted, malformed, RequestError, tooLarge } from '../request-error.js';
import { headerOf, isWebRequest, onDisconnect, type AnyRequest } from '../request.js';

/** Takes a chunk, and says whether more may follow. */
type Sink = (chunk: Uint8Array) => boolean;

/** How long a refused body is read and thrown away, and how long a pause in it delays the reply. */
const DISCARD_MS = 30_000;
const PAUSE_MS = 250;

function pourMessage(request: IncomingMessage, sink: Sink): Promise<void> {
  return new Promise((resolve, reject) => {
    const finish = (error?: RequestError): void => {
      request.off('data', take).off('end', finish).off('close', fail).off('aborted', fail);
      if (error) reject(error);
      else resolve();
    };
    const fail = (): void => finish(aborted());
    const take = (chunk: Buffer | string): void => {
      if (!sink(typeof chunk === 'string' ? Buffer.from(chunk, request.readableEncoding!) : chunk)) finish();
    };
    if (request.destroyed) return fail();
    request.on('data', take).on('end', finish).on('close', fail).on('aborted', fail).on('error', fail);
    request.resume();
  });
}

/** The stream is released and not cancelled: that would close the socket on which the 413 has to go out. */
async function pourRequest(request: Request, sink: Sink): Promise<void> {
  const reader = request.body?.getReader();
  if (!reader) return;
  let gone = false;
  const stop = onDisconnect(request, () => {
    gone = true;
    reader.cancel().catch(() => {});
  });
  try {
    for (let step = await reader.read(); !step.done && sink(step.value);) step = await reader.read();
  } catch {
    gone = true;
  } finally {
    stop();
    reader.releaseLock();
  }
  if (gone) throw aborted();
}

/**
 * Throws away the rest of a refused body. Many clients read no reply until they have sent everything, and
 * closing a socket with unread data resets it, which loses the reply. So where Node will close the socket
 * after the reply, this waits for the body to end or pause.
 */
export async function discardBody(request: AnyRequest): Promise<void> {
  if (isWebRequest(request) || request.readableEnded || request.destroyed) return;
  const deadline = setTimeout(() => request.destroy(), DISCARD_MS).unref();
  const stop = onDisconnect(request, () => clearTimeout(deadline));
  request.resume().once('close', () => {
    clearTimeout(deadline);
    stop();
  });
  if (request.httpVersion !== '1.0' && !/\bclose\b/i.test(request.headers.connection ?? '')) return;
  await new Promise((resolve) => {
    const pause = setTimeout(resolve, PAUSE_MS);
    request.on('data', () => pause.refresh()).once('end', resolve);
  });
}

function decompressorOf(request: AnyRequest): typeof gunzip | undefined {
  const coding = headerOf(request, 'content-encoding')?.trim().toLowerCase();
  if (!coding || coding === 'identity') return undefined;
  const known = getOwn({ gzip: gunzip, 'x-gzip': gunzip, deflate: inflate, br: brotliDecompress }, coding);
  if (known) return known;
  throw new RequestError(
    415,
    'unknownCompression',
    `The Content-Encoding "${clip(coding)}" is not supported: use gzip, deflate or br`,
  );
}

/** The body, decompressed. The limit holds both before and after that. */
export async function readBytes(
  request: AnyRequest,
  limits: RequestLimits,
  limit: 'body' | 'bodyWithFiles',
): Promise<Buffer> {
  const max = Math.min(limits[limit], constants.MAX_LENGTH);
  let decompress = decompressorOf(request);
  if (Number(headerOf(request, 'content-length')) > max) throw tooLarge(limit, max);

  // One growing buffer, since a list of chunks would cost far more than the limit at a byte a chunk.
  let buffer = Buffer.alloc(0);
  let size = 0;
  const sink: Sink = (chunk) => {
    const start = size;
    if ((size += chunk.length) > max) return false;
    if (size > buffer.length) buffer = Buffer.concat([buffer], Math.min(max, Math.max(size, start * 2)));
    buffer.set(chunk, start);
    return true;
  };
  await (isWebRequest(request) ? pourRequest(request, sink) : pourMessage(request, sink));
  if (size > max) throw tooLarge(limit, max);

  const bytes = buffer.subarray(0, size);
  if (!decompress || !size) return bytes;
  // Some clients leave the zlib header off "deflate".
  if (decompress === inflate && (bytes[0]! & 0x0f) !== 8) decompress = inflateRaw;
  try {
    return await promisify(decompress)(bytes, { maxOutputLength: max });
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(limit, max);
    throw malformed('The body does not match its Content-Encoding');
  }
}
