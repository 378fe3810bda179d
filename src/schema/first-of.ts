import type { Blueprint, Node } from '../core/blueprint.js';
import type { Infer, ValidatorOf } from '../core/inference.js';
import type { Around } from '../core/traits.js';
import { isEmptyTo, isTextual, mayBeMissing } from '../core/emptiness.js';
import { createNode } from '../core/node.js';
import { assertOption } from '../core/option-checks.js';
import { Failure, Pending } from '../core/outcome.js';
import { plainJson } from '../core/plain-json.js';
import { probe, type Probed } from '../core/probe.js';
import type { Run } from '../core/run.js';
import { sameValue } from '../core/same-value.js';
import { hasSubfields } from '../core/shape.js';
import type { Validator } from '../core/types.js';
import { UNDECIDED } from '../core/user-code.js';
import { build, nodeOf } from '../core/validator.js';
import { relax } from './coercing.js';

/** Reads what a choice has written, as far as that can be done without users' code. */
type ReadBack = (choice: Node, written: unknown, run: Run) => Probed;

const asForm: ReadBack = (choice, shown, run) =>
  probe(relax(choice).read, shown, { ...run, strict: false }, 'hopeful');

const asJson: ReadBack = (choice, json, run) => probe(choice.read, plainJson(json), run, 'hopeful');

/** A value does not say which choice gave it, so the first that reads its own text back shows it. */
function show(choices: readonly Node[], value: unknown, run: Run, readBack: ReadBack): unknown {
  function givesValue(choice: Node, shown: unknown): boolean {
    const read = readBack(choice, shown, run);
    return !read || (read.ok && sameValue(read.value, value));
  }

  const tried: unknown[] = [];
  const errors: unknown[] = [];
  for (const choice of choices) {
    try {
      const shown = choice.write(value, run);
      if (!(shown instanceof Failure) && givesValue(choice, shown)) return shown;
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
  const hasSeveralControls = ({ shape, blueprint }: Node): boolean =>
    hasSubfields(shape) && !blueprint.accepts;
  return (key) => {
    const children = [...new Set(choices.flatMap((choice) => choice.child(key) ?? []))];
    if (children.length < 2 || !children.some(hasSeveralControls)) return children[0];
    const isOfThese = ({ shape: { parts = [] } }: Node): boolean =>
      parts.length === children.length && parts.every((part, at) => part === children[at]);
    if (!merged.some(isOfThese)) merged.push(createNode(firstOfBlueprint(children), {}));
    return merged.find(isOfThese);
  };
}

/** Goes on from the outcome of the choice at `at`. A failure that a probe could not decide is the last word too. */
export function afterChoice(
  choices: readonly Node[],
  at: number,
  outcome: unknown,
  input: unknown,
  run: Run,
): unknown {
  if (outcome instanceof Pending)
    return outcome.andThen((settled) => afterChoice(choices, at, settled, input, run));
  const next = choices[at + 1];
  if (!next || !(outcome instanceof Failure) || outcome.faults[0]!.code === UNDECIDED) return outcome;
  return afterChoice(choices, at + 1, next.read(input, run), input, run);
}

function firstOfBlueprint(choices: readonly Node[]): Blueprint {
  return {
    name: 'firstOf',
    optionNames: [],
    shape: { type: 'alternatives', parts: choices },
    pure: true,
    accepts: choices.every(({ blueprint }) => blueprint.accepts) ? 'single' : undefined,
    textual: choices.some(isTextual),
    handlesEmpty: true,
    isEmpty: (input, strict) => choices.some((choice) => isEmptyTo(choice, input, strict)),
    missingIsEmpty: (strict) => choices.some((choice) => mayBeMissing(choice, strict)),
    withParts: (replace) => firstOfBlueprint(choices.map(replace)),
    child: childOfAny(choices),
    convertToValue: (input, run) => afterChoice(choices, 0, choices[0]!.read(input, run), input, run),
    convertFromValue: (value, run) => show(choices, value, run, asForm),
    convertToJson: (value, run) => show(choices, value, run, asJson),
  };
}

/**
 * Tries validators left to right, and gives the first value. If all fail, the issues are those of the last.
 * @example firstOf(int(), email()).toValue('5') // 5
 */
export function firstOf<const Choices extends readonly Validator[]>(
  ...choices: Choices
): ValidatorOf<Around<Infer<Choices[number]>, Choices[number]>> {
  const nodes = choices.map((choice) => nodeOf(choice, 'firstOf'));
  assertOption(nodes.length, 'firstOf', 'expected at least one validator');
  return build(() => firstOfBlueprint(nodes));
}

/**
 * `firstOf` in FormEncode's order, right to left.
 * @example any(constant('unknown@example.com'), email()).toValue('none') // 'unknown@example.com'
 */
export const any = <const Choices extends readonly Validator[]>(
  ...choices: Choices
): ValidatorOf<Around<Infer<Choices[number]>, Choices[number]>> =>
  firstOf(...[...choices].reverse()) as never;
