// Puts the common options around a blueprint's steps. This is the interpreter of a single validator.
import type { Blueprint, Node } from './blueprint.js';
import { isEmptyInJson, leavesEmptyToSteps, strips, trim } from './emptiness.js';
import type { FieldOptions } from './field-options.js';
import { commonMessages } from './messages.js';
import { remember } from './origins.js';
import { fail, Failure, isHalt, Pending } from './outcome.js';
import { isPlainlyValid, plainChecksOf } from './plainly-valid.js';
import { scoped, setsScope, type Run, type Runner } from './run.js';
import { sameValue } from './same-value.js';
import type { Shape } from './shape.js';
import { convertBetween, handOn } from './steps.js';
import { isEmpty, isObject } from './type-guards.js';
import type { CommonOptions, Messages } from './types.js';

const ANY: Shape = { type: 'any' };

const noChild = (): undefined => undefined;

/** Lists and plain objects are copied, so that one caller's changes to them never reach the next. */
function fresh(fallback: unknown): unknown {
  if (Array.isArray(fallback)) return fallback.map(fresh);
  if (fallback?.constructor?.name !== 'Object') return fallback;
  return Object.fromEntries(Object.entries(fallback).map(([key, part]) => [key, fresh(part)]));
}

/** The last word on an outcome: the fallback in place of a failure, or else a message for each fault. */
export function settler(
  blueprint: Blueprint,
  options: CommonOptions,
  fallback: 'ifInvalid' | 'ifInvalidValue',
): (outcome: unknown) => unknown {
  const { messages: stated } = blueprint;
  const { messages: given } = options;
  const hasFallback = fallback in options;

  return function settle(outcome): unknown {
    if (!(outcome instanceof Failure)) return outcome instanceof Pending ? outcome.andThen(settle) : outcome;
    if (hasFallback) return fresh(options[fallback]);
    const { faults } = outcome;
    // Users' code may refuse a value and name no issue, which a container would take for no error.
    if (!faults.length) return settle(fail('invalid'));
    for (let at = 0; at < faults.length; at++) {
      const fault = faults[at]!;
      // A container words its own faults, and may reword those about the value as a whole.
      if (fault.message && fault.path.length) continue;
      const { code } = fault;
      fault.message = given?.[code] ?? fault.message ?? stated?.[code] ?? (commonMessages as Messages)[code];
    }
    return outcome;
  };
}

function reader(blueprint: Blueprint, options: CommonOptions): Runner {
  const stated = { blueprint, options };
  const { accepts, handlesEmpty, emptyValue, isEmpty: looksEmpty = isEmpty } = blueprint;
  const steps = convertBetween(blueprint.validateOther, blueprint.convertToValue, blueprint.validateValue);
  const settle = settler(blueprint, options, 'ifInvalid');
  const hasScope = setsScope(options);
  const checks = plainChecksOf(stated);
  const tellsEmptyApart = !leavesEmptyToSteps(stated);
  const [stripsForms, stripsJson] = [strips(stated, false), strips(stated, true)];

  function readEmpty(input: unknown, run: Run): unknown {
    if (input === undefined && 'ifMissing' in options) return fresh(options.ifMissing);
    if (options.notEmpty) return fail('empty');
    if ('ifEmpty' in options) return fresh(options.ifEmpty);
    if (handlesEmpty) return steps(input, run);
    const value = emptyValue ? emptyValue(input) : null;
    return run.strict && input == null && value != null ? fail('noneType') : value;
  }

  const countsAsEmpty = (input: unknown, strict: boolean): boolean =>
    tellsEmptyApart
      ? looksEmpty(input, strict) && (!strict || isEmptyInJson(stated, input))
      : input === undefined;

  return (sent, outer) => {
    if (checks && isPlainlyValid(checks, sent)) return sent;
    const run = hasScope ? scoped(outer, options) : outer;
    const { strict } = run;
    const isText = typeof sent === 'string';
    const input = isText && (strict ? stripsJson : stripsForms) ? trim(sent) : sent;
    let outcome: unknown;
    if (countsAsEmpty(input, strict)) outcome = readEmpty(input, run);
    else if (!isText && accepts === 'text') outcome = fail('badType');
    else outcome = steps(input, run);
    return isHalt(outcome) ? settle(outcome) : outcome;
  };
}

/** What a converter shows when it has no way of its own. */
export const showAsText: Runner = (value) => (isObject(value) ? value : String(value));

/** A form is never read as `strict`. So what a strict converter writes stands only if a form reads it rightly. */
function readableInForms({ pure, shape, convertToValue }: Blueprint, convert: Runner): Runner {
  if (!pure || !convertToValue || (shape && 'parts' in shape)) return convert;
  return (value, run) => {
    const asStrict = convert(value, run);
    if (!run.strict || typeof asStrict !== 'string') return asStrict;
    const inForm = { ...run, strict: false };
    const asForm = convert(value, inForm);
    if (asForm === asStrict || isHalt(asForm)) return asStrict;
    const meant = convertToValue(asForm, inForm);
    return isHalt(meant) || sameValue(convertToValue(asStrict, inForm), meant) ? asStrict : asForm;
  };
}

function writer(blueprint: Blueprint, options: CommonOptions): Runner {
  const { handlesEmpty, convertToValue, convertFromValue = convertToValue && showAsText } = blueprint;
  const { isEmpty: looksEmpty = isEmpty, convertToControl = convertFromValue } = blueprint;
  const { notEmpty, acceptValue = true } = options;
  const checked = (convert: Runner | undefined): Runner =>
    acceptValue
      ? (convert ?? handOn)
      : convertBetween(blueprint.validateValue, convert, blueprint.validateOther);
  const forText = checked(convertFromValue && readableInForms(blueprint, convertFromValue));
  const forControl = checked(convertToControl);
  const settle = settler(blueprint, options, 'ifInvalidValue');

  return (given, outer) => {
    const run = scoped(outer, options);
    const value =
      typeof given === 'string' && strips({ blueprint, options }, run.strict) ? trim(given) : given;
    if (looksEmpty(value, run.strict)) {
      if (notEmpty && !acceptValue) return settle(fail('empty'));
      if (!handlesEmpty) return '';
    }
    return settle(run.control ? forControl(value, run) : forText(value, run));
  };
}

export function createNode(blueprint: Blueprint, options: FieldOptions): Node {
  const write = writer(blueprint, options);
  const node: Node = {
    blueprint,
    shape: blueprint.shape ?? ANY,
    options,
    read: reader(blueprint, options),
    write: blueprint.withParts
      ? (value, run) => remember(write(value, run), { node, value, run: scoped(run, options) })
      : write,
    child: blueprint.child ?? noChild,
  };
  return node;
}

/** The same node around other parts. */
export function withParts(node: Node, replace: (part: Node) => Node): Node {
  const { blueprint, options } = node;
  return blueprint.withParts ? createNode({ ...blueprint, ...blueprint.withParts(replace) }, options) : node;
}
