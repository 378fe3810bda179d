// Bodies that a framework has parsed already.
import { clip } from '../../core/messages.js';
import { isFormData, isObject, isRecord, kindOf } from '../../core/type-guards.js';
import type { RequestLimits } from '../limits.js';
import { tooLarge } from '../request-error.js';
import type { AnyRequest } from '../request.js';
import type { Uploads } from '../uploads.js';
import { declaredLength } from './bytes.js';
import { byteLength } from './charset.js';
import { FormSize } from './form-size.js';
import {
  assertNotLost,
  filesBeside,
  isAttachedPart,
  readAttachedField,
  readAttachedFile,
  readFileBeside,
} from './taken-files.js';

const isFile = (value: unknown): value is Blob => /^(File|Blob)$/.test(kindOf(value));

/** Counts what must at least have been sent, since Content-Length may be absent or the compressed size. */
export function assertParsedSize(body: unknown, limits: RequestLimits): void {
  let size = 0;
  const containers = new Set<object>();
  const count = (value: unknown): void => {
    if (isObject(value)) containers.add(value);
    else size += typeof value === 'string' ? byteLength(value) : 1;
  };
  count(body);
  for (const container of containers) {
    const isList = Array.isArray(container);
    for (const [key, value] of isFormData(container) ? container : Object.entries(container)) {
      size += isList ? 1 : byteLength(key);
      count(value);
    }
    if (size > limits.body) break;
  }
  if (size > limits.body) throw tooLarge('body', limits.body);
}

const isSingle = (value: unknown): boolean =>
  isAttachedPart(value) || !(isRecord(value) || Array.isArray(value));

/** The fields of a parsed form, flat or nested. Like the parsers, it stops just past a limit. */
export function toForm(body: object, limits: RequestLimits, uploads: Uploads): FormData {
  const form = new FormData();
  let count = 0;

  function addSingle(name: string, value: unknown): void {
    if (ArrayBuffer.isView(value) && value.byteLength) {
      const what = `the name and the type of the file "${clip(name)}"`;
      assertNotLost(!uploads.takesFile(name), what, 'give @fastify/multipart attachFieldsToBody: true');
    }
    if (isFile(value)) form.append(name, value);
    else form.append(name, isObject(value) ? '' : String(value ?? ''));
    count++;
  }

  function addItems(name: string, list: unknown[], depth: number): void {
    // Only the places that are filled are visited: multer makes a list of a billion from `a[999999999]`.
    const items = Object.entries(list);
    const isRepeated = items.length === list.length && items.every(([, item]) => isSingle(item));
    for (const [index, item] of items) add(isRepeated ? name : `${name}[${index}]`, item, depth + 1);
  }

  function add(name: string, value: unknown, depth: number): void {
    if (count > limits.fields || value === undefined) return;
    if (isAttachedPart(value)) {
      if (!value.file) add(name, readAttachedField(clip(name), value), depth + 1);
      else if (uploads.takesFile(name)) addSingle(name, readAttachedFile(clip(name), value));
    } else if (depth > limits.depth || isSingle(value)) addSingle(name, value);
    else if (Array.isArray(value)) addItems(name, value, depth);
    else for (const [key, part] of Object.entries(value as object)) add(`${name}[${key}]`, part, depth + 1);
  }

  for (const [name, value] of isFormData(body) ? body : Object.entries(body)) add(name, value, 0);
  return form;
}

function holdsFile(value: unknown, depth: number): boolean {
  if (isAttachedPart(value) || isFile(value) || ArrayBuffer.isView(value)) return true;
  return depth > 0 && isObject(value) && Object.values(value).some((part) => holdsFile(part, depth - 1));
}

/** More than any client spends on the boundary and headers of a part, and of a file input left alone beside it. */
const PART_OVERHEAD = 500;

/** `toForm` for a multipart body, with the files that its parser has put on the request. */
export function toMultipartForm(
  request: AnyRequest,
  body: object,
  limits: RequestLimits,
  uploads: Uploads,
): FormData {
  const form = toForm(body, limits, uploads);
  const taken = filesBeside(request);
  // The application may have put something of its own in a file's place.
  const inBody = new Set(form.keys());
  for (const [name, file] of taken.slice(0, limits.fields + 1))
    if (!inBody.has(name) && uploads.takesFile(name)) form.append(name, readFileBeside(clip(name), file));

  const size = new FormSize(limits, uploads);
  let unexplained = declaredLength(request) - 2 * PART_OVERHEAD;
  for (const [name, value] of form) {
    const bytes = typeof value === 'string' ? byteLength(value) : value.size;
    size.add('text', byteLength(name));
    if (typeof value !== 'string') size.add('files', bytes);
    else size.add(uploads.isKept(name) ? 'kept' : 'text', bytes);
    unexplained -= PART_OVERHEAD + byteLength(name) + bytes;
  }
  size.assertTotal(form, declaredLength(request));

  // Koa's upload middleware puts files where a request does not lead. Only the length tells of them.
  const showsFiles = taken.length > 0 || isFormData(body) || holdsFile(body, limits.depth);
  const mayHaveLost = uploads.hasFiles && !showsFiles && unexplained > 0;
  assertNotLost(!mayHaveLost, 'files out of the body', 'put them into the option "body", each as a File');
  return form;
}
