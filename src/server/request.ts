// What differs between a web `Request` and Node's `IncomingMessage`, apart from the body.
import type { IncomingMessage } from 'node:http';
import { onAbort } from '../core/on-abort.js';
import { aborted } from './request-error.js';

/** A web `Request`, or Node's `IncomingMessage` (which an Express request is). */
export type AnyRequest = Request | IncomingMessage;

export const isWebRequest = (request: AnyRequest): request is Request =>
  typeof request.headers.get === 'function';

export const headerOf = (request: AnyRequest, name: string): string | undefined =>
  isWebRequest(request) ? (request.headers.get(name) ?? undefined) : request.headers[name]?.toString();

export const queryOf = ({ url = '' }: AnyRequest): string => /^[^?#]*\?([^#]*)/.exec(url)?.[1] ?? '';

/** A forged `X-Forwarded-Proto` changes only the forger's own cookie, so it needs no trusted proxy. */
export const isSecure = (request: AnyRequest): boolean =>
  /^https\b/i.test(headerOf(request, 'x-forwarded-proto') ?? '') ||
  (isWebRequest(request) ? request.url.startsWith('https:') : 'encrypted' in request.socket);

/**
 * Only a semicolon ends a cookie, and only spaces and tabs may stand before its name (RFC 6265). A looser reading
 * would let a cookie that a sibling domain has set pose as a `__Host-` one.
 */
export function cookieOf(request: AnyRequest, name: string): string | undefined {
  const pairs = headerOf(request, 'cookie')?.split(';') ?? [];
  return pairs
    .map((pair) => pair.replace(/^[ \t]+/, ''))
    .find((pair) => pair.startsWith(`${name}=`))
    ?.slice(name.length + 1)
    .trimEnd();
}

/** Calls `listener` when the client has gone. Gives the function that stops listening. */
export function onDisconnect(request: AnyRequest, listener: () => void): () => void {
  if (isWebRequest(request)) {
    if (request.signal.aborted) listener();
    request.signal.addEventListener('abort', listener);
    return () => request.signal.removeEventListener('abort', listener);
  }
  // The request's own `close` fires as soon as its body is read.
  const { socket } = request;
  if (socket.destroyed) listener();
  socket.on('close', listener);
  return () => socket.off('close', listener);
}

/** Runs `work` with a signal that fires when the client disconnects, or when `outer` fires. */
export async function whileConnected<T>(
  request: AnyRequest,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const relay = (): void => controller.abort(outer?.reason);
  const stopRelay = outer && onAbort(outer, relay);
  const stop = onDisconnect(request, () => controller.abort(aborted()));
  try {
    return await work(controller.signal);
  } finally {
    stop();
    stopRelay?.();
  }
}
