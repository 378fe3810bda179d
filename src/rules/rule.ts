// What a rule is inside, and how each thing that may stand for one becomes it.
import { shared } from '../core/copies.js';
import { commonMessages, writeMessage } from '../core/messages.js';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { after, afterAll, collect, fail, Failure, type Fault } from '../core/outcome.js';
import type { Run } from '../core/run.js';
import { isRecord } from '../core/type-guards.js';
import type { Message, Messages, Params } from '../core/types.js';
import { userStep } from '../core/user-code.js';
import { isValidator, nodeOf } from '../core/validator.js';
import type { BareRule, BuiltInRule, RuleContext, RuleFunction, RuleOptions } from './rule-types.js';

/** Where a rule is applied. */
export interface Scope {
  readonly run: Run;
  readonly stop: boolean;
  /** `undefined` for the rules of a lone value, in `fromRules`. */
  readonly model: object | undefined;
  readonly field: string;
  readonly depth: number;
  /** By model validator, the models that this call has reached and what was wrong with each. */
  readonly seen: Map<unknown, Map<object, Fault[]>>;
}

/** Gives a `Failure` whose faults have messages, or a `Pending`. Anything else is a pass. */
export type Check = (value: unknown, scope: Scope) => unknown;

const CHECK: unique symbol = /* @__PURE__ */ shared('check', Symbol()) as never;

export const startScope = (run: Run, stop = true): Scope => ({
  run,
  stop,
  model: undefined,
  field: '',
  depth: 0,
  seen: new Map(),
});

export const failWith = (code: string, message: Message, params: Params = {}): Failure =>
  fail(code, params, [], message);

export const invalid = (): Failure => failWith('invalid', commonMessages.invalid);

export const tooDeep = ({ limits }: Run): Failure =>
  failWith('tooDeep', commonMessages.tooDeep, { max: limits.depth });

/** Gives messages to the faults of a check that is shared with the validators. */
export function worded(outcome: unknown, messages: Messages = {}): unknown {
  if (outcome instanceof Failure)
    for (const fault of outcome.faults) fault.message ??= messages[fault.code] ?? commonMessages.invalid;
  return outcome;
}

const isMessage = (value: unknown): value is Message =>
  typeof value === 'function' ||
  (typeof value === 'string' && value !== '') ||
  (Array.isArray(value) && value.length === 2 && value.every((form) => typeof form === 'string'));

/** A rule's own message is translated by its text alone, so that a locale's `codes` do not replace it. */
const own =
  (message: Message): Message =>
  (params, state) =>
    writeMessage(message, params, state);

/** One message stands for all that is wrong at a place. */
function reword(outcome: unknown, message: Message): unknown {
  if (!(outcome instanceof Failure)) return outcome;
  const places = new Map<string, Fault>();
  for (const fault of outcome.faults) {
    const place = JSON.stringify(fault.path);
    if (!places.has(place)) places.set(place, { ...fault, message: own(message) });
  }
  return new Failure([...places.values()]);
}

/** Makes `target` a rule. */
export const asRule = <R>(check: Check, target: object = {}): R =>
  Object.freeze(Object.assign(target, { [CHECK]: check })) as R;

/** Makes a built-in rule, which has `message` beside the options named. */
export function makeRule<Value, Model = unknown>(
  owner: string,
  options: RuleOptions,
  optionNames: readonly string[],
  check: Check,
): BuiltInRule<Value, Model> {
  assertOption(isRecord(options), owner, 'expected an object of options, such as { message }');
  assertKnownOptions(owner, options, ['message', ...optionNames]);
  const { message } = options;
  if (message === undefined) return asRule(check);
  assertOption(isMessage(message), owner, 'message must be a text, a pair of texts or a function');
  return asRule((value, scope) => after(check(value, scope), (outcome) => reword(outcome, message)));
}

export const bareRule = <Value>(owner: string, check: Check): BareRule<Value> =>
  asRule(check, (options: RuleOptions = {}) => makeRule(owner, options, [], check));

const checkOf = (rule: unknown): Check | undefined =>
  (rule as { [CHECK]?: Check } | null | undefined)?.[CHECK];

export const isRule = (value: unknown): boolean =>
  typeof value === 'function' || !!checkOf(value) || isValidator(value);

/** Calls the application's code, which may be async or throw `Invalid`, and hands its answer on. */
export const ask = (question: () => unknown, run: Run, next: (answer: unknown) => unknown): unknown =>
  after(userStep(question)(undefined, run), (answer) => (answer instanceof Failure ? answer : next(answer)));

const contextOf = ({ model, field, run }: Scope): RuleContext => ({
  model,
  field,
  state: run.state,
  fail: (message, params) => failWith('invalid', own(message), params),
});

const functionCheck =
  (rule: RuleFunction): Check =>
  (value, scope) =>
    ask(
      () => rule(value, contextOf(scope)),
      scope.run,
      (answer) => {
        if (answer === true || answer == null) return undefined;
        if (checkOf(answer) || isValidator(answer)) return toCheck(answer, scope.field)(value, scope);
        if (answer === false || answer === '') return invalid();
        assertOption(isMessage(answer), scope.field, 'a rule must give a boolean, a message or a rule');
        return failWith('invalid', own(answer));
      },
    );

export function toCheck(rule: unknown, owner: string): Check {
  assertOption(isRule(rule), owner, 'expected a rule, a function or a validator');
  if (!isValidator(rule)) return checkOf(rule) ?? functionCheck(rule as RuleFunction);
  const { read } = nodeOf(rule, owner);
  return (value, { run }) => read(value, run);
}

/** Joins outcomes into one. `keyOf` says where beneath the value each belongs. */
export const joinOutcomes = (
  outcomes: unknown[],
  keyOf?: (at: number) => string | number | undefined,
): unknown =>
  afterAll(outcomes, (settled) => {
    const faults: Fault[] = [];
    settled.forEach((outcome, at) => outcome instanceof Failure && collect(faults, outcome, keyOf?.(at)));
    return faults.length ? new Failure(faults) : undefined;
  });

/** Checks each part, until there are more faults than will be reported. */
export function checkEach<Part>(parts: Iterable<Part>, run: Run, check: (part: Part) => unknown): unknown[] {
  const outcomes = [];
  let faults = 0;
  for (const part of parts) {
    const outcome = check(part);
    outcomes.push(outcome);
    if (outcome instanceof Failure && (faults += outcome.faults.length) > run.limits.issues) break;
  }
  return outcomes;
}

/** One check of a rule or a list of them, which heeds `stop`. */
export function listCheck(rules: unknown, owner: string): Check {
  const checks = [rules].flat().map((rule) => toCheck(rule, owner));
  return (value, scope) => {
    if (!scope.stop) return joinOutcomes(checks.map((check) => check(value, scope)));
    const from = (at: number): unknown =>
      after(checks[at]?.(value, scope), (outcome) =>
        outcome instanceof Failure ? outcome : at + 1 < checks.length ? from(at + 1) : undefined,
      );
    return from(0);
  };
}
