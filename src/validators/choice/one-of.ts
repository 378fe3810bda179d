import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { showAsText } from '../../core/node.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, Failure } from '../../core/outcome.js';
import { getOwn } from '../../core/own-properties.js';
import type { Run } from '../../core/run.js';
import { isDate, isObject } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { byJsonText, bySentText, checkLabels, choiceMessages, notInMessage, type Labels } from './choices.js';
import type { OneOf } from './one-of-types.js';

export interface OneOfOptions extends FieldOptions {
  /** Keep the choices out of the message. */
  readonly hideList?: boolean | undefined;
  /** Take a list too, if each of its members is a choice. For a value that is always a list, use `forEach`. */
  readonly testValueList?: boolean | undefined;
  /** The words for each choice, by its value. */
  readonly labels?: Labels | undefined;
}

const show = (value: unknown, run: Run): unknown =>
  Array.isArray(value) ? value.map((item) => show(item, run)) : showAsText(value, run);

function oneOfBlueprint(items: readonly unknown[], options: OneOfOptions): Blueprint {
  const { hideList, testValueList, labels } = options;
  checkLabels('oneOf', labels, items);
  const exact = new Set(items);
  const byText = bySentText(items.map((item) => [item, item]));
  const inJson = byJsonText(items);

  function choose(input: unknown, run: Run, depth = 0): unknown {
    if (exact.has(input)) return input;
    if (typeof input === 'string' && !run.strict && byText.has(input)) return byText.get(input);
    // A date from a database is equal to the one in the list, but never the same.
    const json = isDate(input) ? input.toISOString() : input;
    if (inJson.has(json)) return inJson.get(json);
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
    name: 'oneOf',
    optionNames: ['hideList', 'testValueList', 'labels'],
    messages: { ...choiceMessages, notIn: notInMessage(items) },
    shape: {
      type: 'choice',
      options: () => items.map((item) => controlText(item)).map((sent) => [sent, getOwn(labels, sent)]),
    },
    pure: true,
    control: 'select',
    fullyDescribed: true,
    handsOn: 'same',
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
  options?: ExactOptions<O, OneOfOptions>,
): ValidatorOf<OneOf<T>, TypedOptions<O>> {
  assertOption(isObject(list) && Symbol.iterator in list, 'oneOf', 'expected a list of choices');
  const items = Object.freeze([...list]);
  return build((given: OneOfOptions) => oneOfBlueprint(items, given), options);
}
