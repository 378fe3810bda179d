// Finds what turns input into the value of a field.
import { commonMessages } from '../core/messages.js';
import { assertOption } from '../core/option-checks.js';
import { Failure } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import type { Runner } from '../core/run.js';
import { isBareTime, isObject, kindOf } from '../core/type-guards.js';
import type { State } from '../core/types.js';
import { userStep } from '../core/user-code.js';
import { isValidator, nodeOf } from '../core/validator.js';
import { bool } from '../validators/choice/boolean.js';
import { bigint } from '../validators/number/decimal.js';
import { int, number } from '../validators/number/number.js';
import { byteString } from '../validators/text/byte-string.js';
import { string } from '../validators/text/string.js';
import type { FormatOptions } from './bind-types.js';
import { dateProvider, timeProvider } from './date-providers.js';
import { numberProvider } from './number-providers.js';
import { failWith } from './rule.js';

export const bindingMessages = {
  notExpected: 'The field {name} is not expected',
  singleValueExpected: 'Please give only one value',
};

const OWNER = 'tryUpdateModel';

const readerOf = (validator: unknown): Runner => nodeOf(validator, OWNER).read;

/** Some parsers give every field as a list, also of one. */
const single =
  (runner: Runner): Runner =>
  (input, run) => {
    if (!Array.isArray(input)) return runner(input, run);
    return input.length > 1
      ? failWith('singleValueExpected', bindingMessages.singleValueExpected)
      : runner(input[0], run);
  };

const BUILT_IN: Readonly<Record<string, (options: FormatOptions) => Runner>> = {
  string: () => single(readerOf(string())),
  number: () => single(numberProvider(number)),
  int: () => single(numberProvider(int)),
  bigint: () => single(numberProvider(bigint)),
  boolean: () => readerOf(bool()),
  date: (options) => single(dateProvider(options)),
  time: (options) => single(timeProvider(options)),
  bytes: () => single(readerOf(byteString())),
};

function toRunner(provider: unknown): Runner {
  if (isValidator(provider)) {
    const { read, blueprint } = nodeOf(provider, OWNER);
    return blueprint.accepts ? single(read) : read;
  }
  assertOption(typeof provider === 'function', OWNER, 'a provider must be a validator or a function');
  const text = readerOf(string());
  const convert = userStep((given: string, { state }) =>
    (provider as (text: string, state: State) => unknown)(given, state),
  );
  return single((input, run) => {
    const given = text(input, run);
    return given instanceof Failure ? given : convert(given, run);
  });
}

/** The name of the provider for a value: a built-in one, or that of its class. */
function typeOf(value: unknown): string {
  if (!isObject(value)) return typeof value;
  if (kindOf(value) === 'Date') return 'date';
  if (kindOf(value) === 'Uint8Array') return 'bytes';
  if (isBareTime(value)) return 'time';
  return String((Object.getPrototypeOf(value) as object | null)?.constructor?.name);
}

/** A number has no blank value, and a `null` in its place would slip past `range`. */
const neverBlank =
  (runner: Runner): Runner =>
  (input, run) =>
    runner(input, run) ?? failWith('empty', commonMessages.empty);

/** A field that holds a `Buffer` goes on holding one. */
const likeBytes =
  (runner: Runner, sample: Uint8Array): Runner =>
  (input, run) => {
    const bytes = runner(input, run);
    return bytes instanceof Failure
      ? bytes
      : (sample.constructor as Uint8ArrayConstructor).from(bytes as Uint8Array);
  };

export interface Providers {
  /** The provider for a field's default, if its type has one. */
  byDefault(value: unknown): Runner | undefined;
  /** The provider that `fields` gives, by name or as itself. */
  chosen(choice: unknown): Runner;
}

/** The providers of one call. Each is made when it is first needed. */
export function providersFor(options: FormatOptions, own: Readonly<Record<string, unknown>> = {}): Providers {
  const made = new Map<unknown, Runner | undefined>(
    Object.entries(own).map(([name, provider]) => [name, toRunner(provider)]),
  );
  const find = (choice: unknown): Runner | undefined => {
    if (!made.has(choice))
      made.set(choice, typeof choice === 'string' ? getOwn(BUILT_IN, choice)?.(options) : toRunner(choice));
    return made.get(choice);
  };
  return {
    byDefault(value) {
      const type = typeOf(value);
      const runner = find(type);
      if (!runner || Object.hasOwn(own, type)) return runner;
      if (type === 'bytes') return likeBytes(runner, value as Uint8Array);
      return type === 'number' || type === 'bigint' ? neverBlank(runner) : runner;
    },
    chosen(choice) {
      const runner = find(choice);
      assertOption(runner, OWNER, `no provider is named "${String(choice)}"`);
      return runner;
    },
  };
}
