// What people write in dates and times beside what `Intl` does. A locale carries its own, so that a bundle
// without a locale holds none of this.

/** Each list has spaces between its items. Letter case and accents do not matter. */
export interface LocalWords {
  /** Tags of the language whose names of months are understood too. */
  readonly related?: string;
  /** More names of each month, from January on. */
  readonly months?: readonly string[];
  /** Words in a date that name nothing. */
  readonly fillers?: string;
  /** Words before a time, as "at" is. */
  readonly at?: string;
  /** Words after the hour or the whole time, as "o'clock" is. */
  readonly hour?: string;
  /** Words for any hour before noon, and for any from noon on. */
  readonly am?: string;
  readonly pm?: string;
}

const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];

const byNumber = (names: Record<number, string>): string[] => ROMAN.map((_, at) => names[at + 1] ?? '');

const BY_LANGUAGE: Readonly<Record<string, LocalWords>> = {
  ar: {
    related: 'ar-EG ar-SY ar-DZ ar-MA ar-MR',
    months: /* @__PURE__ */ byNumber({ 6: 'يونيه', 7: 'يوليه' }),
    at: 'الساعة',
    am: 'صباحا',
    pm: 'مساء',
  },
  cs: { months: ROMAN, fillers: 'dne', at: 've', hour: 'hod hodin' },
  da: { fillers: 'd', at: 'kl klokken' },
  de: {
    related: 'de-DE de-AT',
    months: /* @__PURE__ */ byNumber({ 1: 'Jaenner', 2: 'Feber', 3: 'Mrz Maerz' }),
    fillers: 'am',
  },
  el: { at: 'ώρα' },
  es: { related: 'es-ES es-PE', at: 'a la las', hour: 'hs hr hrs horas' },
  et: { fillers: 'a', at: 'kell kl' },
  fi: { at: 'klo kello' },
  fr: { related: 'fr-FR fr-CA', hour: 'heure heures' },
  he: { months: /* @__PURE__ */ byNumber({ 3: 'מרס במרס מארס' }), at: 'שעה' },
  hi: {
    months: /* @__PURE__ */ byNumber({
      4: 'अप्रेल',
      9: 'सितम्बर',
      10: 'अक्टूबर अक्तूबर',
      11: 'नवम्बर',
      12: 'दिसम्बर',
    }),
    hour: 'बजे',
    am: 'पूर्वाह्न',
    pm: 'अपराह्न',
  },
  it: { fillers: 'il', at: 'h' },
  ko: { am: '오전', pm: '오후' },
  lt: { hour: 'val' },
  mk: { months: ROMAN, fillers: 'година', hour: 'ч часот' },
  nb: { at: 'kl klokka klokken' },
  nl: { hour: 'u uur' },
  pl: { months: ROMAN, fillers: 'r roku dnia', at: 'o godz godzina godzinie' },
  pt: { hour: 'hs hrs horas' },
  ru: { months: ROMAN, hour: 'ч час часа часов мин минут' },
  sk: { months: ROMAN, fillers: 'dňa', hour: 'hod hodín' },
  sl: { months: ROMAN, hour: 'uri' },
  sr: {
    related: 'sr-Cyrl sr-Latn',
    months: ROMAN,
    fillers: 'године godine god',
    at: 'у u',
    hour: 'ч č часова časova сати sati',
  },
  sv: { at: 'kl klockan' },
  tr: { at: 'saat' },
  zh: { am: '上午', pm: '下午' },
};

export const localWordsOf = (tag: string): LocalWords | undefined =>
  BY_LANGUAGE[new Intl.Locale(tag).language];
