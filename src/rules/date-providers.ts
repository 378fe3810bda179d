// Dates and times: ISO 8601 first, then the caller's patterns, then the locale's own form.
import { localeOf } from '../core/messages.js';
import { Failure } from '../core/outcome.js';
import type { Run, Runner } from '../core/run.js';
import { nodeOf } from '../core/validator.js';
import { formatDate, parseDate, partsOfPattern } from '../i18n/date-pattern.js';
import { dayIn } from '../i18n/time-zone.js';
import { dateMessages, EXAMPLE_DATE } from '../validators/date/date-text.js';
import { dateTimeConverter, zoneOption } from '../validators/date/date-time.js';
import { dateConverter } from '../validators/date/date.js';
import { timeConverter } from '../validators/date/time.js';
import type { FormatOptions } from './bind-types.js';
import { nearlyMatched } from './near-miss.js';
import { failWith } from './rule.js';

/** What the first of the patterns that fits has read, and the parts that this pattern has. */
function byPatterns(
  input: unknown,
  patterns: readonly string[],
  run: Run,
  today?: Date,
): [Date, string] | undefined {
  if (typeof input !== 'string') return undefined;
  for (const pattern of patterns) {
    const date = parseDate(input.trim(), pattern, localeOf(run.state), today);
    if (date) return [date, partsOfPattern(pattern)];
  }
  return undefined;
}

/** What controls and widgets write, in any year: a person's date is held to the years from 1900. */
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** A day alone is a calendar date at midnight UTC. With a time it is an instant in `timeZone`. */
export function dateProvider({ timeZone, dateFormats = [] }: FormatOptions): Runner {
  const day = nodeOf(dateConverter({ localized: true }), 'provider').read;
  const instant = nodeOf(dateTimeConverter({ localized: true, timeZone }), 'provider').read;
  const zoneFor = zoneOption('provider', timeZone);
  return (given, run) => {
    if (typeof given !== 'string') return instant(given, run);
    const input = given.trim();
    if (ISO_DATE.test(input)) return day(input, { ...run, strict: true });
    const patterns = /^\d{4}-\d\d-\d\dT/.test(input) ? [] : dateFormats;
    const today = patterns.length ? dayIn(new Date(), zoneFor(run)) : undefined;
    const [date, parts = ''] = byPatterns(input, patterns, run, today) ?? [];
    if (date)
      return /h/i.test(parts) && !parts.includes('Z') ? instant(date.toISOString().slice(0, -1), run) : date;
    const locale = localeOf(run.state);
    const missed = nearlyMatched(input, patterns, locale);
    if (missed) {
      const example = formatDate(new Date(EXAMPLE_DATE), missed, locale?.tag);
      return failWith('badFormat', dateMessages.badFormat, { example });
    }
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
    if (!date) return read(input, run);
    const time = { hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() };
    return date.getUTCMilliseconds() ? { ...time, millisecond: date.getUTCMilliseconds() } : time;
  };
}
