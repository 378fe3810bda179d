import { wordsOf } from './fold.js';
import { listed, perLocale, samplesOf, vocabulary, type DateLocale } from './vocabulary.js';

type Style = Intl.DateTimeFormatOptions;

const HOUR = 3_600_000;

/** The words of a time that name no part of the day. */
export const clockWordsOf = /* @__PURE__ */ perLocale((tag, { at, hour }) => {
  const wordsIn = (...styles: Style[]): string[] => wordsOf(samplesOf(tag, 10 * HOUR, styles).join());
  const joining = (['long', 'medium'] as const).flatMap((dateStyle) => {
    const apart = wordsIn({ dateStyle }, { timeStyle: 'short' });
    return wordsIn({ dateStyle, timeStyle: 'short' }).filter((word) => !apart.includes(word));
  });
  return {
    /** "at", "um", "kl." */
    before: [...joining, ...listed(at)],
    /** "Uhr", "h", "時" */
    after: [...wordsIn({ hour: 'numeric', hourCycle: 'h23' }), ...listed(hour), ...listed('H 点 點')],
  };
});

const CLOCK_STYLES: Style[] = [
  { hour: 'numeric', hourCycle: 'h23' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h23' },
  { hour: 'numeric', minute: 'numeric', second: 'numeric', hourCycle: 'h12' },
  { hour: 'numeric', hourCycle: 'h12' },
];

/** A full hour may have another word: 12 noon, but 12:01 in the afternoon. */
const periodStyles = (dayPeriod: Style['dayPeriod']): Style[] => [
  { hour: 'numeric', dayPeriod, hourCycle: 'h12' },
  { hour: 'numeric', minute: 'numeric', dayPeriod, hourCycle: 'h12' },
];

/** AM and PM, and finer parts of the day such as "abends" and "晚上". */
export const hoursOf = /* @__PURE__ */ perLocale((tag, localWords) => {
  const styles = [...CLOCK_STYLES, ...(['short', 'long'] as const).flatMap(periodStyles)];
  const samples = Array.from({ length: 24 }, (_, hour) => [
    ...samplesOf(tag, hour * HOUR + 60_000, styles),
    // A single letter means too many things.
    ...samplesOf(tag, hour * HOUR + 60_000, periodStyles('narrow')).filter((text) => /\p{L}{2}/u.test(text)),
    ...listed(hour < 12 ? localWords.am : localWords.pm),
  ]);
  return vocabulary(samples, [...clockWordsOf({ tag, localWords }).after, ...listed('MIN 分 秒 분 초')], '');
});

/** People's evening starts earlier than that of `Intl`, and their morning ends later. */
const LEEWAY = 3;

/** The hour of the day that an hour up to 12 means beside a word such as PM, or `undefined`. */
export function findHour(hour: number, name: string, locale: DateLocale): number | undefined {
  const [morning, evening] = [hour % 12, (hour % 12) + 12];
  if (/^[AP]M$/.test(name)) return name === 'AM' ? morning : evening;
  const named = hoursOf(locale).names.flatMap((list, at) => (list.includes(name) ? at : []));
  const exact = [morning, evening].find((at) => named.includes(at));
  if (exact !== undefined || hour % 12 === 0) return exact;
  // A night may start before midnight, but no part of the day is stretched past noon.
  const isNear = (at: number, known: number): boolean =>
    at < 12 === known < 12 ? Math.abs(at - known) <= LEEWAY : known + 24 - at <= LEEWAY;
  const near = [morning, evening].filter((at) => named.some((known) => isNear(at, known)));
  return near.length === 1 ? near[0] : undefined;
}
