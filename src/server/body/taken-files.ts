// Files that an upload middleware has taken out of the body. They are read, or else the request fails.
import { fromByteString } from '../../core/byte-string.js';
import { assertOption } from '../../core/option-checks.js';
import { isObject, isRecord } from '../../core/type-guards.js';
import { RequestError } from '../request-error.js';
import type { AnyRequest } from '../request.js';
import { decodeText } from './charset.js';

type Members = Record<string, unknown>;

const LET_US_READ = 'Take the upload middleware off this route, since formtrip reads files itself';

export function assertNotLost(isThere: unknown, what: string, otherWay: string): asserts isThere {
  assertOption(isThere, 'readSubmission', `middleware has taken ${what}. ${LET_US_READ}, or ${otherWay}`);
}

function assertWhole(isCut: unknown, name: string): void {
  if (isCut) throw new RequestError(413, 'tooLarge', `"${name}" is larger than the upload middleware allows`);
}

const fileOf = (bytes: unknown, name: unknown, type: unknown): File =>
  new File([bytes as BlobPart], String(name ?? ''), { type: String(type ?? '') });

/** What multer, express-fileupload and their like have put on a request, by the name of the field. */
export function filesBeside(request: AnyRequest): [name: string, taken: Members][] {
  const { file, files } = request as { file?: unknown; files?: unknown };
  return [...Object.entries({ file }), ...Object.entries(isObject(files) ? files : {})].flatMap(
    ([key, taken]) =>
      [taken]
        .flat()
        .filter(isRecord)
        .map((one): [string, Members] => [String(one.fieldname ?? key), one]),
  );
}

/** Browsers send a file's name in UTF-8, and multer reads it as Latin-1 unless it is told otherwise. */
function asUtf8(name: string): string {
  try {
    return /^[\0-\xff]*$/.test(name) ? decodeText(fromByteString(name), 'utf-8') : name;
  } catch {
    return name;
  }
}

export function readFileBeside(name: string, taken: Members): File {
  const bytes = taken.buffer ?? taken.data;
  const isInMemory = ArrayBuffer.isView(bytes) && bytes.byteLength === (taken.size ?? bytes.byteLength);
  assertNotLost(
    isInMemory,
    `the file "${name}" and stored it`,
    "have it keep files in memory, as multer's memoryStorage() does",
  );
  assertWhole(taken.truncated, name);
  return fileOf(bytes, asUtf8(String(taken.originalname ?? taken.name ?? '')), taken.mimetype);
}

/** A part as @fastify/multipart attaches it to the body. The fields of a form cannot pose as one: they are all text. */
export const isAttachedPart = (value: unknown): value is Members =>
  isRecord(value) && (typeof value.toBuffer === 'function' || typeof value.valueTruncated === 'boolean');

export function readAttachedField(name: string, part: Members): unknown {
  assertWhole(part.valueTruncated, name);
  return part.value;
}

export function readAttachedFile(name: string, part: Members): File {
  assertNotLost(part._buf, `the file "${name}" in onFile`, 'call toBuffer() there');
  assertWhole((part.file as Members | undefined)?.truncated, name);
  return fileOf(part._buf, part.filename, part.mimetype);
}
