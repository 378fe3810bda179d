import type { FileFacts } from '../../../validators/file/kept-upload.js';

const BLOCK_SIZE = 256 * 1024;

let block: Blob | undefined;

/** One block over and over takes no memory, and has a true `size` even where a `FormData` copies its files. */
function filling(size: number): Blob[] {
  block ??= new Blob([new Uint8Array(BLOCK_SIZE)]);
  return [...new Array<Blob>(Math.floor(size / BLOCK_SIZE)).fill(block), block.slice(0, size % BLOCK_SIZE)];
}

const notKept = (): Error => new Error('This file is larger than its maxSize, so its bytes were not kept');

/** Stands for a file past its field's `maxSize`. It has the name, the type and the size, but cannot be read. */
export class DiscardedFile extends File {
  constructor({ name, type, size }: FileFacts) {
    super(filling(size), name, { type });
  }

  override arrayBuffer(): Promise<never> {
    return Promise.reject(notKept());
  }

  override bytes(): Promise<never> {
    return Promise.reject(notKept());
  }

  override text(): Promise<never> {
    return Promise.reject(notKept());
  }

  override stream(): never {
    throw notKept();
  }

  override slice(): never {
    throw notKept();
  }
}
