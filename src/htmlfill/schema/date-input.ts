// The inputs that hold a date or a time.
import { fail, type Failure } from '../../core/outcome.js';
import { isDate } from '../../core/type-guards.js';
import type { Time, Validator } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { DAY } from '../../i18n/time-zone.js';
import { dateRangeMessages, timeRangeMessages } from '../../validators/date/date-range.js';
import { dateMessages } from '../../validators/date/date-text.js';
import { dateTimeConverter } from '../../validators/date/date-time.js';
import { dateConverter } from '../../validators/date/date.js';
import { timeConverter } from '../../validators/date/time.js';
import type { FormControl } from './form-control.js';
import { refine, widen } from './refine.js';
import { checkStep, stated, stepMessages, writtenStep } from './steps.js';

const YEAR = '(?<year>\\d{4,6})';
const DATE = `${YEAR}-(?<month>\\d\\d)-(?<day>\\d\\d)`;
const TIME = '(?<hour>[01]\\d|2[0-3]):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:\\.\\d{1,3})?))?';

/** Reads the one notation that a browser has for the type, from the year 1 on. A week gives its Monday. */
function readNotation(notation: RegExp, text: string | undefined): Date | undefined {
  const parts = notation.exec(text ?? '')?.groups;
  if (!parts) return undefined;
  const { year = 1970, month = 1, week, hour = 0, minute = 0, second = 0 } = parts;
  // The first week is the one with 4 January in it.
  const day = Number(parts.day ?? (week ? 4 : 1));
  const date = new Date(new Date(0).setUTCFullYear(+year, +month - 1, day));
  if (!+year || date.getUTCMonth() !== +month - 1) return undefined;
  if (!week) return new Date(+date + Math.round((+hour * 3600 + +minute * 60 + +second) * 1000));
  const monday = new Date(+date + (7 * (+week - 1) - ((date.getUTCDay() + 6) % 7)) * DAY);
  return isDate(monday) && controlText(monday, 'week').endsWith(`W${week}`) ? monday : undefined;
}

/** A week has no other notation than the browser's, so this is all that is left to say of one. */
const week = (): Validator =>
  build(() => ({
    name: 'week',
    messages: { badFormat: dateMessages.badFormat },
    shape: { type: 'date' },
    pure: true,
    control: 'week',
    accepts: 'text',
    trims: true,
    convertToValue: () => fail('badFormat', { example: '2024-W09' }),
    convertFromValue: (value) => controlText(value, 'week'),
    convertToJson: (value) => controlText(value, 'week'),
  }));

/** A date or time type, measured in whole days, weeks, months or milliseconds. */
interface Scale {
  readonly notation: string;
  readonly validator: () => Validator;
  /** How many of those are one of its `step`, and the step that it has by default. */
  readonly perStep: number;
  readonly defaultStep: number;
  measure(date: Date): number;
  toDate(measure: number): Date;
}

const every = (unit: number, origin = 0): Omit<Scale, 'notation' | 'validator'> => ({
  perStep: 1,
  defaultStep: 1,
  measure: (date) => (+date - origin) / unit,
  toDate: (measure) => new Date(Math.round(measure * unit) + origin),
});

function scaleOf(type: string): Scale | undefined {
  const inSeconds = { ...every(1), perStep: 1000, defaultStep: 60 };
  switch (type) {
    case 'date':
      return { ...every(DAY), notation: DATE, validator: () => dateConverter({ monthStyle: 'iso' }) };
    case 'week':
      return { ...every(7 * DAY, -3 * DAY), notation: `${YEAR}-W(?<week>\\d\\d)`, validator: week };
    case 'datetime-local':
      return { ...inSeconds, notation: `${DATE}[T ]${TIME}`, validator: dateTimeConverter };
    case 'time':
      return { ...inSeconds, notation: TIME, validator: timeConverter };
    case 'month':
      return {
        ...every(1),
        notation: `${YEAR}-(?<month>\\d\\d)`,
        validator: () => dateConverter({ monthStyle: 'iso', acceptDay: false }),
        measure: (date) => (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth(),
        toDate: (measure) => new Date(Date.UTC(1970, measure)),
      };
  }
  return undefined;
}

const onFirstDay = ({ hour, minute, second, millisecond = 0 }: Time): Date =>
  new Date(Date.UTC(1970, 0, 1, hour, minute, second, millisecond));

/** Gives `undefined` for a type that holds no date or time. */
export function dateInput(control: FormControl): Validator | undefined {
  const { type, attributes } = control;
  const scale = scaleOf(type);
  if (!scale) return undefined;
  const notation = new RegExp(`^${scale.notation}$`);
  function read(text: unknown): Date | undefined {
    const date = typeof text === 'string' ? readNotation(notation, text) : undefined;
    return isDate(date) ? date : undefined;
  }
  const [min, max, initial] = ['min', 'max', 'value'].map((name) => {
    const date = read(attributes.get(name));
    return date && scale.measure(date);
  });
  const written = writtenStep(control);
  const step = written === 'any' ? written : Math.round((written ?? scale.defaultStep) * scale.perStep) || 1;
  const steps = { base: min ?? initial ?? 0, step, slack: 0, min, max } as const;
  const show = (measure: number): string => controlText(scale.toDate(measure), type);
  const outside = (code: string, bound: number): Failure =>
    fail(code, {
      date: type === 'date' ? scale.toDate(bound) : show(bound),
      ...(type === 'time' && { time: show(bound) }),
    });
  const [low, high] = [min, max].map((bound) => (bound === undefined ? bound : show(bound)));
  return refine(type === 'time' ? scale.validator() : widen(scale.validator(), read), {
    messages: { ...(type === 'time' ? timeRangeMessages : dateRangeMessages), ...stepMessages },
    constraints: stated({ min: low, max: high, step: written }),
    value(value) {
      const measure = scale.measure(isDate(value) ? value : onFirstDay(value as Time));
      const [isEarly, isLate] = [measure < (min ?? -Infinity), measure > (max ?? Infinity)];
      // A range of times may run past midnight.
      const wraps = type === 'time' && min! > max!;
      if (wraps ? isEarly && isLate : isEarly) return outside('after', min!);
      return isLate && !wraps ? outside('before', max!) : checkStep(measure, steps, show);
    },
  });
}
