// Undoes a Content-Encoding, a piece at a time. The platform's `DecompressionStream` has no Brotli in Node 20.
import type { Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from 'node:zlib';
import { clip } from '../../core/messages.js';
import { getOwn } from '../../core/own-properties.js';
import { malformed, RequestError } from '../request-error.js';
import { ByteBuffer } from './byte-buffer.js';
import type { Sink } from './pour.js';

/** Past `limits.body`, a body may be this many times its compressed size. Text has about 10, and zeros have 1,000. */
const MOST_EXPANSION = 200;

type Codec = (firstByte: number) => Transform;

const CODECS: Record<string, Codec> = {
  gzip: () => createGunzip(),
  'x-gzip': () => createGunzip(),
  // Some clients leave the zlib header off.
  deflate: (firstByte) => ((firstByte & 0x0f) === 8 ? createInflate() : createInflateRaw()),
  br: () => createBrotliDecompress(),
};

export function codecOf(header: string | undefined): Codec | undefined {
  const coding = header?.trim().toLowerCase();
  if (!coding || coding === 'identity') return undefined;
  const codec = getOwn(CODECS, coding);
  if (codec) return codec;
  throw new RequestError(
    415,
    'unknownCompression',
    `The Content-Encoding "${clip(coding)}" is not supported: use gzip, deflate or br`,
  );
}

/** Each call settles once its output has been taken, and rejects if that was refused or the input is broken. */
class Decompressor {
  #failure: unknown;
  #wake = (): void => {};

  constructor(
    private readonly stream: Transform,
    take: (chunk: Uint8Array) => void,
  ) {
    stream.on('data', (chunk: Uint8Array) => {
      try {
        if (!this.#failure) take(chunk);
      } catch (error) {
        this.#failure = error;
        stream.destroy();
      }
    });
    stream.on('error', () => (this.#failure ??= malformed('The body does not match its Content-Encoding')));
    stream.on('close', () => this.#wake());
  }

  write(chunk: Uint8Array): Promise<void> {
    return this.#until((done) => this.stream.write(chunk, (error) => error || done()));
  }

  end(lastChunk?: Uint8Array): Promise<void> {
    return this.#until(() => this.stream.end(lastChunk));
  }

  destroy(): void {
    this.stream.destroy();
  }

  async #until(start: (done: () => void) => void): Promise<void> {
    if (!this.stream.closed) await new Promise<void>((resolve) => start((this.#wake = resolve)));
    if (this.#failure) throw this.#failure;
  }
}

/** Decompresses a whole body only to count it, so that none of a bomb is ever kept. */
function assertExpansion(codec: Codec, bytes: Uint8Array, alwaysAllowed: number): Promise<void> {
  let room = Math.max(alwaysAllowed, bytes.length * MOST_EXPANSION);
  return new Decompressor(codec(bytes[0]!), ({ length }) => {
    if ((room -= length) >= 0) return;
    throw new RequestError(
      413,
      'tooLarge',
      `The request expands to more than ${alwaysAllowed} bytes (limits.body), and to more than ` +
        `${MOST_EXPANSION} times its size: send it without compression`,
    );
  }).end(bytes);
}

/** `take` refuses more than `sizes.most` bytes itself. Past `sizes.anyRatio`, the ratio counts as well. */
export async function decompress(
  codec: Codec,
  source: (sink: Sink) => Promise<void>,
  take: (chunk: Uint8Array) => void,
  sizes: { readonly anyRatio: number; readonly most: number },
): Promise<void> {
  // The start is held back until it is so long that no output within the limit could pass the ratio.
  const start = new ByteBuffer();
  let decompressor: Decompressor | undefined;
  try {
    await source((chunk) => {
      if (decompressor) return decompressor.write(chunk);
      start.add(chunk);
      if (start.size * MOST_EXPANSION < sizes.most) return undefined;
      decompressor = new Decompressor(codec(start.bytes[0]!), take);
      return decompressor.write(start.bytes);
    });
    if (decompressor) return await decompressor.end();
    if (!start.size) return;
    if (sizes.most > sizes.anyRatio) await assertExpansion(codec, start.bytes, sizes.anyRatio);
    await new Decompressor(codec(start.bytes[0]!), take).end(start.bytes);
  } finally {
    decompressor?.destroy();
  }
}
