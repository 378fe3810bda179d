// Bodies that a framework has parsed already.
import { isFormData, isObject, isRecord, kindOf } from '../../core/type-guards.js';
import { isKeptUpload, type RequestLimits } from '../limits.js';
import { tooLarge } from '../request-error.js';

const isFile = (value: unknown): value is Blob => /^(File|Blob)$/.test(kindOf(value));

/** Counts what must at least have been sent, since Content-Length may be absent or the compressed size. */
export function assertParsedSize(body: unknown, limits: RequestLimits, mayHaveFiles: boolean): void {
  let text = 0;
  let files = 0;
  const containers = new Set<object>();
  const count = (value: unknown): void => {
    if (isFile(value)) files += value.size;
    else if (isObject(value)) containers.add(value);
    else text += typeof value === 'string' ? Buffer.byteLength(value) : 1;
  };
  count(body);
  for (const container of containers) {
    const isList = Array.isArray(container);
    for (const [key, value] of isFormData(container) ? container : Object.entries(container)) {
      text += isList ? 1 : Buffer.byteLength(key);
      if (mayHaveFiles && typeof value === 'string' && isKeptUpload(key)) files += value.length;
      else count(value);
    }
    if (text > limits.body) break;
  }
  if (text > limits.body) throw tooLarge('body', limits.body);
  if (files && text + files > limits.bodyWithFiles) throw tooLarge('bodyWithFiles', limits.bodyWithFiles);
}

/** The fields of a parsed form, flat or nested. Like the parsers, it stops just past a limit. */
export function toForm(body: object, limits: RequestLimits): FormData {
  const form = new FormData();
  let count = 0;
  const add = (name: string, value: unknown, depth: number): void => {
    if (count > limits.fields || value === undefined) return;
    if (depth <= limits.depth && Array.isArray(value)) {
      const isRepeated = value.every((item) => !isRecord(item) && !Array.isArray(item));
      value.forEach((item, index) => add(isRepeated ? name : `${name}[${index}]`, item, depth + 1));
    } else if (depth <= limits.depth && isRecord(value)) {
      for (const key of Object.keys(value)) add(`${name}[${key}]`, value[key], depth + 1);
    } else {
      form.append(name, isFile(value) ? value : isObject(value) ? '' : String(value ?? ''));
      count++;
    }
  };
  for (const [name, value] of isFormData(body) ? body : Object.entries(body)) add(name, value, 0);
  return form;
}
