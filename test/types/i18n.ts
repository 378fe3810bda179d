import * as f from 'formtrip';
import { createLocale, negotiateLocale } from 'formtrip/i18n';
import de from 'formtrip/locales/de';
import { expectType } from './expect.js';

export const form = f.schema({
  born: f.dateConverter(),
  due: f.pipe(f.dateConverter({ notEmpty: true }), f.dateValidator({ todayOrAfter: true })),
  until: f.pipe(f.dateTimeConverter(), f.dateValidator({ afterNow: true })),
  at: f.timeConverter({ notEmpty: true }),
  price: f.decimal({ places: 2, ifEmpty: '0.00' }),
  id: f.bigint({ min: 1n }),
});
expectType<
  f.Infer<typeof form>,
  { born: Date | null; due: Date; until: Date | null; at: f.Time; price: string; id: bigint | null }
>(true);

// @ts-expect-error: no such style
f.dateConverter({ monthStyle: 'ydm' });
// @ts-expect-error: a bound is a Date
f.dateValidator({ earliestDate: '2024-01-01' });
// @ts-expect-error: a base is a locale
createLocale('de-CH', { base: 'de' });

export const locale = negotiateLocale(undefined, [de]);
expectType<typeof locale.language, string>(true);
form.validate({}, { locale });
