// A browser blanks, rounds or refuses some texts in some controls. Such a text gets a control that holds it whole.
import type { Constraints } from '../../core/definition.js';
import type { Control } from '../../core/field-options.js';
import { fitsControl, isTypedControl } from '../../html/control-text.js';
import type { TextPlan } from './plan-types.js';

export interface Fitted {
  readonly control: Control;
  readonly attributes: Constraints;
}

/** A double has no more, and some browsers write a number input's value from one. */
const MOST_DIGITS = 15;

const without = (attributes: Constraints, names: RegExp): Constraints =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => !names.test(name)));

const asText = ({ attributes }: Fitted): Fitted => ({
  control: 'text',
  attributes: without(attributes, /^(?:min|max|step)$/),
});

const placesOf = (number: unknown): number => /\.(\d*?)0*$/.exec(String(number))?.[1]!.length ?? 0;

/**
 * Steps are counted from `min` or else from the value, so one that is off them would make every good value wrong.
 * A slider moves a value that is between two steps.
 */
function withFittingStep(fitted: Fitted, text: string): Fitted {
  const { control, attributes } = fitted;
  const { step = 1, min = text } = attributes;
  const startsOnStep = placesOf(min) <= placesOf(step) && !/e-/i.test(String(min));
  const fits = step === 'any' || (startsOnStep && !(control === 'range' && isOffSteps(attributes, text)));
  return fits ? fitted : { control, attributes: { ...attributes, step: 'any' } };
}

/** Steps such as 0.1 are not exact in binary. */
const TOLERANCE = 1e-9;

function isOffSteps({ step = 1, min }: Constraints, text: string): boolean {
  const steps = (Number(text) - Number(min)) / Number(step);
  return text !== '' && Math.abs(steps - Math.round(steps)) > TOLERANCE;
}

/** A slider always has a value, and moves one that is past its ends. */
function suitsSlider({ attributes: { min = 0, max = 100 }, mayStayBlank }: TextPlan, text: string): boolean {
  return text === '' ? !mayStayBlank : Number(text) >= Number(min) && Number(text) <= Number(max);
}

function fitTyped(plan: TextPlan, text: string): Fitted {
  const { control, attributes } = plan;
  if (text !== '' && !fitsControl(text, control)) return asText(plan);
  if (control !== 'number' && control !== 'range') return plan;
  if (text.length > MOST_DIGITS && String(Number(text)) !== text) return asText(plan);
  const isSlider = control === 'range' && suitsSlider(plan, text);
  return withFittingStep({ control: isSlider ? 'range' : 'number', attributes }, text);
}

export function fitControl(plan: TextPlan, text: string): Fitted {
  const { control, attributes } = plan;
  if (control !== 'textarea' && (text.includes('\n') || text.includes('\r')))
    return { control: 'textarea', attributes: without(attributes, /^(?:min|max|step|pattern)$/) };
  if (isTypedControl(control)) return fitTyped(plan, text);
  if (control === 'color' && !/^#[\da-f]{6}$/.test(text) && (text !== '' || plan.mayStayBlank))
    return asText(plan);
  // These trim a text, and Chromium rewrites or refuses an email address that is not ASCII.
  if ((control === 'email' || control === 'url') && /[^!-~]/.test(text)) return asText(plan);
  // A browser counts an emoji as two characters, and would refuse any change to a text that is full of them.
  const isTooLong = text.length > Number(attributes.maxlength);
  return isTooLong ? { control, attributes: without(attributes, /^maxlength$/) } : plan;
}
