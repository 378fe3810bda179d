const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/** One growing buffer, since a list of chunks would cost far more than its bytes at a byte a chunk. */
export class ByteBuffer {
  size = 0;
  #store: Uint8Array = NO_BYTES;

  get bytes(): Uint8Array {
    return this.size === this.#store.length ? this.#store : this.#store.subarray(0, this.size);
  }

  add(chunk: Uint8Array): void {
    const start = this.size;
    this.size += chunk.length;
    // A first chunk needs no copy, unless it is a small view that would keep much else alive.
    if (!start && chunk.length * 2 >= chunk.buffer.byteLength) {
      this.#store = chunk;
      return;
    }
    if (this.size > this.#store.length) {
      const larger = new Uint8Array(Math.max(this.size, start * 2));
      larger.set(this.#store);
      this.#store = larger;
    }
    this.#store.set(chunk, start);
  }
}
