// Decompression by `node:zlib`. Unlike `DecompressionStream`, it has Brotli in Node 20, and stops in the middle of a chunk.
import type { Transform } from 'node:stream';
import { nodeModule } from '../../built-in-modules.js';
import { notAsDeclared, startsZlibHeader, type Codec, type Decompressor, type Take } from './decompressor.js';

class ZlibDecompressor implements Decompressor {
  #failure: unknown;
  #wake = (): void => {};

  constructor(
    private readonly stream: Transform,
    take: Take,
  ) {
    stream.on('data', (chunk: Uint8Array) => {
      try {
        if (!this.#failure) take(chunk);
      } catch (error) {
        this.#failure = error;
        stream.destroy();
      }
    });
    stream.on('error', () => (this.#failure ??= notAsDeclared()));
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

export const ZLIB_CODECS: Record<string, Codec> = {
  gzip: (_, take) => new ZlibDecompressor(nodeModule('node:zlib').createGunzip(), take),
  deflate(firstByte, take) {
    const { createInflate, createInflateRaw } = nodeModule('node:zlib');
    return new ZlibDecompressor(startsZlibHeader(firstByte) ? createInflate() : createInflateRaw(), take);
  },
  br: (_, take) => new ZlibDecompressor(nodeModule('node:zlib').createBrotliDecompress(), take),
};
