// Learns the words of dates and times from what `Intl` writes.
import { dateFormat } from './calendar.js';
import { fold, wordsOf } from './fold.js';
import type { LocalWords } from './local-words.js';
import { memo } from './memo.js';

/** What reading a date needs of a locale. One that `createLocale` did not make has only its tag. */
export interface DateLocale {
  readonly tag: string;
  readonly localWords?: LocalWords | undefined;
}

export const ENGLISH: DateLocale = { tag: 'en' };

/** Remembers what is learnt of a locale. */
export function perLocale<T>(learn: (tag: string, words: LocalWords) => T): (locale: DateLocale) => T {
  const known = memo((key) => learn(...(JSON.parse(key) as [string, LocalWords])));
  // Making the key would take longer than reading most dates.
  let last: (DateLocale & { learnt: T }) | undefined;
  return ({ tag, localWords }) => {
    if (last?.tag !== tag || last.localWords !== localWords)
      last = { tag, localWords, learnt: known(JSON.stringify([tag, localWords ?? {}])) };
    return last.learnt;
  };
}

/** The folded words of a list. */
export const listed = (list = ''): string[] => wordsOf(fold(list));

/** The folded texts of a moment in these styles. */
export const samplesOf = (tag: string, time: number, styles: Intl.DateTimeFormatOptions[]): string[] =>
  styles.map((style) => fold(dateFormat(tag, style).format(time)));

/** The names of the months, or of the hours' parts of the day. */
export interface Vocabulary {
  /** All spellings, for each month or hour. */
  readonly names: string[][];
  /** The letters of a folded text, without words such as "de", "г." and "Uhr" that name nothing. */
  nameIn(folded: string): string;
}

/** Takes the names from the folded texts of each month or hour. A word that every one of them has is no name. */
export function vocabulary(samples: string[][], moreFillers: string[], joiner: string): Vocabulary {
  const words = samples.map((texts) => wordsOf(texts.join()));
  const fillers = [...moreFillers, ...words[0]!.filter((word) => words.every((list) => list.includes(word)))];
  const nameIn = (folded: string): string =>
    wordsOf(folded)
      .filter((word) => !fillers.includes(word))
      .join(joiner);
  return { names: samples.map((texts) => texts.map(nameIn)), nameIn };
}
