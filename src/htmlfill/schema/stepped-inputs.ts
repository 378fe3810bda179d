// The input types that take `min`, `max` and `step`.
import { fail, type Failure } from '../../core/outcome.js';
import { isDate } from '../../core/type-guards.js';
import type { Time, Validator } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { DAY } from '../../i18n/time-zone.js';
import { choiceMessages } from '../../validators/choice/choices.js';
import { dateRangeMessages, timeRangeMessages } from '../../validators/date/date-range.js';
import { dateMessages } from '../../validators/date/date-text.js';
import { dateTimeConverter } from '../../validators/date/date-time.js';
import { dateConverter } from '../../validators/date/date.js';
import { FIRST_YEAR, type MinYearOption } from '../../validators/date/min-year.js';
import { timeConverter } from '../../validators/date/time.js';
import { int, number } from '../../validators/number/number.js';
import type { FormControl } from './form-controls.js';
import { refine } from './refine.js';

const stepMessages = { step: choiceMessages.notIn };

/** Like a browser, it ignores an attribute that is no number. */
function numberIn(text: string | undefined): number | undefined {
  const value = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text ?? '') ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** `undefined` for `step="any"`. */
function stepOf({ attributes }: FormControl, fallback: number): number | undefined {
  const step = numberIn(attributes.get('step')) ?? 0;
  return attributes.get('step')?.toLowerCase() === 'any' ? undefined : step > 0 ? step : fallback;
}

interface Steps {
  readonly base: number;
  readonly step: number | undefined;
  readonly min: number | undefined;
  readonly max: number | undefined;
}

/** Names the nearest values that are allowed. */
function checkStep(value: number, steps: Steps, show: (value: number) => string): Failure | undefined {
  const { base, step, min = -Infinity, max = Infinity } = steps;
  if (!step) return undefined;
  const count = (value - base) / step;
  // 0.3 is three steps of 0.1, whatever binary fractions make of it.
  const slack = (4 * Number.EPSILON * (Math.abs(value) + Math.abs(base))) / step;
  if (!(Math.abs(count - Math.round(count)) > slack)) return undefined;
  const nearest = [Math.floor(count), Math.ceil(count)].map((each) => +(base + each * step).toPrecision(15));
  const allowed = nearest.filter((each) => min > max || (each >= min && each <= max));
  return fail('step', { items: (allowed.length ? allowed : nearest).map(show) });
}

export function numberInput(control: FormControl): Validator {
  const [low, high, initial] = ['min', 'max', 'value'].map((name) => numberIn(control.attributes.get(name)));
  const isRange = control.type === 'range';
  const min = isRange ? (low ?? 0) : low;
  const max = isRange ? Math.max(high ?? 100, min!) : high;
  const steps = { base: low ?? initial ?? 0, step: stepOf(control, 1), min, max };
  const isWhole = Number.isInteger(steps.step) && Number.isInteger(steps.base);
  const validator = isWhole ? int({ min, max }) : number({ min, max });
  if (!steps.step || (isWhole && steps.step === 1)) return validator;
  return refine(validator, {
    messages: stepMessages,
    value: (value) => checkStep(value as number, steps, String),
  });
}

/** `2024-W09` gives the Monday of that week. */
const week = (): Validator =>
  build(() => ({
    name: 'week',
    messages: { badFormat: dateMessages.badFormat },
    shape: { type: 'date' },
    pure: true,
    control: 'week',
    accepts: 'text',
    trims: true,
    constraints: {},
    convertToValue(text: string) {
      const [, year, count] = /^(\d{4})-W(\d\d)$/.exec(text) ?? [];
      // The first week is the one with 4 January in it.
      const fourth = new Date(`${year}-01-04`);
      const monday = new Date(+fourth + (7 * (Number(count) - 1) - ((fourth.getUTCDay() + 6) % 7)) * DAY);
      return isDate(monday) && controlText(monday, 'week') === text
        ? monday
        : fail('badFormat', { example: '2024-W09' });
    },
    convertFromValue: (value) => controlText(value, 'week'),
    convertToJson: (value) => controlText(value, 'week'),
  }));

/** A date or time type, measured in the unit of its `step`. */
interface Scale {
  readonly validator: (options: MinYearOption) => Validator;
  readonly defaultStep: number;
  measure(value: never): number;
  toDate(measure: number): Date;
}

const every = (unit: number, validator: Scale['validator'], defaultStep = 1, origin = 0): Scale => ({
  validator,
  defaultStep,
  measure: (date: Date) => (+date - origin) / unit,
  toDate: (measure) => new Date(Math.round(measure * unit) + origin),
});

function scaleOf(type: string): Scale | undefined {
  switch (type) {
    case 'date':
      return every(DAY, (options) => dateConverter({ ...options, monthStyle: 'iso' }));
    case 'week':
      return every(7 * DAY, week, 1, -3 * DAY);
    case 'datetime-local':
      return every(1000, (options) => dateTimeConverter(options), 60);
    case 'time':
      return {
        ...every(1000, () => timeConverter(), 60),
        measure: ({ hour, minute, second, millisecond = 0 }: Time) =>
          hour * 3600 + minute * 60 + second + millisecond / 1000,
      };
    case 'month':
      return {
        validator: (options) => dateConverter({ ...options, monthStyle: 'iso', acceptDay: false }),
        defaultStep: 1,
        measure: (date: Date) => (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth(),
        toDate: (measure) => new Date(Date.UTC(1970, measure)),
      };
  }
  return undefined;
}

/** Gives `undefined` for a type that holds no date or time. */
export function dateInput(control: FormControl): Validator | undefined {
  const { type, attributes } = control;
  const scale = scaleOf(type);
  if (!scale) return undefined;
  // The page's own `min` says how early a year may be.
  const year = Number(/^\d{4}(?=-)/.exec(attributes.get('min') ?? '')?.[0]);
  const validator = scale.validator({ minYear: year < FIRST_YEAR ? 1 : undefined });
  const [min, max, initial] = ['min', 'max', 'value'].map((name) => {
    const text = attributes.get(name) ?? '';
    const result = /^(?:\d{4}-|\d\d:)/.test(text) ? validator.validate(text) : undefined;
    return result?.ok ? scale.measure(result.value as never) : undefined;
  });
  const steps = { base: min ?? initial ?? 0, step: stepOf(control, scale.defaultStep), min, max };
  const show = (measure: number): string => controlText(scale.toDate(measure), type);
  const outside = (code: string, bound: number): Failure =>
    fail(code, {
      date: type === 'date' ? scale.toDate(bound) : show(bound),
      ...(type === 'time' && { time: show(bound) }),
    });
  return refine(validator, {
    messages: { ...(type === 'time' ? timeRangeMessages : dateRangeMessages), ...stepMessages },
    value(value) {
      const measure = scale.measure(value as never);
      const [isEarly, isLate] = [measure < (min ?? -Infinity), measure > (max ?? Infinity)];
      // A range of times may run past midnight.
      const wraps = type === 'time' && min! > max!;
      if (wraps ? isEarly && isLate : isEarly) return outside('after', min!);
      return isLate && !wraps ? outside('before', max!) : checkStep(measure, steps, show);
    },
  });
}
