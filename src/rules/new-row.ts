import { isObject, isTime } from '../core/type-guards.js';
import { dataFields, isMap, isModel, writeField } from './model.js';

const BLANKS: Readonly<Record<string, unknown>> = { string: '', number: 0, bigint: 0n, boolean: false };

/**
 * A model of the same shape as `sample`, for a row that the form added. A class gives its own defaults.
 * Any other sample may be a stored row, whose id and price must not pass to a new one, so its copy is blank.
 * `copies` starts with the models above, which a row may point back to.
 */
export function newRow(sample: object, copies: Map<unknown, unknown>, depth: number): object {
  const prototype = Object.getPrototypeOf(sample) as object | null;
  const isInstance = !isMap(sample) && prototype && Object.getPrototypeOf(prototype);
  if (isInstance && prototype.constructor.length === 0)
    return new (prototype.constructor as new () => object)();
  const row: object = isMap(sample) ? new Map() : Object.create(prototype);
  copies.set(sample, row);
  const blank = (value: unknown): unknown => {
    if (!isObject(value)) return BLANKS[typeof value] ?? null;
    if (Array.isArray(value)) return [];
    return (
      copies.get(value) ??
      (isModel(value) && !isTime(value) && depth > 0 ? newRow(value, copies, depth - 1) : null)
    );
  };
  for (const [name, value] of dataFields(sample)) writeField(row, name, blank(value));
  return row;
}
