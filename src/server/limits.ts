import { DEFAULT_LIMITS } from '../core/limits.js';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { isObject } from '../core/type-guards.js';
import type { Limits } from '../core/types.js';

/** How much of a request is looked at before it is refused. */
export interface RequestLimits extends Limits {
  /** Bytes in a body, not counting files. Default 1 MiB. */
  readonly body: number;
  /** Bytes in a multipart body, files and all. Default 32 MiB. */
  readonly bodyWithFiles: number;
}

const MIB = 1024 * 1024;

/** The hidden field of a `fileUploadKeeper` holds a file as text, and counts as a file. */
export const isKeptUpload = (name: string): boolean => name.endsWith('.static') || name.endsWith('[static]');

/** Those given for the request come first, then the schema's own, then the defaults. */
export function resolveLimits(given: Partial<RequestLimits> = {}, own: Partial<Limits> = {}): RequestLimits {
  const limits = { ...DEFAULT_LIMITS, body: MIB, bodyWithFiles: 32 * MIB, ...own };
  assertKnownOptions('limits', given, Object.keys(limits));
  for (const [name, max] of Object.entries(given) as [keyof RequestLimits, number | undefined][]) {
    if (max === undefined) continue;
    assertOption(typeof max === 'number' && max >= 1, 'limits', `${name} must be a number, 1 or more`);
    limits[name] = max;
  }
  return limits;
}

/** The limit that parsed JSON is past. A schema from another library would not look. */
export function passedLimit(json: unknown, limits: Limits): 'depth' | 'fields' | undefined {
  let level = isObject(json) ? [json] : [];
  for (let depth = 1; level.length; depth++) {
    if (depth > limits.depth) return 'depth';
    const next = new Set<object>();
    for (const container of level) {
      const parts = Array.isArray(container) ? container : Object.values(container);
      if (parts !== container && parts.length > limits.fields) return 'fields';
      for (const part of parts) if (isObject(part)) next.add(part);
    }
    level = [...next];
  }
  return undefined;
}
