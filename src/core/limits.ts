import type { Limits } from './types.js';

export const DEFAULT_LIMITS: Required<Limits> = { depth: 64, fields: 10_000, issues: 1000, concurrency: 100 };
