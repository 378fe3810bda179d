import { describe, expect, test } from '@jest/globals';
import { createLocale, loadLocale } from '../../src/i18n/files/index.js';
import { checker, modelValidator, range, tryUpdateModel } from '../../src/rules/index.js';

/** What a field that held `initial` is given, or `undefined` if the text is refused. */
function bind(initial, text, options) {
  const model = { field: initial };
  return tryUpdateModel(model, { field: text }, {}, options) ? model.field : undefined;
}

describe('declared date patterns', () => {
  const read = (pattern, text, tag?) =>
    bind(new Date(0), text, { dateFormats: [pattern], locale: tag && createLocale(tag) });

  test.each([
    ['DD/MM/YYYY', '03/04/12', undefined],
    ['DD/MM/YYYY HH:mm', '03/04/2025', undefined],
    ['DD/MM/YYYY', '03/04/2025 10:00', 'en'],
    ['DD.MM.YYYY', '03-04-2025', undefined],
    ['YYYY/MM/DD', '12/03/04', undefined],
    ['MM/DD/YYYY', '03-04-2025', 'de'],
  ])('a near miss of %s, %s, is not read in another order', (pattern, text, tag) =>
    expect(read(pattern, text, tag)).toBeUndefined(),
  );

  test('the issue shows the declared pattern', () => {
    const errors = {};
    tryUpdateModel({ day: new Date(0) }, { day: '03/04/12' }, errors, { dateFormats: ['DD/MM/YYYY'] });
    expect(errors).toEqual({ day: ['Please enter a date, such as 31/12/2025'] });
  });

  test.each([
    ['DD/MM/YYYY', '03/25/2025', undefined, '2025-03-25'],
    ['DD/MM/YYYY', 'March 4, 2025', undefined, '2025-03-04'],
    ['DD/MM/YYYY', '03/04/12', 'fr', '2012-04-03'],
    ['MM/DD/YYYY', '03.04.2025', 'de', '2025-04-03'],
    ['X', '1741168800', undefined, '2025-03-05T10:00Z'],
    ['x', '1741168800123', undefined, '2025-03-05T10:00:00.123Z'],
    ['YYYY/MM/DD HH:mm:ss.SS', '2025/03/05 10:00:00.25', undefined, '2025-03-05T10:00:00.250Z'],
    ['Do MMMM YYYY', '22nd March 2025', undefined, '2025-03-22'],
  ])('beside %s, %s is read', (pattern, text, tag, iso) =>
    expect(read(pattern, text, tag)).toEqual(new Date(iso)),
  );

  test('milliseconds are not taken for seconds', () => expect(read('X', '1741168800123')).toBeUndefined());

  test('a pattern with no year means this year', () => {
    const before = new Date().getUTCFullYear();
    const year = read('DD.MM.', '05.03.').getUTCFullYear();
    expect([before, new Date().getUTCFullYear()]).toContain(year);
  });
});

test('a time pattern keeps its fraction', () => {
  const time = { hour: 1, minute: 2, second: 3 };
  expect(bind(time, '010203.4', { timeFormats: ['HHmmss.S'] })).toEqual({ ...time, millisecond: 400 });
});

test.each([
  [undefined, '1.000', undefined],
  ['de', '1.000', 1000n],
  ['de', '１．０００', 1000n],
  ['de', '1.0', 1n],
])('under %s, the whole number %s is %s', (tag, text, value) =>
  expect(bind(0n, text, { locale: tag && createLocale(tag) })).toBe(value),
);

describe('a bound on a time', () => {
  const opens = modelValidator({ opens: range({ min: { hour: 9, minute: 0, second: 0 } }) });
  const errorIn = (locale) => checker(opens, { locale }).error({ opens: { hour: 8, minute: 0, second: 0 } });

  test('asks for a time', async () =>
    expect(errorIn(await loadLocale('locales/de.po'))).toBe('Bitte geben Sie eine Uhrzeit ab 9:00 ein'));

  test('uses the message for a date in a catalogue that has no other', () =>
    expect(errorIn(createLocale('de', { messages: { 'Please enter {date} or later': 'Ab {date}' } }))).toBe(
      'Ab 9:00',
    ));
});
