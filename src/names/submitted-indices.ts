// A decoded list has its gaps closed. What is known of how it was sent is kept here, out of sight.
import { shared } from '../core/copies.js';
import type { Failure, Fault } from '../core/outcome.js';
import type { FieldSet } from './field-set.js';

/** For decoded lists with gaps: the index that each item was submitted with. */
export const submittedIndices = /* @__PURE__ */ shared(
  'submittedIndices',
  new WeakMap<object, readonly number[]>(),
);

/** What the lists of one form share. */
export interface SentForm {
  /** How many more fields its limit allows, for the unticked boxes that it did not send. */
  room: number;
}

/** For decoded lists with gaps, blanks or numbered single values. The first `numbered` items had an index in their name. */
export const sentLists = /* @__PURE__ */ shared(
  'sentLists',
  new WeakMap<object, { readonly numbered: number; readonly form: SentForm }>(),
);

/** For the values that were made of lists: the index that each item was submitted with, where that is another. */
export const valueIndices = /* @__PURE__ */ shared('valueIndices', new WeakMap<object, readonly number[]>());

/** Those that have their indices already, which a pipe around a pipe must not change again. */
const restored = /* @__PURE__ */ shared('restored', new WeakSet<Fault>());

const partOf = (whole: unknown, key: string | number): unknown =>
  (whole as FieldSet | null | undefined)?.[key];

/** Makes faults that were found in a value, or else in the decoded `data` of it, name the rows that were sent. */
export function restoreIndices({ faults }: Failure, value: unknown, data?: unknown): void {
  for (const fault of faults) {
    if (restored.has(fault)) continue;
    let [inValue, inData] = [value, data];
    fault.path = fault.path.map((key) => {
      const indices = valueIndices.get(inValue as object) ?? submittedIndices.get(inData as object);
      const index = indices?.[Number(key)];
      [inValue, inData] = [partOf(inValue, key), partOf(inData, key)];
      if (index !== undefined) restored.add(fault);
      return index ?? key;
    });
  }
}
