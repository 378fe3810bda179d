// The bytes of a body, decompressed and within a limit.
import type { RequestLimits } from '../limits.js';
import { tooLarge } from '../request-error.js';
import { headerOf, type AnyRequest } from '../request.js';
import { codecOf, decompress } from './compression/decompress.js';
import { pour, type Sink } from './pour.js';

/** A body that a framework hands over in one piece, just as it was sent, so perhaps compressed. */
export class SentBytes {
  constructor(readonly read: () => Promise<Uint8Array>) {}
}

/** The most bytes that a body may have, and the limit to name when it has more. */
export interface Allowance {
  readonly most: number;
  readonly limit: 'body' | 'bodyWithFiles';
}

export const declaredLength = (request: AnyRequest): number =>
  Number(headerOf(request, 'content-length')) || 0;

export function assertWithin(size: number, { most, limit }: Allowance, limits: RequestLimits): void {
  if (size > most) throw tooLarge(limit, limits[limit]);
}

function limited(sink: Sink, allowance: Allowance, limits: RequestLimits): Sink {
  let size = 0;
  return (chunk) => {
    assertWithin((size += chunk.length), allowance, limits);
    return sink(chunk);
  };
}

/** The allowance holds both before and after decompression. */
export function readBytes(
  request: AnyRequest,
  take: (chunk: Uint8Array) => void,
  allowance: Allowance,
  limits: RequestLimits,
  held?: SentBytes,
): Promise<void> {
  const codec = codecOf(headerOf(request, 'content-encoding'));
  assertWithin(declaredLength(request), allowance, limits);
  const source = (sink: Sink): Promise<void> => {
    const within = limited(sink, allowance, limits);
    return held ? held.read().then(within) : pour(request, within);
  };
  if (!codec) return source(take);
  const sizes = { anyRatio: limits.body, most: allowance.most };
  return decompress(codec, source, limited(take, allowance, limits), sizes);
}
