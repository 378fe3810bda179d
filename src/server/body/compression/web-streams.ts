// Decompression by `DecompressionStream`, for a runtime that has only web APIs.
import { notAsDeclared, startsZlibHeader, type Codec, type Decompressor, type Take } from './decompressor.js';

/**
 * A runtime may expand all that it is given before any of it is read, and DEFLATE expands a thousandfold at most.
 * So this much is written at a time. Brotli has no such bound, which is why it is not offered here.
 */
const PIECE = 8 * 1024;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

class WebDecompressor implements Decompressor {
  readonly #writer: WritableStreamDefaultWriter<BufferSource>;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly #reading: Promise<void>;
  #chunksRead = 0;
  #hasWritten = false;
  #failure: unknown;

  constructor(format: CompressionFormat, take: Take) {
    const { writable, readable } = new DecompressionStream(format);
    this.#writer = writable.getWriter();
    this.#reader = readable.getReader();
    this.#reading = this.#readAll(take).catch((error: unknown) => {
      this.#failure = error;
      this.destroy();
    });
  }

  async write(chunk: Uint8Array): Promise<void> {
    for (let at = 0; at < chunk.length; at += PIECE) {
      if (this.#hasWritten) await this.#outputTaken();
      this.#hasWritten = true;
      await this.#check(this.#writer.write(chunk.slice(at, at + PIECE)));
    }
  }

  async end(lastChunk?: Uint8Array): Promise<void> {
    if (lastChunk) await this.write(lastChunk);
    await this.#check(this.#writer.close());
    await this.#check(this.#reading);
  }

  destroy(): void {
    this.#reader.cancel().catch(() => {});
  }

  async #readAll(take: Take): Promise<void> {
    for (;;) {
      const { done, value } = await this.#reader.read().catch(() => Promise.reject(notAsDeclared()));
      if (done) return;
      this.#chunksRead++;
      take(value);
    }
  }

  /** workerd settles a write before its output is read. That is over when a whole task passes without any. */
  async #outputTaken(): Promise<void> {
    for (let before = -1; before !== this.#chunksRead;) {
      before = this.#chunksRead;
      await nextTask();
    }
  }

  async #check(step: Promise<void>): Promise<void> {
    await step.catch(() => (this.#failure ??= notAsDeclared()));
    if (this.#failure) throw this.#failure;
  }
}

export const WEB_CODECS: Record<string, Codec> = {
  gzip: (_, take) => new WebDecompressor('gzip', take),
  deflate: (firstByte, take) =>
    new WebDecompressor(startsZlibHeader(firstByte) ? 'deflate' : 'deflate-raw', take),
};
