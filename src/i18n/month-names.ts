import { NUMERIC_DATE, partOf, utcDate } from './calendar.js';
import { fold } from './fold.js';
import { ENGLISH, listed, perLocale, samplesOf, vocabulary, type DateLocale } from './vocabulary.js';

/** A month has one name on its own and, in many languages, others in a date. */
const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { month: 'long' },
  { month: 'short' },
  { month: 'long', year: 'numeric', era: 'short' },
  { month: 'short', year: 'numeric' },
  { month: 'short', year: 'numeric', day: 'numeric' },
];

/** What people add to a date that `Intl` does not: "the 5th of March", "2024 года". */
const FILLERS = 'THE OF DEN LE DEL ГОДА ГОД 号 號 ที่';

export const monthsOf = /* @__PURE__ */ perLocale((tag, { related, fillers = '' }) => {
  const tags = [tag, ...(related?.split(' ') ?? [])];
  const samples = Array.from({ length: 12 }, (_, at) =>
    tags.flatMap((each) => samplesOf(each, Date.UTC(2001, at), STYLES)),
  );
  return vocabulary(samples, listed(`${FILLERS} ${fillers}`), ' ');
});

/** The months, from 1, that have a name for which `fits` holds. */
const monthsWhere = (names: string[][], fits: (name: string) => boolean): number[] =>
  names.flatMap((list, at) => (list.some(fits) ? at + 1 : []));

/**
 * The month, from 1, of a folded name or its first three or more letters, in the locale's language or in English.
 * 0 for none, or for several.
 */
export function findMonth(name: string, locale: DateLocale): number {
  const { names } = monthsOf(locale);
  const isSame = (known: string): boolean => known === name;
  const exact =
    monthsWhere(names, isSame)[0] ?? monthsWhere(locale.localWords?.months?.map(listed) ?? [], isSame)[0];
  if (exact) return exact;
  // "Mar" begins the Finnish for November.
  const [month = 0, ...others] = [names, monthsOf(ENGLISH).names].flatMap((list) =>
    monthsWhere(list, (known) => name.length > 2 && known.startsWith(name)),
  );
  return others.every((other) => other === month) ? month : 0;
}

/** The folded names of each weekday from Sunday on: alone, and within a date. */
export const weekdaysOf = /* @__PURE__ */ perLocale((tag) =>
  Array.from({ length: 7 }, (_, day) => {
    const names = (['long', 'short'] as const).flatMap((weekday) =>
      [{ weekday }, { weekday, ...NUMERIC_DATE }].map((style) =>
        fold(partOf('weekday', +utcDate(1970, 1, 4 + day), tag, style)),
      ),
    );
    return [...new Set(names)];
  }),
);
