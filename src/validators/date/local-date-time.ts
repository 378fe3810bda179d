// Reads a date with a time, and perhaps the name of a zone, as people write them in a locale.
import { Failure } from '../../core/outcome.js';
import type { Time } from '../../core/types.js';
import { partOf } from '../../i18n/calendar.js';
import { fold } from '../../i18n/fold.js';
import { offsetAt, readOffset } from '../../i18n/time-zone.js';
import type { DateLocale } from '../../i18n/vocabulary.js';
import { readDate } from './date-text.js';
import { readTime } from './time-text.js';

/** What a clock shows, as the milliseconds of the same reading in UTC. */
export function join(date: Date | Failure, time: Time | Failure, millisecond?: number): number | Failure {
  if (date instanceof Failure) return date;
  return time instanceof Failure
    ? time
    : date.setUTCHours(time.hour, time.minute, time.second, millisecond ?? time.millisecond ?? 0);
}

/** Dates hold spaces and dots too, so each place where the time could start is tried. */
function readWall(
  text: string,
  locale: DateLocale,
  minYear: number | undefined,
): number | Failure | undefined {
  let badDate: Failure | undefined;
  let badTime: Failure | undefined;
  // A date has at least two numbers, and only a few words after them.
  const earliest = /^\D*\d+\D+\d/.exec(text)?.[0].length ?? Infinity;
  const gaps = [...text.matchAll(/[,،]? |(?<=[日일号號)])/g)].filter(({ index }) => index >= earliest);
  for (const { 0: gap, index } of gaps.slice(0, 10)) {
    const date = readDate(text.slice(0, index), { acceptDay: true, locale, minYear });
    if (date instanceof Failure) {
      if (date.faults[0]?.code !== 'badFormat') badDate ??= date;
      continue;
    }
    const wall = join(date, readTime(text.slice(index + gap.length), {}, locale));
    if (!(wall instanceof Failure)) return wall;
    badTime = wall;
  }
  return badTime ?? badDate;
}

/** The folded names of a zone in winter and in summer, each with its offset. */
function zoneNames(timeZone: string, tag: string, year: number): [name: string, offset: number][] {
  return [Date.UTC(year, 0), Date.UTC(year, 6)].flatMap((instant) =>
    (['long', 'short'] as const).map((timeZoneName): [string, number] => [
      fold(partOf('timeZoneName', instant, tag, { timeZone, timeZoneName })),
      offsetAt(instant, timeZone),
    ]),
  );
}

const OFFSET = /(?:UTC|GMT)(?: ?([+-])(1[0-4]|0?\d)(?:[:.]?([0-5]\d))?(?!\d))?/;

/** The text without the last of a name, and without the brackets or the comma that went with it. */
function without(text: string, name: string): string | undefined {
  const at = text.lastIndexOf(name);
  const [before, after] = [text.slice(0, at), text.slice(at + name.length)];
  // EST is not in AEST, nor GMT+1 in GMT+10.
  if (at < 0 || /\p{Lu}$/u.test(before) || /^[\p{Lu}\d:+-]/u.test(after)) return undefined;
  return `${before.replace(/[ ,،([]+$/, '')} ${after.replace(/^[ )\]]+/, '')}`.trim();
}

export interface LocalReading {
  readonly wall: number | Failure | undefined;
  /** In milliseconds, if the text names a zone. */
  readonly offset?: number;
}

/** Of named zones, only UTC and `timeZone` are known: `IST` is India's, Ireland's and Israel's. */
export function readLocalDateTime(
  input: string,
  locale: DateLocale,
  timeZone: string,
  minYear: number | undefined,
): LocalReading {
  const text = fold(input);
  const wall = readWall(text, locale, minYear);
  if (typeof wall === 'number') return { wall };
  const year = Number(/\d{4}/.exec(text)?.[0] ?? 2025);
  const zones = [timeZone, 'UTC'].flatMap((zone) => zoneNames(zone, locale.tag, year));
  const [stated, sign = '+', hours = '', minutes = ''] = OFFSET.exec(text) ?? [];
  if (stated) zones.unshift([stated, readOffset(sign + hours.padStart(2, '0') + minutes)]);
  for (const [name, offset] of zones) {
    const rest = readWall(without(text, name) ?? '', locale, minYear);
    if (typeof rest === 'number') return { wall: rest, offset };
  }
  return { wall };
}
