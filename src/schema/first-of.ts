import { UNDECIDED } from '../core/custom.js';
import type { Blueprint, Node, Run } from '../core/definition.js';
import type { Infer, InferForm, Wrapping } from '../core/inference.js';
import { assertOption } from '../core/options.js';
import { after, Failure } from '../core/outcome.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { sameValue } from './fields-match.js';
import { probe } from './probe.js';
import { mayBeMissing } from './schema-steps.js';

function firstOfBlueprint(choices: readonly Node[]): Blueprint {
  const attempt = (input: unknown, run: Run, at = 0): unknown =>
    after(choices[at]!.forward(input, run), (outcome) =>
      outcome instanceof Failure && outcome.faults[0]!.code !== UNDECIDED && choices[at + 1]
        ? attempt(input, run, at + 1)
        : outcome,
    );

  /** A value does not say which choice gave it, so the first whose text reads back as the value shows it. */
  function show(value: unknown, run: Run): unknown {
    let fallback: unknown;
    for (const { back } of choices) {
      const shown = back(value, run);
      if (fallback === undefined || fallback instanceof Failure) fallback = shown;
      if (shown instanceof Failure) continue;
      const read = probe(attempt, shown, { ...run, strict: false });
      if (!read || (read.ok && sameValue(read.value, value))) return shown;
    }
    return fallback;
  }

  return {
    kind: 'firstOf',
    optionNames: [],
    accepts: choices.every(({ blueprint }) => blueprint.accepts) ? 'single' : undefined,
    textual: choices.some(({ blueprint }) => blueprint.textual ?? blueprint.accepts === 'text'),
    handlesEmpty: true,
    mayBeAbsent: (strict) => choices.some((choice) => mayBeMissing(choice, strict)),
    parts: () => choices,
    withParts: (replace) => firstOfBlueprint(choices.map(replace)),
    child: (key) => choices.find((choice) => choice.child(key))?.child(key),
    convertToValue: attempt,
    convertFromValue: show,
  };
}

type FirstOf<Choices extends readonly Validator[]> = Wrapping<
  Infer<Choices[number]>,
  InferForm<Choices[number]>
>;

/**
 * Tries validators left to right, and gives the first value. If all fail, the issues are those of the last.
 * @example firstOf(int(), email()).toValue('5') // 5
 */
export function firstOf<const Choices extends readonly Validator[]>(...choices: Choices): FirstOf<Choices> {
  const nodes = choices.map((choice) => nodeOf(choice, 'firstOf'));
  assertOption(nodes.length, 'firstOf', 'expected at least one validator');
  return build(() => firstOfBlueprint(nodes));
}

/**
 * `firstOf` in FormEncode's order, right to left.
 * @example any(constant('unknown@example.com'), email()).toValue('none') // 'unknown@example.com'
 */
export const any = <const Choices extends readonly Validator[]>(...choices: Choices): FirstOf<Choices> =>
  firstOf(...[...choices].reverse()) as FirstOf<Choices>;
