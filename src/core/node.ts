// Puts the common options around a blueprint's steps.
import type { Blueprint, Node, Run, Runner } from './definition.js';
import { isEmpty, isObject } from './kinds.js';
import { limitMessages } from './limits.js';
import { after, fail, Failure, Halt } from './outcome.js';
import { getOwn } from './own.js';
import { asCheck, sequence } from './steps.js';
import type { CommonOptions } from './types.js';

export const commonMessages = {
  empty: 'This field is required',
  noneType: 'This field is required',
  badType: 'Please enter text',
  invalid: 'This value is not valid',
};

/** A list is copied, so that one caller's changes to it never reach the next. */
const fresh = (fallback: unknown): unknown => (Array.isArray(fallback) ? [...fallback] : fallback);

const requireText: Runner = (input) => (typeof input === 'string' ? input : fail('badType'));

export function createNode(blueprint: Blueprint, options: CommonOptions): Node {
  const { accepts, trims, handlesEmpty, emptyValue, convertToValue, validateOther, validateValue } =
    blueprint;
  const { textual = accepts === 'text', isEmpty: looksEmpty = isEmpty } = blueprint;
  const {
    convertFromValue = (value): unknown => (convertToValue && !isObject(value) ? String(value) : value),
  } = blueprint;
  const { strip, notEmpty, strict, limits } = options;
  const messages = { ...commonMessages, ...limitMessages, ...blueprint.messages };
  const checks = options.acceptValue === false;
  const checkInput = validateOther && asCheck(validateOther);
  const checkValue = validateValue && asCheck(validateValue);
  const toValue = sequence([accepts === 'text' && requireText, checkInput, convertToValue, checkValue]);
  const fromValue = sequence([checks && checkValue, convertFromValue, checks && checkInput]);

  function read(input: unknown, run: Run): unknown {
    if (input === undefined && 'ifMissing' in options) return fresh(options.ifMissing);
    if (!looksEmpty(input)) return toValue(input, run);
    // In JSON only null is empty for every type: '' is no number, and [] is no single value.
    if (run.strict && (input === '' ? !textual : accepts && Array.isArray(input))) return toValue(input, run);
    if (notEmpty) return fail('empty');
    if ('ifEmpty' in options) return fresh(options.ifEmpty);
    if (handlesEmpty) return toValue(input, run);
    const value = emptyValue ? emptyValue(input) : null;
    return run.strict && input == null && value != null ? fail('noneType') : value;
  }

  function show(value: unknown, run: Run): unknown {
    if (!looksEmpty(value)) return fromValue(value, run);
    return checks && notEmpty ? fail('empty') : handlesEmpty ? fromValue(value, run) : '';
  }

  const around = (direction: Runner, fallback: 'ifInvalid' | 'ifInvalidValue'): Runner => {
    const finish = (outcome: unknown): unknown => {
      if (!(outcome instanceof Failure)) return outcome;
      if (fallback in options) return fresh(options[fallback]);
      for (const fault of outcome.faults) {
        // A container words its own faults, and may reword those about the value as a whole.
        if (fault.message && fault.path.length) continue;
        fault.message = getOwn(options.messages, fault.code) ?? fault.message ?? getOwn(messages, fault.code);
      }
      return outcome;
    };
    return (input, run) => {
      if (limits || (strict ?? run.strict) !== run.strict) {
        run = {
          ...run,
          strict: strict ?? run.strict,
          limits: limits ? { ...run.limits, ...limits } : run.limits,
        };
      }
      const outcome = direction(
        typeof input === 'string' && (strip ?? (trims && !run.strict)) ? input.trim() : input,
        run,
      );
      return outcome instanceof Halt ? after(outcome, finish) : outcome;
    };
  };

  return {
    blueprint,
    options,
    forward: around(read, 'ifInvalid'),
    back: around(show, 'ifInvalidValue'),
    child: (key) => blueprint.child?.(key),
  };
}
