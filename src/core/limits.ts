import type { Limits } from './types.js';

export const DEFAULT_LIMITS: Limits = { depth: 64, fields: 10_000, issues: 1000 };

/** By code. Each takes `{ max }`. */
export const limitMessages = {
  tooDeep: 'This is nested too deeply (the limit is {max})',
  tooManyFields: 'There are too many fields (the limit is {max})',
  tooManyIssues: 'There are too many errors to show (the limit is {max})',
};
