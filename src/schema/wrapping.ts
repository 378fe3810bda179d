import type { Blueprint, Node } from '../core/blueprint.js';
import { isEmptyTo, isTextual, mayBeMissing } from '../core/emptiness.js';

/** What a wrapper takes over from the validator that its input meets first. */
export const inFrontOf = (first: Node): Blueprint => ({
  optionNames: [],
  pure: true,
  accepts: first.blueprint.accepts && 'single',
  textual: isTextual(first),
  handlesEmpty: true,
  isEmpty: (input, strict) => isEmptyTo(first, input, strict),
  missingIsEmpty: (strict) => mayBeMissing(first, strict),
});
