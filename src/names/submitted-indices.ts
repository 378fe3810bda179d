// A decoded list has its gaps closed, but its errors must name the controls that were sent.
import type { Failure } from '../core/outcome.js';

/** For decoded lists: the index that each item was submitted with. */
export const submittedIndices = /* @__PURE__ */ new WeakMap<object, number[]>();

/** Rewrites the paths of faults that were found in decoded data, or in a value of the same build. */
export function restoreIndices({ faults }: Failure, data: unknown): void {
  for (const fault of faults) {
    let part = data as Record<string, unknown>;
    fault.path = fault.path.map((key) => {
      const index = submittedIndices.get(part)?.[+key];
      part = part?.[key] as Record<string, unknown>;
      return index ?? key;
    });
  }
}
