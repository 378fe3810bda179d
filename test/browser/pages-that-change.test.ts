// Forms that another script swaps, that are sent twice, or that have groups, dialogs and large files.
import { expect, test } from '@jest/globals';
import { render } from '../../src/htmlfill/index.js';
import { widget } from '../../src/widgets/index.js';
import { describeInBrowser } from '../support/browser.js';
import { testInFull } from '../support/full.js';
import { form, REQUIRED, useSite } from './site.js';

const EMAIL = '<input name="email">';
const needsEmail = (f) => f.schema({ email: f.email({ notEmpty: true }) });
const PARTS = '<input name="on.day"><input name="on.month"><input name="on.year">';

describeInBrowser('enhance', () => {
  const site = useSite();
  const { open, errors, leave } = site;
  const posts = () => site.requests.filter(({ method }) => method === 'POST').length;
  const swap = (member, html) =>
    site.page.evaluate(([key, next]) => void (document.forms[0][key] = next), [member, html]);
  const refilled = (html) => render(html, { email: 'a@example.com' }, { email: 'Taken' });

  test.each([
    ['its content', 'innerHTML', EMAIL],
    ['itself', 'outerHTML', form(EMAIL)],
  ])('goes on after a swap of %s, and takes over the errors that came with it', async (_, member, html) => {
    await open(form(EMAIL), needsEmail);
    await swap(member, refilled(html));
    expect(await errors()).toEqual({ 'email-error': 'Taken' });
    await leave('email', 'b@example.com');
    expect(await errors()).toEqual({});
    await leave('email', '');
    expect(await errors()).toEqual({ 'email-error': REQUIRED });
    await site.page.evaluate(() => live.destroy());
    expect([await errors(), await site.page.$eval('form', (each) => each.noValidate)]).toEqual([{}, false]);
  });

  testInFull('goes on after a morph, which keeps the controls and resets the attributes', async () => {
    await open(form(EMAIL), needsEmail);
    await site.page.evaluate(() => {
      const input = document.querySelector('input');
      input.form.removeAttribute('novalidate');
      Object.assign(input, { value: 'a@example.com', ariaInvalid: 'true' }).setAttribute(
        'aria-describedby',
        'email-error',
      );
      input.insertAdjacentHTML('beforebegin', '<span class="error-message" id="email-error">Taken</span>');
    });
    await leave('email', 'b@example.com');
    expect([await errors(), await site.page.$eval('form', (each) => each.noValidate)]).toEqual([{}, true]);
  });

  testInFull('leaves alone another form that takes its place', async () => {
    await open(form(EMAIL, 'id="step"'), needsEmail);
    await swap('outerHTML', form('<input name="city">', 'id="step"'));
    await site.page.click('#go');
    expect(await site.arrived()).toEqual(['/sent city=']);
  });

  test('sends a double click once, and sends again after a reply that leaves the page in place', async () => {
    await open(form('<input name="email" value="a@example.com">'), needsEmail);
    site.reply = (response) => response.writeHead(204).end();
    await site.page.evaluate(() => {
      window.submits = 0;
      document.addEventListener('submit', () => submits++);
    });
    const answered = () => site.page.waitForResponse(/sent/);
    await Promise.all([answered(), site.page.dblclick('#go', { delay: 50 })]);
    expect([posts(), await site.page.evaluate(() => submits)]).toEqual([1, 1]);
    await site.page.waitForTimeout(600);
    await Promise.all([answered(), site.page.click('#go')]);
    expect(posts()).toBe(2);
  });

  testInFull('sends again after the back button', async () => {
    await open(form('<input name="email" value="a@example.com">'), needsEmail);
    await site.page.click('#go');
    await site.arrived();
    await site.page.goBack();
    await site.page.click('#go');
    expect(await site.arrived()).toHaveLength(2);
  });

  testInFull('lets a script send at once what it has held back', async () => {
    await open(form('<input name="email" value="a@example.com">'), needsEmail);
    await site.page.evaluate(() => {
      const hold = (event) => {
        event.preventDefault();
        setTimeout(() => event.target.requestSubmit(event.submitter));
      };
      document.addEventListener('submit', hold, { once: true });
    });
    await site.page.click('#go');
    expect(await site.arrived()).toHaveLength(1);
  });

  test('decodes a kept upload once, however much is typed', async () => {
    const kept = `v1:a.txt:text%2Fplain:30000:${btoa('x'.repeat(30_000))}`;
    await open(
      form(
        `${EMAIL}<input type="file" name="scan.upload"><input type="hidden" name="scan.static" value="${kept}">`,
      ),
      (f) => f.schema({ email: f.email(), scan: f.fileUploadKeeper({ maxSize: 20_000 }) }),
    );
    await site.page.evaluate(() => {
      const decode = atob;
      window.decodings = 0;
      window.atob = (text) => (decodings++, decode(text));
    });
    await site.page.click('#go');
    await site.page.locator('[name=email]').pressSequentially('abc');
    expect((await errors())['scan-upload-error']).toContain('at most 20 kB');
    expect(await site.page.evaluate(() => decodings)).toBe(1);
  });

  testInFull.each([
    ['htmlfill', render(form(PARTS), {}, { on: 'Closed' })],
    ['the widgets', form(widget({}, { on: 'Closed' }).on.error() + PARTS)],
  ])("a group's error from %s goes when any of its controls is changed", async (_, html) => {
    await open(html, (f) => f.schema({ on: f.schema({ day: f.int(), month: f.int(), year: f.int() }) }));
    expect(await errors()).toEqual({ 'on-error': 'Closed' });
    await leave('on.month', '3');
    expect(await errors()).toEqual({});
  });

  test('a group is not refused until the focus leaves it, and the summary has its label', async () => {
    await open(form(`${widget({}).errorSummary()}${PARTS}`), (f) =>
      f.schema({ on: f.dateParts({ notEmpty: true, label: 'Born' }) }),
    );
    await site.page.focus('[name="on.day"]');
    for (const expected of [{}, {}, { 'on-error': REQUIRED }]) {
      await site.page.keyboard.press('Tab');
      expect(await errors()).toEqual(expected);
    }
    await site.page.click('#go');
    expect(await site.page.textContent('#error-summary li')).toBe(`Born: ${REQUIRED}`);
  });

  testInFull('a dialog that was closed untouched opens again with no error', async () => {
    await open(`<dialog>${form(EMAIL)}</dialog>`, needsEmail);
    const show = () => site.page.$eval('dialog', (dialog) => dialog.showModal());
    await show();
    await site.page.keyboard.press('Escape');
    await site.page.waitForFunction(() => !document.querySelector('#email-error'));
    await show();
    expect(await errors()).toEqual({});
  });

  test('an async check in a nested schema holds up no field beside it, and is asked once', async () => {
    await open(form('<input name="account.user" value="ada"><input name="account.age">'), (f) =>
      f.schema({
        account: f.optional(f.schema({ user: f.defineValidator({ validateValue: ask }), age: f.int() })),
      }),
    );
    for (const age of ['x', 'xy']) {
      await leave('account.age', age);
      expect(Object.keys(await errors())).toEqual(['account-age-error']);
    }
    expect(await site.page.evaluate(() => calls.map(({ value }) => value))).toEqual(['ada']);
  });
});
