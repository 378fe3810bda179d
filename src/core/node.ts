// Puts the common options around a blueprint's steps.
import type { Blueprint, Node, Run, Runner } from './definition.js';
import { isEmpty, isObject } from './kinds.js';
import { limitMessages } from './limits.js';
import { after, fail, Failure, Halt } from './outcome.js';
import { getOwn } from './own.js';
import { asCheck, sequence } from './steps.js';
import type { CommonOptions } from './types.js';

export const commonMessages = {
  ...limitMessages,
  empty: 'This field is required',
  noneType: 'This field is required',
  badType: 'Please enter text',
  invalid: 'This value is not valid',
};

/** A list is copied, so that one caller's changes to it never reach the next. */
const fresh = (fallback: unknown): unknown => (Array.isArray(fallback) ? [...fallback] : fallback);

const show: Runner = (value) => (isObject(value) ? value : String(value));

const requireText: Runner = (input) => (typeof input === 'string' ? input : fail('badType'));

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
        getOwn(options.messages, fault.code) ??
        fault.message ??
        getOwn(blueprint.messages, fault.code) ??
        getOwn(commonMessages, fault.code);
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
  } = blueprint;
  const { isEmpty: looksEmpty = isEmpty, convertFromValue = convertToValue && show } = blueprint;
  const { strip, notEmpty, acceptValue = true } = options;
  const toValue = sequence([
    accepts === 'text' && requireText,
    asCheck(validateOther),
    convertToValue,
    asCheck(validateValue),
  ]);
  const fromValue = sequence([
    !acceptValue && asCheck(validateValue),
    convertFromValue,
    !acceptValue && asCheck(validateOther),
  ]);

  const forward: Runner = (input, run) => {
    // In JSON only null is empty for every type: '' is no number, and [] is no single value.
    if (!looksEmpty(input) || (run.strict && (input === '' ? !textual : input && accepts)))
      return toValue(input, run);
    if (input === undefined && 'ifMissing' in options) return fresh(options.ifMissing);
    if (notEmpty) return fail('empty');
    if ('ifEmpty' in options) return fresh(options.ifEmpty);
    if (handlesEmpty) return toValue(input, run);
    const value = emptyValue ? emptyValue(input) : null;
    return run.strict && input == null && value != null ? fail('noneType') : value;
  };

  const back: Runner = (value, run) =>
    !looksEmpty(value)
      ? fromValue(value, run)
      : !acceptValue && notEmpty
        ? fail('empty')
        : handlesEmpty
          ? fromValue(value, run)
          : '';

  const around = (direction: Runner, fallback: 'ifInvalid' | 'ifInvalidValue'): Runner => {
    const settle = settler(blueprint, options, fallback);
    const isScope = options.limits || options.strict !== undefined;
    return (input, run) => {
      if (isScope) run = scoped(run, options);
      const outcome = direction(
        typeof input === 'string' && (strip ?? (trims && !run.strict)) ? input.trim() : input,
        run,
      );
      return outcome instanceof Halt ? after(outcome, settle) : outcome;
    };
  };

  return {
    blueprint,
    options,
    forward: around(forward, 'ifInvalid'),
    back: around(back, 'ifInvalidValue'),
    child: (key) => blueprint.child?.(key),
  };
}
