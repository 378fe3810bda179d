import { malformed, type RequestError } from '../../request-error.js';

/** Takes a piece of the output. It throws to refuse the rest. */
export type Take = (chunk: Uint8Array) => void;

/** Each call settles once its output has been taken, and rejects if that was refused or the input is broken. */
export interface Decompressor {
  write(chunk: Uint8Array): Promise<void>;
  end(lastChunk?: Uint8Array): Promise<void>;
  destroy(): void;
}

/** Starts on a body in one Content-Encoding. */
export type Codec = (firstByte: number, take: Take) => Decompressor;

/** Some clients leave this header off a body in `deflate`. */
export const startsZlibHeader = (firstByte: number): boolean => (firstByte & 0x0f) === 8;

export const notAsDeclared = (): RequestError => malformed('The body does not match its Content-Encoding');
