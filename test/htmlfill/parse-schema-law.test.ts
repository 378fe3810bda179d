import { afterAll, beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseSchema } from '../../src/htmlfill/index.js';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { runs } from '../support/property.js';
import { constrainedForm, fillIn, TYPED } from './form-arbitraries.js';

function asFormData(entries) {
  const data = new FormData();
  for (const [name, value] of entries)
    data.append(name, typeof value === 'string' ? value : new File([value.file && 'a'], value.file));
  return data;
}

describeInBrowser('parseSchema in Chromium', () => {
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  test('property: what the browser lets a person send, the schema accepts', async () => {
    const person = fc.noBias(fc.array(fc.nat(9999), { minLength: 9, maxLength: 9 }));
    let [tried, allowed] = [0, 0];
    const law = fc.asyncProperty(fc.noBias(constrainedForm), person, async (html, choices) => {
      const entries = await page.evaluate(fillIn, [html, choices, TYPED]);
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
