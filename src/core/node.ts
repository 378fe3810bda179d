// Puts the common options around a blueprint's steps.
import type { Blueprint, Node, Run, Runner } from './definition.js';
import { isEmpty, isObject } from './type-guards.js';
import { commonMessages } from './messages.js';
import { after, fail, Failure, Halt } from './outcome.js';
import { runSteps, type Steps } from './steps.js';
import type { CommonOptions, Messages } from './types.js';

/** Lists and plain objects are copied, so that one caller's changes to them never reach the next. */
const fresh = (fallback: unknown): unknown =>
  Array.isArray(fallback)
    ? fallback.map(fresh)
    : fallback?.constructor?.name === 'Object'
      ? Object.fromEntries(Object.entries(fallback).map(([key, part]) => [key, fresh(part)]))
      : fallback;

const show: Runner = (value) => (isObject(value) ? value : String(value));

/** The last word on an outcome: the fallback in place of a failure, or else a message for each fault. */
export const settler =
  (blueprint: Blueprint, options: CommonOptions, fallback: 'ifInvalid' | 'ifInvalidValue') =>
  (outcome: unknown): unknown => {
    if (!(outcome instanceof Failure)) return outcome;
    if (fallback in options) return fresh(options[fallback]);
    for (const fault of outcome.faults) {
      // A container words its own faults, and may reword those about the value as a whole.
      if (fault.message && fault.path.length) continue;
      fault.message =
        options.messages?.[fault.code] ??
        fault.message ??
        blueprint.messages?.[fault.code] ??
        (commonMessages as Messages)[fault.code];
    }
    return outcome;
  };

/** The context beneath a validator that sets `strict` or `limits`. */
export const scoped = (run: Run, { strict = run.strict, limits }: CommonOptions): Run =>
  limits || strict !== run.strict ? { ...run, strict, limits: { ...run.limits, ...limits } } : run;

export function createNode(blueprint: Blueprint, options: CommonOptions): Node {
  const {
    accepts,
    trims,
    handlesEmpty,
    emptyValue,
    convertToValue,
    validateOther,
    validateValue,
    textual = accepts === 'text',
    isEmpty: looksEmpty = isEmpty,
    convertFromValue = convertToValue && show,
  } = blueprint;
  const { strip, notEmpty, strict, limits, acceptValue = true } = options;

  function direction(steps: Steps, isForward?: boolean): Runner {
    const settle = settler(blueprint, options, isForward ? 'ifInvalid' : 'ifInvalidValue');
    const onEmpty: Runner = (input, run) => {
      if (isForward && input === undefined && 'ifMissing' in options) return fresh(options.ifMissing);
      if (notEmpty && (isForward || !acceptValue)) return fail('empty');
      if (isForward && 'ifEmpty' in options) return fresh(options.ifEmpty);
      if (handlesEmpty) return runSteps(steps, input, run, 1);
      if (!isForward) return '';
      const value = emptyValue ? emptyValue(input) : null;
      return run.strict && input == null && value != null ? fail('noneType') : value;
    };
    return (input, run) => {
      if (limits || strict !== undefined) run = scoped(run, options);
      if (typeof input === 'string' && (strip ?? (trims && !run.strict))) input = input.trim();
      // In JSON only null is empty for every type: '' is no number, and [] is no single value.
      const outcome =
        looksEmpty(input, run.strict) &&
        !(isForward && run.strict && (input === '' ? !textual : input && accepts))
          ? onEmpty(input, run)
          : isForward && accepts === 'text' && typeof input !== 'string'
            ? fail('badType')
            : runSteps(steps, input, run, 1);
      return outcome instanceof Halt ? after(outcome, settle) : outcome;
    };
  }

  return {
    blueprint,
    options,
    forward: direction([validateOther, convertToValue, validateValue], true),
    back: direction([!acceptValue && validateValue, convertFromValue, !acceptValue && validateOther]),
    child: (key) => blueprint.child?.(key),
  };
}
