// Rules that set a value against other fields, a list of choices or a condition.
import type { Awaitable } from '../core/definition.js';
import { assertOption } from '../core/option-checks.js';
import { sameValue } from '../core/same-value.js';
import { isObject } from '../core/type-guards.js';
import type { State } from '../core/types.js';
import { matchMessages } from '../schema/form-wide/fields-match.js';
import { choiceMessages, notInMessage } from '../validators/choice/choices.js';
import { readField } from './model.js';
import type { BuiltInRule, RuleOptions } from './rule-types.js';
import { ask, failWith, invalid, makeRule, type Scope } from './rule.js';

const compareMessages = { same: 'The two entries must be different' };

function modelOf(owner: string, { model }: Scope): object {
  assertOption(model, owner, 'needs a model, so it has to be inside a modelValidator');
  return model;
}

export interface CompareOptions<Name extends string> extends RuleOptions {
  /** The field whose value this one must have. */
  readonly equal?: Name | undefined;
  /** The field whose value this one must not have. */
  readonly notEqual?: Name | undefined;
}

/**
 * Compares a field with another of the same model. Dates, times and lists are compared by what they hold.
 * @example modelValidator({ confirm: [compare({ equal: 'password' })] })
 */
export function compare<Name extends string>(
  options: CompareOptions<Name>,
): BuiltInRule<unknown, NoInfer<Partial<Record<Name, unknown>>>> {
  const { equal, notEqual } = { ...options };
  assertOption(typeof (equal ?? notEqual) === 'string', 'compare', 'equal or notEqual must name a field');
  return makeRule('compare', options, ['equal', 'notEqual'], (value, scope) => {
    const matches = (name: string): boolean => sameValue(value, readField(modelOf('compare', scope), name));
    if (equal !== undefined && !matches(equal))
      return failWith('invalidNoMatch', matchMessages.invalidNoMatch);
    return notEqual !== undefined && matches(notEqual) ? failWith('same', compareMessages.same) : undefined;
  });
}

export interface OneOfRuleOptions extends RuleOptions {
  /** Keep the choices out of the message. */
  readonly hideList?: boolean | undefined;
}

/**
 * One of a list of choices. Nothing is converted, and `null` passes only if it is listed.
 * @example oneOf(['user', 'business'])
 */
export function oneOf(list: Iterable<unknown> & object, options: OneOfRuleOptions = {}): BuiltInRule {
  assertOption(isObject(list) && Symbol.iterator in list, 'oneOf', 'expected a list of choices');
  const choices = new Set(list);
  const objects = [...choices].filter(isObject);
  const items = [...choices].filter((item) => item != null && item !== '');
  const message = options.hideList || objects.length ? choiceMessages.invalid : notInMessage(items);
  return makeRule('oneOf', options, ['hideList'], (value) =>
    choices.has(value) || (isObject(value) && objects.some((item) => sameValue(item, value)))
      ? undefined
      : failWith('notIn', message, options.hideList ? {} : { items }),
  );
}

type Condition<Subject> = (subject: Subject, state: State) => Awaitable<boolean>;

function conditionRule<Value, Model>(
  owner: string,
  holds: Condition<never>,
  options: RuleOptions,
  subjectOf: (value: unknown, scope: Scope) => unknown,
): BuiltInRule<Value, Model> {
  assertOption(typeof holds === 'function', owner, 'expected a function');
  return makeRule(owner, options, [], (value, scope) =>
    ask(
      () => holds(subjectOf(value, scope) as never, scope.run.state),
      scope.run,
      (answer) => (answer ? undefined : invalid()),
    ),
  );
}

/**
 * A condition on the value.
 * @example must((qty: number) => qty % 6 === 0, { message: 'Please order whole boxes' })
 */
export const must = <Value>(holds: Condition<Value>, options: RuleOptions = {}): BuiltInRule<Value> =>
  conditionRule('must', holds, options, (value) => value);

/**
 * A condition on the whole model. The error goes on the field that has the rule.
 * @example modelValidator<Stay>({ end: [predicate((stay) => stay.end > stay.start)] })
 */
export const predicate = <Model>(
  holds: Condition<Model>,
  options: RuleOptions = {},
): BuiltInRule<unknown, Model> =>
  conditionRule('predicate', holds, options, (_, scope) => modelOf('predicate', scope));
