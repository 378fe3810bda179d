// How far the steps of a pipe tell of its input, and of its value.
import type { Blueprint, Node } from '../core/blueprint.js';

/** What the steps after this one are given, as in a blueprint's `handsOn`. */
export function handsOn({ blueprint, shape, options }: Node): Blueprint['handsOn'] {
  if ('ifInvalid' in options) return undefined;
  if (shape.type !== 'pipe') return blueprint.convertToValue ? blueprint.handsOn : 'same';
  const all = shape.parts.map(handsOn);
  if (all.includes(undefined)) return undefined;
  return all.includes('respelled') ? 'respelled' : 'same';
}

/** The steps up to the first conversion. */
export const stepsOnInput = (steps: readonly Node[]): readonly Node[] =>
  steps.slice(0, steps.findIndex((step) => !handsOn(step)) + 1 || undefined);

/** The steps from the last that changes anything. */
export function stepsOnValue(steps: readonly Node[]): readonly Node[] {
  const last = steps.findLastIndex((step) => handsOn(step) !== 'same');
  return steps.slice(Math.max(last, 0));
}
