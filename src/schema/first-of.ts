import type { Blueprint, Node, Run } from '../core/definition.js';
import type { Infer, InferForm, Wrapping } from '../core/inference.js';
import { createNode } from '../core/node.js';
import { assertOption } from '../core/option-checks.js';
import { after, Failure } from '../core/outcome.js';
import { probe } from '../core/probe.js';
import type { Validator } from '../core/types.js';
import { UNDECIDED } from '../core/user-code.js';
import { build, nodeOf } from '../core/validator.js';
import { relax } from './coercing.js';
import { mayBeMissing } from './fields.js';
import { sameValue } from './form-wide/fields-match.js';
import { isEmptyTo, isTextual } from './wrapping.js';

/** Whether what a choice shows is read back by it as the value, as far as that can be told. */
function readsBack(choice: Node, shown: unknown, value: unknown, run: Run): boolean {
  const read = probe(relax(choice).forward, shown, { ...run, strict: false }, 'hopeful');
  return !read || (read.ok && sameValue(read.value, value));
}

/** A value does not say which choice gave it, so the first that reads its own text back shows it. */
function show(choices: readonly Node[], value: unknown, run: Run): unknown {
  const tried: unknown[] = [];
  const errors: unknown[] = [];
  for (const choice of choices) {
    try {
      const shown = choice.back(value, run);
      if (!(shown instanceof Failure) && readsBack(choice, shown, value, run)) return shown;
      tried.push(shown);
    } catch (error) {
      // Custom code is not written for the values of other choices.
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
  return tried.find((shown) => !(shown instanceof Failure)) ?? tried[0];
}

/** What lies beneath a key in any of several validators. Where they differ, that is a choice in turn. */
export function childOfAny(choices: readonly Node[]): (key: string | number) => Node | undefined {
  const merged: Node[] = [];
  return (key) => {
    const children = [...new Set(choices.flatMap((choice) => choice.child(key) ?? []))];
    if (
      children.length < 2 ||
      !children.some(
        ({ blueprint }) => blueprint.kind === 'schema' || (blueprint.parts && !blueprint.accepts),
      )
    )
      return children[0];
    const isSame = (parts: readonly Node[]): boolean =>
      parts.length === children.length && parts.every((part, at) => part === children[at]);
    if (!merged.some(({ blueprint }) => isSame(blueprint.parts!())))
      merged.push(createNode(firstOfBlueprint(children), {}));
    return merged.find(({ blueprint }) => isSame(blueprint.parts!()));
  };
}

function firstOfBlueprint(choices: readonly Node[]): Blueprint {
  const attempt = (input: unknown, run: Run, at = 0): unknown =>
    after(choices[at]!.forward(input, run), (outcome) =>
      outcome instanceof Failure && outcome.faults[0]!.code !== UNDECIDED && choices[at + 1]
        ? attempt(input, run, at + 1)
        : outcome,
    );

  return {
    kind: 'firstOf',
    optionNames: [],
    accepts: choices.every(({ blueprint }) => blueprint.accepts) ? 'single' : undefined,
    textual: choices.some(isTextual),
    handlesEmpty: true,
    isEmpty: (input, strict) => choices.some((choice) => isEmptyTo(choice, input, strict)),
    missingIsEmpty: (strict) => choices.some((choice) => mayBeMissing(choice, strict)),
    parts: () => choices,
    withParts: (replace) => firstOfBlueprint(choices.map(replace)),
    child: childOfAny(choices),
    convertToValue: attempt,
    convertFromValue: (value, run) => show(choices, value, run),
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
