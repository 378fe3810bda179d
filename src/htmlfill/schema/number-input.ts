// `<input type="number">` and `<input type="range">`.
import { Failure } from '../../core/outcome.js';
import type { Validator } from '../../core/types.js';
import { nodeOf } from '../../core/validator.js';
import { checkRange, int, number, type NumberOptions } from '../../validators/number/number.js';
import type { FormControl } from './form-control.js';
import { refine, widen } from './refine.js';
import { checkStep, numberIn, stated, stepMessages, writtenStep } from './steps.js';

/** Chromium takes a number to be on a step if it is off by no more than this part of one. */
const STEP_SLACK = 2 ** -23;

function significantDigits(text: string): string {
  const digits = text.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/** Takes `1e3` and `5.0` too. Digits that a JavaScript number would round, such as a long card number, stay text. */
function wholeNumber(validator: Validator, slack: number): Validator {
  const { read } = nodeOf(number(), 'parseSchema');
  return widen(validator, (input, run) => {
    const value = run.strict ? undefined : read(input, run);
    if (value === undefined || value instanceof Failure) return undefined;
    const whole = Math.round(value as number) + 0;
    if (Number.isSafeInteger(whole)) return Math.abs((value as number) - whole) <= slack ? whole : undefined;
    return significantDigits(String(input)) === significantDigits(String(whole)) ? whole : input;
  });
}

export function numberInput(control: FormControl): Validator {
  const [low, high, initial] = ['min', 'max', 'value'].map((name) => numberIn(control.attributes.get(name)));
  const isRange = control.type === 'range';
  const min = isRange ? (low ?? 0) : low;
  const max = isRange ? Math.max(high ?? 100, min!) : high;
  const [base, step = 1] = [low ?? initial ?? 0, writtenStep(control)];
  const steps = { base, step, slack: step === 'any' ? 0 : step * STEP_SLACK, min, max };
  // A slider with no step between its ends stays wherever it is.
  const hasNoStep = isRange && step !== 'any' && base + Math.ceil((min! - base) / step) * step > max!;
  if (hasNoStep) steps.step = 'any';
  // Where they cross, no number is in range, but the control can be left empty.
  const bounds: NumberOptions = min! > max! ? {} : { min, max };
  const isWhole = Number.isInteger(steps.step) && Number.isSafeInteger(base);
  // `number` alone would state `step="any"`.
  const statedStep = isWhole ? writtenStep(control) : steps.step;
  return refine(isWhole ? wholeNumber(int(bounds), steps.slack) : number(bounds), {
    messages: stepMessages,
    constraints: stated({ min, max, step: statedStep }),
    value: (value) => checkRange(Number(value), min, max) ?? checkStep(Number(value), steps, String),
  });
}
