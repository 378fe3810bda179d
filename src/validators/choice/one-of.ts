import type { Blueprint, Run } from '../../core/definition.js';
import type { ByOption, Configurable, Exact, None } from '../../core/inference.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, Failure } from '../../core/outcome.js';
import { isObject } from '../../core/type-guards.js';
import type { CommonOptions } from '../../core/types.js';
import { build } from '../../core/validator.js';

export interface OneOfOptions extends CommonOptions {
  /** Keep the choices out of the message. */
  readonly hideList?: boolean | undefined;
  /** Take a list too, if each of its members is a choice. For a value that is always a list, use `forEach`. */
  readonly testValueList?: boolean | undefined;
}

export type OneOrMany<T> = T | OneOrMany<T>[];

export const choiceMessages = {
  notIn: 'Please choose {items}',
  invalid: 'Please choose one of the options',
};

/** More choices than this make a message too long to read. */
const MOST_LISTED = 20;

/** The message for the code `notIn`, which takes `{ items }`. */
export const notInMessage = (items: readonly unknown[]): string =>
  items.length > MOST_LISTED || !items.length ? choiceMessages.invalid : choiceMessages.notIn;

const show = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(show) : isObject(value) ? value : String(value);

function oneOfBlueprint(items: readonly unknown[], { hideList, testValueList }: OneOfOptions): Blueprint {
  const exact = new Set(items);
  const byText = new Map(items.filter((item) => !isObject(item)).map((item) => [String(item), item]));

  function choose(input: unknown, run: Run, depth = 0): unknown {
    if (exact.has(input)) return input;
    if (typeof input === 'string' && !run.strict && byText.has(input)) return byText.get(input);
    if (!testValueList || !Array.isArray(input)) return hideList ? fail('invalid') : fail('notIn', { items });
    if (depth >= run.limits.depth) return fail('tooDeep', { max: run.limits.depth });
    const chosen = [];
    for (const member of input) {
      const outcome = choose(member, run, depth + 1);
      if (outcome instanceof Failure) return outcome;
      chosen.push(outcome);
    }
    return chosen;
  }

  const choice = { enum: items };
  return {
    kind: 'oneOf',
    optionNames: ['hideList', 'testValueList'],
    messages: { ...choiceMessages, notIn: notInMessage(items) },
    accepts: testValueList ? undefined : 'single',
    jsonSchema: testValueList ? { anyOf: [choice, { type: 'array', items: choice }] } : choice,
    convertToValue: choose,
    convertFromValue: show,
  };
}

/**
 * One of a list of choices. A form sends only text, so `'2'` gives `2` where that is the choice.
 * @example oneOf([1, 2, 3]).toValue('2') // 2
 */
export function oneOf<const T, const O extends OneOfOptions = None>(
  list: Iterable<T> & object,
  options?: Exact<O, OneOfOptions>,
): Configurable<
  ByOption<'testValueList', OneOrMany<T>, T>,
  OneOfOptions,
  O,
  null,
  ByOption<'testValueList', OneOrMany<string>, string>
> {
  assertOption(isObject(list) && Symbol.iterator in list, 'oneOf', 'expected a list of choices');
  const items = Object.freeze([...list]);
  return build((given: OneOfOptions) => oneOfBlueprint(items, given), options);
}
