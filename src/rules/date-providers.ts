// Dates and times: ISO 8601 first, then the caller's patterns, then the locale's own form.
import { localeOf } from '../core/messages.js';
import { Failure } from '../core/outcome.js';
import type { Run, Runner } from '../core/run.js';
import { nodeOf } from '../core/validator.js';
import { parseDate } from '../i18n/date-pattern.js';
import { dateTimeConverter } from '../validators/date/date-time.js';
import { dateConverter } from '../validators/date/date.js';
import { timeConverter } from '../validators/date/time.js';
import type { FormatOptions } from './bind-types.js';

/** The first of the patterns that fits, and what it read. */
function byPatterns(input: unknown, patterns: readonly string[], run: Run): [Date, string] | undefined {
  if (typeof input !== 'string') return undefined;
  for (const pattern of patterns) {
    const date = parseDate(input.trim(), pattern, localeOf(run.state)?.tag);
    if (date) return [date, pattern.replace(/\[[^[\]]*\]/g, '')];
  }
  return undefined;
}

/** What controls and widgets write, in any year: a person's date is held to the years from 1900. */
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** A day alone is a calendar date at midnight UTC. With a time it is an instant in `timeZone`. */
export function dateProvider({ timeZone, dateFormats = [] }: FormatOptions): Runner {
  const day = nodeOf(dateConverter({ localized: true }), 'provider').read;
  const instant = nodeOf(dateTimeConverter({ localized: true, timeZone }), 'provider').read;
  return (given, run) => {
    if (typeof given !== 'string') return instant(given, run);
    const input = given.trim();
    if (ISO_DATE.test(input)) return day(input, { ...run, strict: true });
    const [date, pattern = ''] =
      (!/^\d{4}-\d\d-\d\dT/.test(input) && byPatterns(input, dateFormats, run)) || [];
    if (date)
      return /[Hh]/.test(pattern) && !pattern.includes('Z')
        ? instant(date.toISOString().slice(0, -1), run)
        : date;
    const asDay = day(input, run);
    if (!(asDay instanceof Failure)) return asDay;
    const asInstant = instant(input, run);
    return asInstant instanceof Failure && !input.includes(':') ? asDay : asInstant;
  };
}

export function timeProvider({ timeFormats = [] }: FormatOptions): Runner {
  const { read } = nodeOf(timeConverter({ localized: true }), 'provider');
  return (input, run) => {
    const isIso = typeof input === 'string' && /^\d\d:\d\d(:\d\d)?$/.test(input);
    const [date] = (!isIso && byPatterns(input, timeFormats, run)) || [];
    return date
      ? { hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() }
      : read(input, run);
  };
}
