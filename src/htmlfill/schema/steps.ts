// The `step` of a number, date or time input.
import type { Constraints } from '../../core/definition.js';
import { fail, type Failure } from '../../core/outcome.js';
import { choiceMessages } from '../../validators/choice/choices.js';
import type { FormControl } from './form-control.js';

export const stepMessages = { step: choiceMessages.notIn };

/** Like a browser, it ignores an attribute that is no number. */
export function numberIn(text: string | undefined): number | undefined {
  const value = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text ?? '') ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** The step that the page states, if it is one. */
export function writtenStep({ attributes }: FormControl): number | 'any' | undefined {
  const text = attributes.get('step');
  if (text?.toLowerCase() === 'any') return 'any';
  const step = numberIn(text);
  return step !== undefined && step > 0 ? step : undefined;
}

export interface Steps {
  readonly base: number;
  readonly step: number | 'any';
  /** How far from a step a value may be. */
  readonly slack: number;
  readonly min: number | undefined;
  readonly max: number | undefined;
}

/** Names the nearest values that are allowed. */
export function checkStep(value: number, steps: Steps, show: (value: number) => string): Failure | undefined {
  const { base, step, slack, min = -Infinity, max = Infinity } = steps;
  if (step === 'any') return undefined;
  const count = (value - base) / step;
  // 0.3 is three steps of 0.1, whatever binary fractions make of it.
  const rounding = 4 * Number.EPSILON * (Math.abs(value) + Math.abs(base));
  if (!(Math.abs(count - Math.round(count)) * step > slack + rounding)) return undefined;
  const nearest = [Math.floor(count), Math.ceil(count)].map((each) => +(base + each * step).toPrecision(15));
  const allowed = nearest.filter((each) => min > max || (each >= min && each <= max));
  return fail('step', { items: (allowed.length ? allowed : nearest).map(show) });
}

/** The attributes that have a value. */
export const stated = (attributes: Record<string, string | number | undefined>): Constraints =>
  Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined)) as Constraints;
