// A wrong option is the programmer's mistake, so it throws when the validator is made.
import type { Blueprint } from './definition.js';
import type { CommonOptions, State } from './types.js';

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

export function checkOptionNames(owner: string, options: CommonOptions, own: readonly string[]): void {
  assertKnownOptions(owner, options, [...COMMON_OPTIONS, ...own]);
}

export function checkOptions({ kind = '', optionNames }: Blueprint, options: CommonOptions): void {
  if (optionNames) checkOptionNames(kind, options, optionNames);
  assertKnownOptions(`${kind} limits`, options.limits ?? {}, ['depth', 'fields', 'issues']);
  for (const [name, limit] of Object.entries(options.limits ?? {})) {
    assertOption(typeof limit === 'number' && limit >= 1, kind, `limits.${name} must be a number from 1 up`);
  }
}

/** Both bounds are optional, and `floor` is the lowest that either may be. */
export function checkBounds(owner: string, min: unknown, max: unknown, floor = -Infinity): void {
  for (const [name, bound] of Object.entries({ min, max })) {
    const wanted = floor === -Infinity ? 'a number' : `a number from ${floor} up`;
    assertOption(
      bound === undefined || (typeof bound === 'number' && bound >= floor),
      owner,
      `${name} must be ${wanted}`,
    );
  }
  assertOption(!(Number(min) > Number(max)), owner, `min ${min} is above max ${max}`);
}

export function checkValidator(validator: unknown, mark: symbol, owner: string): void {
  assertOption(
    mark in Object(validator),
    owner,
    'expected a validator, such as string() or fromStandard(schema)',
  );
}

export function checkFieldNames(fields: object, names: (string | string[])[]): void {
  for (const name of names.flat())
    assertOption(Object.hasOwn(fields, name), 'schema', `there is no field "${name}"`);
}

/** A tag in place of a locale would give English, and so misread `1.234`. */
export function checkLocale({ locale }: State): void {
  assertOption(
    !locale || locale.message,
    'state.locale',
    'expected a locale from formtrip/locales/<tag> or createLocale',
  );
}
