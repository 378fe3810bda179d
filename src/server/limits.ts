import { DEFAULT_LIMITS } from '../core/limits.js';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { isObject } from '../core/type-guards.js';
import type { Limits } from '../core/types.js';

/** How much of a request is looked at before it is refused. */
export interface RequestLimits extends Limits {
  /** Bytes in a body, not counting files. Default 1 MiB. */
  readonly body: number;
  /** Bytes in a multipart body, files and all. A kept upload counts as its file. Default 32 MiB. */
  readonly bodyWithFiles: number;
}

const MIB = 1024 * 1024;
const MANY = 100;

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
    const next: object[] = [];
    for (const container of level) {
      const parts = Object.values(container);
      if (parts.length > limits.fields && !Array.isArray(container)) return 'fields';
      for (const part of parts) if (isObject(part)) next.push(part);
    }
    // A body that the application has made may hold one object many times over, or hold itself.
    level = next.length > MANY ? [...new Set(next)] : next;
  }
  return undefined;
}
