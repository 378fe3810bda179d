/** Decodes the bytes of a page. Its byte-order mark is kept, and tells UTF-16 from UTF-8. */
export class PageDecoder {
  readonly #encoding: string | undefined;
  #decoder: TextDecoder | undefined;

  constructor(encoding: string | undefined) {
    this.#encoding = encoding;
  }

  decode(bytes: Uint8Array): string {
    if (!bytes.length) return '';
    // Neither byte ever occurs in UTF-8, so the first alone is enough.
    const marked = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    const decoder = (this.#decoder ??= new TextDecoder(this.#encoding ?? marked, {
      fatal: true,
      ignoreBOM: true,
    }));
    try {
      return decoder.decode(bytes, { stream: true });
    } catch (cause) {
      const problem = `the page is not valid ${decoder.encoding}; name its encoding in the option "encoding"`;
      throw new TypeError(`htmlfill: ${problem}`, { cause });
    }
  }

  /** A page cut short inside a character ends as a browser would show it. */
  end(): string {
    try {
      return this.#decoder?.decode() ?? '';
    } catch {
      return '\uFFFD';
    }
  }
}
