// Rules made of other rules.
import type { Awaitable } from '../core/definition.js';
import type { Infer } from '../core/inference.js';
import { Invalid } from '../core/invalid.js';
import { commonMessages } from '../core/messages.js';
import { assertOption } from '../core/option-checks.js';
import { after, Failure } from '../core/outcome.js';
import { isObject, isRecord } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { isValidator } from '../core/validator.js';
import { submittedIndices } from '../names/submitted-indices.js';
import { listMessages } from '../schema/list-items.js';
import { isMap } from './model.js';
import type { BuiltInRule, Nullable, Rule, RuleOptions, Rules, StopOption } from './rule-types.js';
import {
  ask,
  asRule,
  checkEach,
  failWith,
  invalid,
  isRule,
  joinOutcomes,
  listCheck,
  makeRule,
  toCheck,
  tooDeep,
  type Check,
} from './rule.js';

type RulesThenOptions<Value, Model> = Rule<Value, Model>[] | [...Rule<Value, Model>[], RuleOptions];

function joinedRule<Value, Model>(
  owner: string,
  args: unknown[],
  join: (checks: Check[]) => Check,
): BuiltInRule<Value, Model> {
  const options = isRecord(args.at(-1)) && !isRule(args.at(-1)) ? (args.pop() as RuleOptions) : {};
  assertOption(args.length, owner, 'expected at least one rule');
  return makeRule(owner, options, [], join(args.map((rule) => toCheck(rule, owner))));
}

/**
 * Applies all of its rules and reports each that fails, whatever `stop` is. Options come last.
 * @example and(length({ min: 12 }), regex(/\d/))
 */
export const and = <Value, Model = unknown>(
  ...rules: RulesThenOptions<Value, Model>
): BuiltInRule<Value, Model> =>
  joinedRule(
    'and',
    rules,
    (checks) => (value, scope) => joinOutcomes(checks.map((check) => check(value, scope))),
  );

/**
 * Passes at the first of its rules that does. If none does, all their errors are reported. Options come last.
 * @example or(missing, email, { message: 'Please enter an email address, or nothing' })
 */
export const or = <Value, Model = unknown>(
  ...rules: RulesThenOptions<Value, Model>
): BuiltInRule<Value, Model> =>
  joinedRule('or', rules, (checks) => (value, scope) => {
    const next = (failures: Failure[]): unknown => {
      const check = checks[failures.length];
      return check
        ? after(check(value, scope), (outcome) =>
            outcome instanceof Failure ? next([...failures, outcome]) : undefined,
          )
        : joinOutcomes(failures);
    };
    return next([]);
  });

export interface IteratorOptions extends RuleOptions, StopOption {}

/**
 * Applies rules to each item of a list or a set. An error is keyed by the item's index: `tags[1]`.
 * @example iterator([required, length({ max: 20 })])
 */
export function iterator<Item, Model = unknown>(
  rules: Rules<Item, Model>,
  options: IteratorOptions = {},
): BuiltInRule<Nullable<Iterable<Item>>, Model> {
  const check = listCheck(rules, 'iterator');
  return makeRule('iterator', options, ['stop'], (list, scope) => {
    const { run, depth } = scope;
    if (list == null) return undefined;
    if (!isObject(list) || !(Symbol.iterator in list) || isMap(list))
      return failWith('badType', listMessages.badType);
    if (depth >= run.limits.depth) return tooDeep(run);
    // A sparse array can claim four billion items at no cost.
    if (Array.isArray(list) && list.length > run.limits.fields && Object.keys(list).length < list.length)
      return failWith('tooManyFields', commonMessages.tooManyFields, { max: run.limits.fields });
    const inner = { ...scope, depth: depth + 1, stop: options.stop ?? scope.stop };
    const outcomes = checkEach(list as Iterable<unknown>, run, (item) => check(item, inner));
    // They no longer hold once items were added or removed.
    const indices = submittedIndices.get(list);
    return joinOutcomes(outcomes, (at) => (indices?.length === outcomes.length ? indices[at] : at));
  });
}

/**
 * Applies rules to what a function makes of the value. If the function throws, the value is invalid.
 * @example adapter((text: string) => text.trim(), required)
 */
export function adapter<Value, Converted, Model = unknown>(
  convert: (value: NonNullable<Value>) => Awaitable<Converted>,
  rules: Rules<Converted, Model>,
  options?: RuleOptions,
): BuiltInRule<Nullable<Value>, Model>;
/**
 * Applies rules to what a validator makes of the value. The model is not changed.
 * @example adapter(int(), range({ min: 1 }))
 */
export function adapter<V extends Validator, Model = unknown>(
  convert: V,
  rules: Rules<Infer<V>, Model>,
  options?: RuleOptions,
): BuiltInRule<unknown, Model>;
export function adapter(convert: unknown, rules: unknown, options: RuleOptions = {}): unknown {
  assertOption(
    typeof convert === 'function' || isValidator(convert),
    'adapter',
    'expected a function or a validator',
  );
  const check = listCheck(rules, 'adapter');
  const converted: Check =
    typeof convert === 'function' ? functionAdapter(convert as Convert) : toCheck(convert, 'adapter');
  return makeRule('adapter', options, [], (value, scope) =>
    after(converted(value, scope), (outcome) =>
      outcome instanceof Failure ? outcome : check(outcome, scope),
    ),
  );
}

type Convert = (value: unknown) => unknown;

/** `JSON.parse`, `BigInt` and `new URL` each report bad input with another kind of error. */
const functionAdapter =
  (convert: Convert): Check =>
  (value, { run }) =>
    ask(
      () => {
        try {
          return value == null ? value : convert(value);
        } catch (error) {
          if (error instanceof Invalid) throw error;
          return invalid();
        }
      },
      run,
      (answer) => answer,
    );

const pass: Check = () => undefined;

/**
 * Always passes. It takes any arguments, so that it can stand in for a rule that is switched off.
 * @example const rule = strictMode ? length : ignore; rule({ min: 12 })
 */
export const ignore: BuiltInRule & ((...unused: unknown[]) => BuiltInRule) = /* @__PURE__ */ asRule(
  pass,
  () => asRule(pass),
);
