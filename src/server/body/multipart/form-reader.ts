// Makes a form of the parts of a body, and holds no more of them than the limits and the schema allow.
import { parameterOf } from '../../header-syntax.js';
import type { RequestLimits } from '../../limits.js';
import type { Uploads } from '../../uploads.js';
import { CHARSET_FIELD, charsetNamed } from '../charset.js';
import { FormSize } from '../form-size.js';
import { declaredCharset } from '../media-type.js';
import { fileContent, fromBase64, keptContent, textContent, type PartContent } from './contents.js';
import { decodeParameter, parseHead, type PartHead } from './part-head.js';
import { Splitter } from './splitter.js';

export interface FormReader {
  add(chunk: Uint8Array): void;
  finish(): FormData;
}

/** Reads at most `limits.fields` fields, and one more to show that there are too many. */
export function multipartReader(contentType: string, limits: RequestLimits, uploads: Uploads): FormReader {
  const declared = declaredCharset(contentType);
  const size = new FormSize(limits, uploads);
  const parts: [PartHead, PartContent][] = [];
  let received = 0;

  /** `_charset_` may still be to come. A name that cannot be read without it is no field's, for now. */
  function nameSoFar({ name }: PartHead): string {
    try {
      return decodeParameter(name, declared ?? 'utf-8');
    } catch {
      return name.bytes;
    }
  }

  function contentFor(head: PartHead): [PartContent, 'files' | 'kept' | 'text'] {
    const name = nameSoFar(head);
    if (head.filename) return [fileContent(head, uploads.maxSize(name)), 'files'];
    return uploads.isKept(name)
      ? [keptContent(head, uploads.maxSize(name)), 'kept']
      : [textContent(head), 'text'];
  }

  function onPart(headText: string): ((chunk: Uint8Array) => void) | undefined {
    if (parts.length > limits.fields) return undefined;
    const head = parseHead(headText);
    const [plain, kind] = contentFor(head);
    const content = head.isBase64 ? fromBase64(plain) : plain;
    parts.push([head, content]);
    return (chunk) => {
      size.add(kind, chunk.length);
      content.add(chunk);
    };
  }

  function charsetOfForm(): string {
    const [, named] = parts.find(([head]) => head.name.bytes === CHARSET_FIELD && !head.filename) ?? [];
    return declared ?? charsetNamed(String(named?.finish('utf-8') ?? '') || 'utf-8');
  }

  let splitter: Splitter | undefined;
  return {
    add(chunk) {
      if (!chunk.length) return;
      received += chunk.length;
      splitter ??= new Splitter(parameterOf(contentType, 'boundary'), {
        onPart,
        onOverhead: (bytes) => size.add('text', bytes),
      });
      splitter.write(chunk);
    },
    finish() {
      splitter?.end();
      const charset = charsetOfForm();
      const form = new FormData();
      for (const [{ name }, content] of parts)
        form.append(decodeParameter(name, charset), content.finish(charset));
      size.assertTotal(form, received);
      return form;
    },
  };
}
