// Splits a multipart body as it arrives (RFC 2046, section 5.1.1). The platform's parser holds the whole body,
// knows no charset but UTF-8, hides bad bytes, and has no limit on fields.
import { fromByteString, toByteString } from '../../../core/byte-string.js';
import { malformed, type RequestError } from '../../request-error.js';
import { ByteBuffer } from '../byte-buffer.js';

export interface PartListener {
  /** Bytes that are neither a boundary nor content: headers, and what stands before and after the parts. */
  onOverhead(size: number): void;
  /** `head` has one byte a character. Gives what takes the content, or nothing to skip the rest of the body. */
  onPart(head: string): ((chunk: Uint8Array) => void) | undefined;
}

export const broken = (cause: string): RequestError => malformed(`The multipart body is broken: ${cause}`);

const [CR, LF, DASH] = [0x0d, 0x0a, 0x2d];

export class Splitter {
  readonly #delimiter: Uint8Array;
  /** How far the search may move on from a place whose last byte has each value (Horspool's algorithm). */
  readonly #shifts: Uint8Array;
  #state: 'preamble' | 'head' | 'content' | 'epilogue' | 'skipping' = 'preamble';
  /** The end of the last chunk, which may be the start of a delimiter. The first one needs no line break. */
  #undecided: Uint8Array = Uint8Array.of(CR, LF);
  #head = new ByteBuffer();
  /** How many bytes of the CR LF CR LF that ends a head have been seen. */
  #blankLine = 0;
  #takeContent: ((chunk: Uint8Array) => void) | undefined;

  constructor(
    boundary: string | undefined,
    private readonly listener: PartListener,
  ) {
    if (!boundary || boundary.length > 200) throw broken('Content-Type names no valid boundary');
    this.#delimiter = fromByteString(`\r\n--${boundary}`);
    const { length } = this.#delimiter;
    this.#shifts = new Uint8Array(256).fill(length);
    for (let at = 0; at < length - 1; at++) this.#shifts[this.#delimiter[at]!] = length - 1 - at;
  }

  write(chunk: Uint8Array): void {
    const joined = new ByteBuffer();
    if (this.#undecided.length) for (const piece of [this.#undecided, chunk]) joined.add(piece);
    let rest = joined.size ? joined.bytes : chunk;
    while (!this.#isOver()) {
      const at = this.#findDelimiter(rest);
      this.#take(rest.subarray(0, at));
      rest = rest.subarray(at);
      if (rest.length < this.#delimiter.length || this.#isOver()) break;
      // A part with no content at all may share its blank line with the delimiter.
      if (this.#state === 'head') this.#take(rest.subarray(0, 2));
      if (this.#state === 'head') throw broken('the headers of a part do not end with a blank line');
      if (this.#isOver()) break;
      rest = rest.subarray(this.#delimiter.length);
      [this.#state, this.#head, this.#blankLine] = ['head', new ByteBuffer(), 0];
    }
    if (this.#isOver()) this.#take(rest);
    this.#undecided = new Uint8Array(this.#isOver() ? [] : rest);
  }

  end(): void {
    if (!this.#isOver()) throw broken('it does not end with its boundary, after a CR LF');
  }

  #isOver(): boolean {
    return this.#state === 'epilogue' || this.#state === 'skipping';
  }

  /** Where a delimiter starts, whole or cut off by the end. Only its first byte is a CR, so the time is linear. */
  #findDelimiter(bytes: Uint8Array): number {
    const [delimiter, shifts] = [this.#delimiter, this.#shifts];
    const last = delimiter.length - 1;
    for (let at = 0; at < bytes.length; at += at + last < bytes.length ? shifts[bytes[at + last]!]! : 1) {
      let same = 0;
      while (same <= last && bytes[at + same] === delimiter[same]) same++;
      if (same > last || at + same === bytes.length) return at;
    }
    return bytes.length;
  }

  #take(bytes: Uint8Array): void {
    if (this.#state === 'head') this.#takeHead(bytes);
    else if (this.#state === 'content') this.#takeContent!(bytes);
    else if (this.#state !== 'skipping') this.listener.onOverhead(bytes.length);
  }

  #takeHead(bytes: Uint8Array): void {
    let end = 0;
    for (; end < bytes.length && this.#blankLine < 4; end++) {
      const isNext = bytes[end] === (this.#blankLine % 2 ? LF : CR);
      this.#blankLine = isNext ? this.#blankLine + 1 : Number(bytes[end] === CR);
    }
    this.listener.onOverhead(end);
    this.#head.add(bytes.subarray(0, end));
    const head = this.#head.bytes;
    if (head[0] === DASH && head[1] === DASH) this.#state = 'epilogue';
    else if (this.#blankLine < 4) return;
    else {
      this.#takeContent = this.listener.onPart(toByteString(head));
      this.#state = this.#takeContent ? 'content' : 'skipping';
    }
    this.#take(bytes.subarray(end));
  }
}
