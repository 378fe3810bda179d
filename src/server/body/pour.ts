// Hands on the bytes of a body as they arrive.
import type { IncomingMessage } from 'node:http';
import { aborted } from '../request-error.js';
import { isWebRequest, onDisconnect, type AnyRequest } from '../request.js';

/** Takes a chunk. It throws to refuse the rest, and gives a promise to have the next chunk wait. */
export type Sink = (chunk: Uint8Array) => Promise<void> | void;

/** How long a refused body is read and thrown away, and how long a pause in it delays the reply. */
const DISCARD_MS = 30_000;
const PAUSE_MS = 250;

function pourMessage(request: IncomingMessage, sink: Sink): Promise<void> {
  return new Promise((resolve, reject) => {
    let taking: Promise<void> | undefined;
    function finish(error?: unknown): void {
      request.off('data', take).off('end', finish).off('close', fail).off('aborted', fail);
      if (error) reject(error);
      else resolve(taking);
    }
    function take(chunk: Buffer | string): void {
      try {
        const wait = sink(typeof chunk === 'string' ? Buffer.from(chunk, request.readableEncoding!) : chunk);
        if (!wait) return;
        request.pause();
        taking = wait.then(() => void request.resume());
        taking.catch(finish);
      } catch (error) {
        finish(error);
      }
    }
    const fail = (): void => finish(aborted());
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
    for (;;) {
      let step;
      try {
        step = await reader.read();
      } catch {
        throw aborted();
      }
      if (gone) throw aborted();
      if (step.done) return;
      const wait = sink(step.value);
      if (wait) await wait;
    }
  } catch (error) {
    reader.releaseLock();
    throw error;
  } finally {
    stop();
  }
}

export const pour = (request: AnyRequest, sink: Sink): Promise<void> =>
  isWebRequest(request) ? pourRequest(request, sink) : pourMessage(request, sink);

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
