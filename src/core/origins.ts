// What `fromValue` gives is text, but a typed control needs another notation than a text control. So each
// group and list of it remembers, out of sight, the value that it was written from.
import type { Node } from './blueprint.js';
import { shared } from './copies.js';
import type { Run } from './run.js';
import { isObject } from './type-guards.js';

export interface Origin {
  readonly node: Node;
  readonly value: unknown;
  readonly run: Run;
}

export const origins = /* @__PURE__ */ shared('origins', new WeakMap<object, Origin>());

/** A wrapper hands on what its part wrote, and the part knows best what that was written from. */
export function remember(shown: unknown, origin: Origin): unknown {
  if (isObject(shown) && shown !== origin.value && !origins.has(shown)) origins.set(shown, origin);
  return shown;
}
