// Plain objects, class instances and Maps, read alike.
import { isRecord, kindOf } from '../core/type-guards.js';

export const isMap = (value: unknown): value is Map<unknown, unknown> => kindOf(value) === 'Map';

export const isModel = (value: unknown): value is object => isRecord(value) || isMap(value);

/** A getter of the model's class counts as a field, but what every object inherits does not. */
export function readField(model: object, name: string): unknown {
  if (isMap(model)) return model.get(name);
  return name in Object.prototype && !Object.hasOwn(model, name)
    ? undefined
    : (model as Record<string, unknown>)[name];
}

/** The fields that input may change: the model's own, writable data. No getter is called. */
export function dataFields(model: object): Map<string, unknown> {
  const entries = isMap(model)
    ? [...model]
    : Object.entries(Object.getOwnPropertyDescriptors(model))
        .filter(([, { enumerable, writable }]) => enumerable && writable)
        .map(([name, { value }]): [unknown, unknown] => [name, value]);
  return new Map(
    entries.filter(
      (entry): entry is [string, unknown] => typeof entry[0] === 'string' && typeof entry[1] !== 'function',
    ),
  );
}

/** Whether a field could be added without hiding a method, an accessor or anything inherited. */
export const hasRoomFor = (model: object, name: string): boolean =>
  isMap(model) ? !model.has(name) : !(name in model) && Object.isExtensible(model);

export function writeField(model: object, name: string, value: unknown): void {
  if (isMap(model)) model.set(name, value);
  // Assigning, where it is safe, lets a reactive proxy see the change.
  else if (Object.hasOwn(model, name) || !(name in model)) (model as Record<string, unknown>)[name] = value;
  else Object.defineProperty(model, name, { value, enumerable: true, writable: true, configurable: true });
}
