// The site's pages have the policy `script-src 'self'`.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { describeInBrowser } from '../support/browser.js';
import { form, useSite } from './site.js';

const SCRIPTS = ['formtrip.min.js', 'formtrip.all.min.js'];

test.each(SCRIPTS)('%s names a source map that holds its sources', (script) => {
  const [, name] = /sourceMappingURL=(.*)/.exec(readFileSync(`dist/${script}`, 'utf8'));
  const { sourcesContent } = JSON.parse(readFileSync(`dist/${name}`, 'utf8'));
  expect(sourcesContent.join()).toContain('export function enhance(');
});

describeInBrowser('the script tag', () => {
  const site = useSite();

  test.each(SCRIPTS)('%s takes a locale from a second script, and breaks no policy', async (script) => {
    await site.open(
      form('<input name="a"><input name="b">'),
      (f) => f.schema({ a: f.string({ min: 2 }), b: f.string({ min: 21 }) }),
      (f) => ({ locale: f.locales.ru }),
      [script, 'locales/ru.min.js'],
    );
    await site.leave('a', 'x');
    await site.leave('b', 'x');
    expect(await site.errors()).toEqual({
      'a-error': expect.stringMatching(/ 2 символа$/),
      'b-error': expect.stringMatching(/ 21 символ$/),
    });
    expect(await site.page.evaluate(() => violations)).toEqual([]);
  });

  test("checks a form with another library's schema, which may be async", async () => {
    const standard = (f) =>
      f.fromStandard({
        '~standard': {
          validate: async (value) =>
            value.items[0].qty ? { value } : { issues: [{ path: ['items', 0, 'qty'], message: 'Theirs' }] },
        },
      });
    await site.open(form('<input name="items[3].qty">'), standard, undefined, ['formtrip.all.min.js']);
    await site.page.click('#go');
    expect(await site.errors()).toEqual({ 'items-3-qty-error': 'Theirs' });
    await site.page.fill('input', '1');
    await site.page.click('#go');
    expect(await site.arrived()).toEqual(['/sent items%5B3%5D.qty=1']);
  });

  test('coerces the form for a strict schema in a union', async () => {
    await site.open(form('<input name="kind" value="a"><input name="n" value="5">'), (f) =>
      f.taggedUnion('kind', { a: f.schema({ n: f.int() }, { strict: true }) }),
    );
    await site.page.click('#go');
    expect(await site.arrived()).toEqual(['/sent kind=a&n=5']);
  });
});
