// Tells kinds of value apart. `instanceof` is only ever a first try, since it fails across realms.
import type { Time } from './types.js';

/** A Worker's web classes have no tags before the compatibility date 2024-09-26. */
const LACKS_TAGS =
  typeof URLSearchParams === 'function' && !(Symbol.toStringTag in URLSearchParams.prototype);

const webKindOf = (value: unknown): string | undefined =>
  (['File', 'Blob', 'FormData', 'URLSearchParams'] as const).find(
    (name) => globalThis[name] && value instanceof globalThis[name],
  );

/** The built-in class of a value: `'Date'`, `'Map'`, `'File'`, or `'Object'` for plain objects and instances. */
export function kindOf(value: unknown): string {
  const kind = {}.toString.call(value).slice(8, -1);
  // Bun's files call themselves blobs.
  return kind === 'Blob' || LACKS_TAGS ? (webKindOf(value) ?? kind) : kind;
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && !!value;

/** A plain object, or an instance of the application's own class. */
export const isRecord = (value: unknown): value is Record<string, unknown> => kindOf(value) === 'Object';

export const isFormData = (value: unknown): value is FormData | URLSearchParams =>
  value instanceof URLSearchParams || ['FormData', 'URLSearchParams'].includes(kindOf(value));

/** `0` and `false` are values. A file input that was left alone sends a file whose name is `''`, or in Bun missing. */
export function isEmpty(value: unknown): boolean {
  if (!isObject(value)) return value == null || value === '';
  if (Array.isArray(value)) return !value.length;
  return !(value as File).name && (value as File).size === 0 && kindOf(value) === 'File';
}

/** A `Date` that holds a time, so not an Invalid Date. */
export function isDate(value: unknown): value is Date {
  try {
    return (
      (value instanceof Date || kindOf(value) === 'Date') && !Number.isNaN(Date.prototype.getTime.call(value))
    );
  } catch {
    return false;
  }
}

/** A time of day and no more, unlike a record that has an hour and a minute among its fields. */
export const isBareTime = (value: unknown): value is Time =>
  isTime(value) && Object.keys(value).every((key) => /^(hour|minute|second|millisecond)$/.test(key));

export const isTime = (value: unknown): value is Time =>
  isRecord(value) && typeof value.hour === 'number' && typeof value.minute === 'number';
