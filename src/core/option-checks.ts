// A wrong option is the programmer's mistake, so it throws when the validator is made.
import type { Blueprint } from './blueprint.js';
import { ANNOTATIONS, type Annotations, type FieldOptions } from './field-options.js';
import { DEFAULT_LIMITS } from './limits.js';

export function assertOption(holds: unknown, owner: string, problem: string): asserts holds {
  if (!holds) throw new TypeError(`${owner}: ${problem}`);
}

export function assertKnownOptions(owner: string, options: object, known: readonly string[]): void {
  for (const name in options) assertOption(known.includes(name), owner, `unknown option "${name}"`);
}

const COMMON_OPTIONS = [
  'notEmpty',
  'strip',
  'ifEmpty',
  'ifMissing',
  'ifInvalid',
  'ifInvalidValue',
  'acceptValue',
  'messages',
  'strict',
  'limits',
];

export function checkAnnotations(owner: string, options: Annotations): void {
  for (const [name, { fits, expected }] of Object.entries(ANNOTATIONS)) {
    const value = options[name as keyof Annotations];
    assertOption(value === undefined || fits(value), owner, `${name} must be ${expected}`);
  }
}

/** A custom validator does not list its options, so any may be its own. */
export function checkOptions({ name: owner = '', optionNames }: Blueprint, options: FieldOptions): void {
  if (optionNames) {
    assertKnownOptions(owner, options, [...COMMON_OPTIONS, ...Object.keys(ANNOTATIONS), ...optionNames]);
    checkAnnotations(owner, options);
  }
  const limits = options.limits ?? {};
  assertKnownOptions(`${owner} limits`, limits, Object.keys(DEFAULT_LIMITS));
  for (const [name, limit] of Object.entries(limits))
    assertOption(typeof limit === 'number' && limit >= 1, owner, `limits.${name} must be a number from 1 up`);
}

/** Both bounds are optional, and `floor` is the lowest that either may be. */
export function checkBounds(owner: string, min: unknown, max: unknown, floor = -Infinity): void {
  const wanted = floor === -Infinity ? 'a number' : `a number from ${floor} up`;
  for (const [name, bound] of Object.entries({ min, max })) {
    const fits = bound === undefined || (typeof bound === 'number' && bound >= floor);
    assertOption(fits, owner, `${name} must be ${wanted}`);
  }
  assertOption(!(Number(min) > Number(max)), owner, `min ${min} is above max ${max}`);
}
