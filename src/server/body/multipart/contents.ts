// Where the content of a part goes while it arrives.
import { fromByteString, toByteString } from '../../../core/byte-string.js';
import { describeKeptUpload } from '../../../validators/file/kept-upload.js';
import { hasNodeModules } from '../../built-in-modules.js';
import { ByteBuffer } from '../byte-buffer.js';
import { declaredCharset } from '../media-type.js';
import { decodeText } from '../charset.js';
import { DiscardedFile } from './discarded-file.js';
import { decodeParameter, type PartHead } from './part-head.js';

export interface PartContent {
  add(chunk: Uint8Array): void;
  /** The field's value. `charset` is the form's. */
  finish(charset: string): string | File;
}

export function textContent({ type }: PartHead): PartContent {
  const buffer = new ByteBuffer();
  return {
    add: (chunk) => buffer.add(chunk),
    finish: (charset) => decodeText(buffer.bytes, declaredCharset(type) ?? charset),
  };
}

/** A `Blob` copies the bytes that it is given, but shares those of other blobs. So a file is made of small ones. */
const BLOB_SIZE = 32 * 1024;

/**
 * V8 frees spent chunks only once 32 MiB of new buffers have piled up, which would double what an upload costs.
 * A buffer that is never touched counts towards that and takes no real memory. A Worker has too little room for it.
 */
const promptCollection = (): unknown => hasNodeModules() && new ArrayBuffer(33 * 2 ** 20);
const BYTES_BETWEEN_COLLECTIONS = 4 * 2 ** 20;

export function fileContent({ filename, type = 'text/plain' }: PartHead, maxSize: number): PartContent {
  const blobs: Blob[] = [];
  let latest = new ByteBuffer();
  let size = 0;
  return {
    add(chunk) {
      size += chunk.length;
      if (size > maxSize) blobs.length = 0;
      else latest.add(chunk);
      if (blobs.length && size % BYTES_BETWEEN_COLLECTIONS < chunk.length) promptCollection();
      if (latest.size < BLOB_SIZE) return;
      blobs.push(new Blob([latest.bytes as BlobPart]));
      latest = new ByteBuffer();
    },
    finish(charset) {
      const name = decodeParameter(filename!, charset);
      if (size > maxSize) return new DiscardedFile({ name, type, size });
      return new File([...blobs, latest.bytes as BlobPart], name, { type });
    },
  };
}

/** More than the name and the type of any file take at the start of a kept upload. */
const LONGEST_LABEL = 8192;

/** The text of a kept upload, unless the file in it is past `maxSize`. */
export function keptContent(head: PartHead, maxSize: number): PartContent {
  const longest = (maxSize * 4) / 3 + LONGEST_LABEL;
  let text: PartContent | undefined = textContent(head);
  const label = new ByteBuffer();
  let length = 0;
  return {
    add(chunk) {
      if (label.size < LONGEST_LABEL) label.add(chunk.subarray(0, LONGEST_LABEL - label.size));
      length += chunk.length;
      if (length > longest) text = undefined;
      text?.add(chunk);
    },
    finish: (charset) =>
      text?.finish(charset) ?? new DiscardedFile(describeKeptUpload(toByteString(label.bytes), length)),
  };
}

/** Undoes `Content-Transfer-Encoding: base64`, which a few mail-minded clients still send. */
export function fromBase64(content: PartContent): PartContent {
  let digits = '';
  function decode(count: number): void {
    content.add(fromByteString(atob(digits.slice(0, count))));
    digits = digits.slice(count);
  }
  return {
    add(chunk) {
      digits += toByteString(chunk)
        .replaceAll('-', '+')
        .replaceAll('_', '/')
        .replace(/[^a-z\d+/]/gi, '');
      decode(digits.length - (digits.length % 4));
    },
    finish(charset) {
      if (digits.length > 1) decode(digits.length);
      return content.finish(charset);
    },
  };
}
