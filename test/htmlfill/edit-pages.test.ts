// An edit page that is saved untouched gives the value that it showed.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FillingParser, prepare, render } from '../../src/htmlfill/index.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { readSubmission } from '../../src/server/index.js';
import { widget } from '../../src/widgets/index.js';
import { describeInBrowser, useTab } from '../support/browser.js';
import { runs } from '../support/property.js';
import { editCases } from './edit-cases.js';
import { submission } from './oracle.js';

const de = createLocale('de');
const born = new Date('1990-03-25');
const valuesIn = (html) => submission(html).map(([, value]) => value);

describe('typed controls', () => {
  const person = f.schema({ born: f.dateConverter(), days: f.forEach(f.dateConverter()) });
  const value = { born, days: [born, new Date(0)] };
  const page =
    '<form><input type="date" name="born"><input type="date" name="days"><input type="date" name="days"></form>';
  const filled = ['1990-03-25', '1990-03-25', '1970-01-01'];

  test('get their notation from the option schema, in render and its siblings', () => {
    const options = { schema: person };
    const parser = new FillingParser(value, {}, options);
    parser.feed(page);
    parser.close();
    for (const html of [
      render(page, value, {}, options),
      prepare(page).render(value, {}, options),
      parser.text(),
    ])
      expect(valuesIn(html)).toEqual(filled);
  });

  test('get it from what fromValue gave, also in other defaults and when flat', () => {
    const shown = person.fromValue(value);
    expect(shown).toStrictEqual({ born: '03/25/1990', days: ['03/25/1990', '01/01/1970'] });
    expect(valuesIn(render(page, shown))).toEqual(filled);
    expect(valuesIn(render(page, f.encodeForm(shown)))).toEqual(filled);
    expect(
      valuesIn(render('<form><input type="date" name="p.born"><input name="p.born"></form>', { p: shown })),
    ).toEqual(['1990-03-25', '03/25/1990']);
  });

  test('take a field that was changed afterwards as text, and guess no order of day and month', () => {
    const shown = person.fromValue(value);
    shown.born = '01/02/2000';
    shown.days[1] = '2001-02-03';
    expect(valuesIn(render(page, shown))).toEqual(['01/02/2000', '1990-03-25', '2001-02-03']);
  });

  test('use the locale and the state', () => {
    const schema = f.schema({
      at: f.dateTimeConverter({ timeZone: ({ zone }) => zone }),
      sum: f.int({ localized: true }),
    });
    const html =
      '<form><input type="datetime-local" name="at"><input name="sum"><input type="range" name="sum"></form>';
    const options = { schema, locale: de, state: { zone: 'Asia/Tokyo' } };
    expect(valuesIn(render(html, { at: new Date(0), sum: 1234 }, {}, options))).toEqual([
      '1970-01-01T09:00',
      '1.234',
      '1234',
    ]);
  });

  test('a schema leaves alone a submission, what it has no field for, and what the defaults lack', () => {
    const html = '<form><input name="born" value="kept"><input name="token"></form>';
    const options = { schema: person, forceDefaults: false };
    expect(valuesIn(render(html, { token: 't' }, {}, options))).toEqual(['kept', 't']);
    expect(valuesIn(render(html, new URLSearchParams('born=soon'), {}, options))).toEqual(['soon', '']);
  });

  test("a custom validator's text stands where the control can hold it", () => {
    const cents = f.defineValidator({
      convertToValue: (text) => text * 100,
      convertFromValue: (n) => (n / 100).toFixed(2),
    });
    const own = f.defineValidator({
      convertToValue: () => 1,
      convertFromValue: () => 'March',
      convertToControl: () => '1990-03',
    });
    const schema = f.schema({ cents, own });
    const html = '<form><input type="number" name="cents"><input type="month" name="own"></form>';
    expect(valuesIn(render(html, { cents: 1250, own: 1 }, {}, { schema }))).toEqual(['12.50', '1990-03']);
    expect(widget({ cents: 1250 }, null, { schema }).cents.textbox({ type: 'number' }).html).toContain(
      'value="12.50"',
    );
  });

  test('a localized number in a number input is read rightly when it is changed, and after a refill', () => {
    const schema = f.schema({ sum: f.decimal({ localized: true }) });
    const html = '<form><input type="number" name="sum"></form>';
    const sent = new URLSearchParams(submission(render(html, { sum: '12.5' }, {}, { schema, locale: de })));
    sent.set('sum', '1.125');
    const byWidget = `<form>${widget({}, null, { schema, input: sent }).sum.textbox({ type: 'number' })}</form>`;
    for (const form of [
      sent,
      ...[render(html, sent, {}, { useAllKeys: true }), byWidget].map(
        (again) => new URLSearchParams(submission(again)),
      ),
    ])
      expect(schema.toValue(form, { locale: de })).toEqual({ sum: '1.125' });
  });
});

describeInBrowser('in Chromium', () => {
  const tab = useTab();

  const sentBy = (pages) =>
    tab.page.evaluate(
      (all) =>
        all.map((html) => {
          document.body.innerHTML = `<form>${html}</form>`;
          return [...new FormData(document.forms[0])].map(([name, value]) => [
            name,
            value.replace(/\r\n?|\n/g, '\r\n'),
          ]);
        }),
      pages,
    );

  test('property: a page that is saved untouched gives the value that it showed', () =>
    fc.assert(
      fc.asyncProperty(editCases, async ({ schema, value, state, blankPage, byWidgets }) => {
        const pages = [
          render(blankPage, value, {}, { schema, state }),
          render(blankPage, schema.fromValue(value, state)),
          byWidgets(widget(value, null, { schema, state })),
        ];
        for (const [at, entries] of (await sentBy(pages)).entries()) {
          const request = new Request('http://localhost/', {
            method: 'POST',
            body: new URLSearchParams(entries),
          });
          const saved = await readSubmission(request, schema, { state });
          const withLf = JSON.stringify(saved.ok ? saved.value : saved.errors, withBigints).replaceAll(
            '\\r\\n',
            '\\n',
          );
          expect([pages[at], withLf]).toEqual([pages[at], JSON.stringify(value, withBigints)]);
        }
      }),
      runs(1000),
    ));
});

const withBigints = (_, part) => (typeof part === 'bigint' ? { bigint: String(part) } : part);
