import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseSchema, render } from '../../src/htmlfill/index.js';
import { describeInBrowser, useTab } from '../support/browser.js';
import { runs } from '../support/property.js';
import { constrainedForm, fillIn, TYPED } from './form-arbitraries.js';
import { submission } from './oracle.js';
import { formPage } from './pages.js';

function asFormData(entries) {
  const data = new FormData();
  for (const [name, value] of entries)
    data.append(name, typeof value === 'string' ? value : new File([value.file && 'a'], value.file));
  return data;
}

describeInBrowser('Chromium', () => {
  const tab = useTab();

  const sentBy = (pages) =>
    tab.page.evaluate(
      (all) =>
        all.map((html) =>
          [...new FormData(new DOMParser().parseFromString(html, 'text/html').forms[0])].map(
            ([name, value]) => [name, value.replace(/\r\n?|\n/g, '\r\n')],
          ),
        ),
      pages,
    );

  test('sends what the tests work out with parse5', async () => {
    const defaults = { a: ['\n"</textarea>', 'x'], b: ['x', 'R&D'], items: [{ qty: 'two words' }], é: true };
    const pages = fc.sample(formPage, { numRuns: 200, seed: 1 }).map((html) => render(html, defaults));
    expect(await sentBy(pages)).toEqual(pages.map(submission));
  });

  test('a select with markup in it', async () => {
    const html =
      '<form><select name=s><button></button><div><option>a</option><option><img> <b>b</b> c</div></select>';
    expect(await sentBy([render(html, { s: 'b c' })])).toEqual([[['s', 'b c']]]);
  });

  test('reads an error out as the description of its control', async () => {
    await tab.page.setContent(
      render('<form><label for=a>Age</label><input id=a name=a></form>', {}, { a: 'Too low' }),
    );
    expect(await tab.page.getByRole('textbox', { name: 'Age', description: 'Too low' }).count()).toBe(1);
    expect(await tab.page.getByRole('textbox', { name: 'Age', description: 'Other' }).count()).toBe(0);
  });

  test('agrees with parseSchema on what is valid', async () => {
    const cases = [
      ['type=number min=1 max=9 step=2', '0 1 2 9 11 1.5'],
      ['type=number step=0.1', '0.3 0.35 -0.7 1e2'],
      ['type=date min=2024-01-01 max=2024-03-01 step=7', '2023-12-25 2024-01-08 2024-01-09 2024-03-04'],
      ['type=month step=3', '2024-01 2024-02 1969-10'],
      ['type=week step=2', '1970-W01 1970-W02 2024-W09 2024-W10'],
      ['type=time min=22:00 max=06:00', '23:00 05:59 12:00 23:00:30'],
      [
        'type=datetime-local min=2024-01-01T08:00 step=1800',
        '2024-01-01T07:30 2024-06-01T08:30 2024-06-01T08:31',
      ],
      ['pattern="[\\p{L}--[a-z]]+|\\d"', 'É é a 1 12'],
      ['pattern="[(]"', 'x'],
    ].flatMap(([attributes, values]) =>
      values.split(' ').map((value) => [`<input name=a ${attributes}>`, value]),
    );
    const verdicts = await tab.page.evaluate(
      (all) =>
        all.map(([html, value]) => {
          document.body.innerHTML = html;
          return [html, value, Object.assign(document.body.firstChild, { value }).checkValidity()];
        }),
      cases,
    );
    expect(cases.map(([html, a]) => [html, a, parseSchema(html).validate({ a }).ok])).toEqual(verdicts);
  });

  test('property: what the browser lets a person send, parseSchema accepts', async () => {
    const person = fc.noBias(fc.array(fc.nat(9999), { minLength: 9, maxLength: 9 }));
    let [tried, allowed] = [0, 0];
    const law = fc.asyncProperty(fc.noBias(constrainedForm), person, async (html, choices) => {
      const entries = await tab.page.evaluate(fillIn, [html, choices, TYPED]);
      tried++;
      if (!entries) return;
      allowed++;
      const { errors } = parseSchema(html).validate(asFormData(entries));
      expect({ entries, errors }).toEqual({ entries, errors: undefined });
    });
    await fc.assert(law, runs(2000));
    expect(allowed).toBeGreaterThan(tried / 3);
  }, 600_000);
});
