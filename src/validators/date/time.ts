import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, Failure } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { isTime } from '../../core/type-guards.js';
import type { Time } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { EXAMPLE_DATE } from './date-text.js';
import { asText, formatsLocale } from './date.js';
import { ordinaryTime } from './ordinary.js';
import { readTime, timeMessages, writeTime, type TimeStyle } from './time-text.js';

export interface TimeConverterOptions extends FieldOptions, TimeStyle {
  /** Read and write as people do in `state.locale`: `15.30` in Finnish, `午後3:30` in Japanese. */
  readonly localized?: boolean | undefined;
}

const upTo = (maximum: number): object => ({ type: 'integer', minimum: 0, maximum });

/** Checks the ranges of a time that is an object already. */
function checked({ hour, minute, second = 0, millisecond }: Time): Time | Failure {
  const fraction = millisecond ? `.${String(millisecond).padStart(3, '0')}` : '';
  const seconds = typeof second === 'number' ? String(second).padStart(2, '0') : 'x';
  if (millisecond && fraction.length > 4) return fail('badSecond');
  return readTime(`${hour}:${String(minute).padStart(2, '0')}:${seconds}${fraction}`, {}, undefined);
}

function show(value: unknown, style: TimeStyle, tag?: string): unknown {
  if (!isTime(value)) return asText(value);
  const time = checked(value);
  if (time instanceof Failure) return time;
  return writeTime(
    Date.UTC(1970, 0, 1, time.hour, time.minute, time.second, time.millisecond ?? 0),
    style,
    tag,
  );
}

function timeBlueprint(options: TimeConverterOptions): Blueprint<Time> {
  const { useAmpm = 'optional', useSeconds = 'optional', localized } = options;
  const name = 'timeConverter';
  assertOption(
    [useAmpm, useSeconds].every((use) => use === 'optional' || use === !!use),
    name,
    "useAmpm and useSeconds must be true, false or 'optional'",
  );
  const seconds = useSeconds ? `(:[0-5]\\d(\\.\\d{1,3})?)${useSeconds === true ? '' : '?'}` : '';
  const iso = new RegExp(`^([01]\\d|2[0-3]):[0-5]\\d${seconds}$`);
  const isoStyle = { useSeconds, useAmpm: false };
  const styleFor = (run: Run): TimeStyle => (run.strict ? isoStyle : options);

  function readAny(input: string, run: Run): Time | Failure {
    const time = readTime(input, styleFor(run), formatsLocale(localized, run));
    return !run.strict || time instanceof Failure || iso.test(input)
      ? time
      : fail('badNumber', { example: writeTime(EXAMPLE_DATE, styleFor(run), undefined) });
  }

  return {
    name,
    optionNames: ['useAmpm', 'useSeconds', 'preferAmpm', 'localized'],
    messages: timeMessages,
    shape: { type: 'time' },
    pure: true,
    // A time control sends the 24-hour clock.
    control: localized || useAmpm === true ? 'text' : 'time',
    // A time control refuses seconds unless it has a step, and asks for them only if that is a number.
    inputHints: useSeconds ? { step: useSeconds === true ? 1 : 'any' } : {},
    accepts: 'single',
    textual: true,
    trims: true,
    // JSON Schema's `time` format needs an offset.
    jsonSchema: { type: 'string', pattern: iso.source },
    outputSchema: {
      type: 'object',
      properties: { hour: upTo(23), minute: upTo(59), second: upTo(59), millisecond: upTo(999) },
      required: ['hour', 'minute', 'second'],
    },
    constraints: {},
    convertToValue(input, run) {
      if (typeof input !== 'string') {
        if (run.strict || !isTime(input)) return fail('badType');
        return (input.second || input.millisecond) && !useSeconds ? fail('noSeconds') : checked(input);
      }
      const fitsStyle =
        (run.strict || useAmpm !== true) && (useSeconds === 'optional' || useSeconds === input.length > 5);
      return (fitsStyle && ordinaryTime(input)) || readAny(input, run);
    },
    convertFromValue: (value, run) => show(value, styleFor(run), formatsLocale(localized, run)?.tag),
    convertToControl: (value) =>
      isTime(value) && useSeconds !== true ? controlText(value) : show(value, isoStyle),
    convertToJson: (value) => show(value, isoStyle),
  };
}

/**
 * A time of day, on the 24-hour or the 12-hour clock.
 * @example timeConverter().toValue('1:30 pm') // { hour: 13, minute: 30, second: 0 }
 */
export const timeConverter = <const O extends TimeConverterOptions = None>(
  options?: ExactOptions<O, TimeConverterOptions>,
): ValidatorOf<'timeConverter', TypedOptions<O>> => build(timeBlueprint, options);
