import { expect, test } from '@jest/globals';
import { render } from '../../src/htmlfill/index.js';
import { describeInBrowser } from '../support/browser.js';
import { testInFull } from '../support/full.js';
import { form, REQUIRED, useSite } from './site.js';

const NO_MATCH = 'The two entries do not match';

const signup = (f) =>
  f.schema(
    {
      age: f.int({ notEmpty: true, min: 18, messages: { tooLow: 'Too young' } }),
      a: f.string(),
      b: f.string(),
    },
    { chainedValidators: [f.fieldsMatch('a', 'b')] },
  );
const FIELDS = '<input name="age" required><input name="a"><input name="b">';

describeInBrowser('enhance', () => {
  const site = useSite();
  const { open, errors, leave, focused, arrived } = site;

  test('checks a field when it is left, then on each input, and no other field', async () => {
    await open(form(`${FIELDS}<input name="c">`), (f) =>
      f.schema({ age: f.int({ min: 18, messages: { tooLow: 'Too young' } }), c: f.int({ notEmpty: true }) }),
    );
    await site.page.fill('[name=age]', '1');
    expect(await errors()).toEqual({});
    await site.page.keyboard.press('Tab');
    expect(await errors()).toEqual({ 'age-error': 'Too young' });
    await site.page.fill('[name=age]', '19');
    expect(await errors()).toEqual({});
    await site.page.keyboard.press('Backspace');
    expect(await errors()).toEqual({ 'age-error': 'Too young' });
  });

  testInFull('leaves a valid field in peace while it is typed in again', async () => {
    await open(form(FIELDS), signup);
    await leave('age', '20');
    await site.page.fill('[name=age]', '2');
    expect(await errors()).toEqual({});
  });

  test('rechecks a field that depends on another', async () => {
    await open(form(FIELDS), signup);
    await leave('a', 'one');
    await leave('b', 'two');
    expect(await errors()).toEqual({ 'b-error': NO_MATCH });
    await site.page.fill('[name=a]', 'two');
    expect(await errors()).toEqual({});
    await leave('a', 'three');
    expect(await errors()).toEqual({ 'b-error': NO_MATCH });
  });

  test("stops an invalid submit before the page's listeners, and focuses the first error", async () => {
    await open(form('<input name="a" value="x"><input name="b"><input name="age">'), signup);
    await site.page.evaluate(() => document.forms[0].addEventListener('submit', () => calls.push('seen')));
    await site.page.click('#go');
    expect(await errors()).toEqual({ 'age-error': REQUIRED, 'b-error': NO_MATCH });
    expect(await focused()).toBe('b');
    expect(await site.page.evaluate(() => calls)).toEqual([]);
  });

  testInFull(
    'ignores fields that the schema does not know, and survives names that hide members of the form',
    async () => {
      const names =
        'action submit elements method length querySelector prepend requestSubmit noValidate'.split(' ');
      await open(form(FIELDS + names.map((name) => `<input type="hidden" name="${name}">`).join('')), signup);
      await site.page.click('#go');
      expect(await errors()).toEqual({ 'age-error': REQUIRED });
      await site.page.fill('[name=age]', '20');
      await site.page.keyboard.press('Enter');
      expect(await arrived()).toEqual([`/sent age=20&a=&b=&${names.join('=&')}=`]);
    },
  );

  testInFull('checks the submitter, and skips all for formnovalidate', async () => {
    const buttons = ['bad', 'good'].map((value) => `<button name="do" value="${value}">${value}</button>`);
    await open(form(`${buttons.join('')}<button formnovalidate id="skip">Skip</button>`), (f) =>
      f.schema({ do: f.oneOf(['good'], { messages: { notIn: 'No' } }) }),
    );
    await site.page.click('[value=bad]');
    expect(await errors()).toEqual({ 'do-error': 'No' });
    await site.page.click('[value=good]');
    expect(await arrived()).toEqual(['/sent do=good']);
    await site.page.goBack();
    await site.page.click('#skip');
    expect(await arrived()).toEqual(['/sent do=good', '/sent ']);
  });

  testInFull.each(['click', 'tap'])('does not move a button from under a %s', async (action) => {
    const style = '<style>.error-message { display: block; height: 200px }</style>';
    await open(style + form(`${FIELDS}<p><button formnovalidate id="skip">Skip</button>`), signup);
    await site.page.fill('[name=age]', '1');
    await site.page[action]('#skip', action === 'click' ? { delay: 50 } : {});
    expect(await arrived()).toEqual(['/sent age=1&a=&b=']);
  });

  testInFull('shows the error of a field that is left by a click, once the click is over', async () => {
    await open(form(FIELDS), signup);
    await site.page.fill('[name=age]', '1');
    await site.page.click('[name=a]');
    await site.page.waitForSelector('#age-error');
    expect(await errors()).toEqual({ 'age-error': 'Too young' });
  });

  testInFull('waits for the end of an IME composition', async () => {
    await open(form(FIELDS), signup);
    await leave('age', '');
    await site.page.focus('[name=age]');
    const session = await site.page.context().newCDPSession(site.page);
    await session.send('Input.imeSetComposition', { text: '1', selectionStart: 1, selectionEnd: 1 });
    expect(await errors()).toEqual({ 'age-error': REQUIRED });
    await session.send('Input.insertText', { text: '12' });
    expect(await errors()).toEqual({ 'age-error': 'Too young' });
  });

  testInFull('takes in controls that join by form="id", and leaves other forms alone', async () => {
    const other = '<form><input name="age" id="other"></form>';
    await open(
      `${form('<input name="a"><input name="b">', 'id="f"')}<input name="age" form="f">${other}`,
      signup,
    );
    await site.page.focus('#other');
    await site.page.locator('#other').blur();
    expect(await errors()).toEqual({});
    await site.page.focus('[form=f]');
    await site.page.keyboard.press('Tab');
    expect(await site.page.getAttribute('[form=f]', 'aria-describedby')).toBe('age-error');
  });

  test('follows rows that are added and removed', async () => {
    await open(form('<div id="rows"></div>'), (f) =>
      f.schema({ items: f.forEach(f.schema({ qty: f.int({ notEmpty: true }) }), { min: 1 }) }),
    );
    await site.page.click('#go');
    expect(Object.keys(await errors())).toEqual(['items-error']);
    expect(await focused()).toBe('items-error');
    await site.page.evaluate(
      () => (document.getElementById('rows').innerHTML = '<input name="items-7.qty">'),
    );
    expect(await errors()).toEqual({});
    await leave('items-7.qty', '');
    expect(await errors()).toEqual({ 'items-7-qty-error': REQUIRED });
    await site.page.evaluate(() => document.querySelector('input').remove());
    expect(Object.keys(await errors())).toEqual(['items-error']);
  });

  test('checks a group of boxes when the group is left', async () => {
    await open(
      form('<input type="checkbox" name="t" value="1"><input type="checkbox" name="t" value="2">'),
      (f) => f.schema({ t: f.forEach(f.int(), { notEmpty: true }) }),
    );
    await site.page.focus('[value="1"]');
    await site.page.keyboard.press('Tab');
    expect(await errors()).toEqual({});
    await site.page.keyboard.press('Tab');
    expect(await errors()).toEqual({ 't-error': REQUIRED });
  });

  test('gives the schema what the server will get, also a strict one', async () => {
    await open(form('<textarea name="text"></textarea><input name="n" value="5">'), (f) =>
      f.schema(
        { n: f.int(), text: f.defineValidator({ validateValue: (text) => void calls.push(text) }) },
        { strict: true },
      ),
    );
    await leave('text', 'a\nb');
    expect(await site.page.evaluate(() => calls)).toEqual(['a\r\nb']);
    await site.page.click('#go');
    expect(await arrived()).toEqual(['/sent text=a%0D%0Ab&n=5']);
  });

  test('checks a file as soon as it is chosen', async () => {
    await open(form('<input type="file" name="photo">', 'enctype="multipart/form-data"'), (f) =>
      f.schema({ photo: f.file({ maxSize: 2 }) }),
    );
    await site.page.setInputFiles('input', {
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('abc'),
    });
    expect(Object.keys(await errors())).toEqual(['photo-error']);
  });

  testInFull('refuses what the browser would silently send as nothing', async () => {
    await open(form('<input type="number" name="n">'), (f) => f.schema({ n: f.int() }));
    await site.page.locator('input').pressSequentially('1e');
    await site.page.keyboard.press('Enter');
    expect(await errors()).toEqual({ 'n-error': 'This value is not valid' });
  });

  test('speaks the language that it is given', async () => {
    await open(form(FIELDS), signup, (f) => ({
      locale: f.createLocale('de', { messages: { 'This field is required': 'Pflichtfeld' } }),
    }));
    await site.page.click('#go');
    expect(await errors()).toEqual({ 'age-error': 'Pflichtfeld' });
  });

  test('starts afresh on reset', async () => {
    await open(render(form(`${FIELDS}<input type="reset">`), {}, { a: ['Taken'] }), signup);
    await site.page.click('#go');
    await site.page.click('[type=reset]');
    await site.page.waitForSelector('.error', { state: 'detached' });
    await leave('a', '');
    expect(await errors()).toEqual({});
  });

  test('can be undone', async () => {
    const html = form('<input name="age" required class="wide" aria-describedby="hint"><input name="a">');
    await open(html, signup);
    await site.page.click('#go');
    await site.page.evaluate(() => live.destroy());
    await leave('age', '1');
    expect(await site.page.$eval('form', (element) => element.outerHTML)).toBe(
      html.replace('required', 'required=""').replace(' >', '>'),
    );
    await site.page.click('#go');
    expect(await arrived()).toEqual(['/sent age=1&a=']);
  });

  testInFull('replaces an earlier enhancement of the same form', async () => {
    await open(form(FIELDS), signup);
    await site.page.evaluate(() => void formtrip.enhance(document.forms[0], formtrip.schema({})));
    await site.page.click('#go');
    expect(await arrived()).toHaveLength(1);
  });

  test('names a mistake in its arguments', async () => {
    await open(form(FIELDS), signup, undefined, ['formtrip.all.min.js']);
    const call = (args) => site.page.evaluate(`formtrip.enhance(${args})`);
    await expect(call('null, formtrip.schema({})')).rejects.toThrow('expected a <form>');
    await expect(call('document.forms[0], {}')).rejects.toThrow('enhance: expected a validator');
    await expect(call('document.forms[0], formtrip.schema({}), { ajax: 1 }')).rejects.toThrow('"ajax"');
  });

  test("keeps an error of the server's until its field is changed, and lets the server judge again", async () => {
    await open(render(form(FIELDS), { age: '20' }, { age: ['Taken'], __ERROR__: ['Closed'] }), signup);
    expect(await focused()).toBe('age');
    await leave('a', '');
    expect(await errors()).toEqual({ 'age-error': 'Taken', 'form-error': 'Closed' });
    await site.page.click('#go');
    expect(await arrived()).toEqual(['/sent age=20&a=&b=']);
    await site.page.goBack();
    await site.page.fill('[name=age]', '2');
    expect((await errors())['age-error']).toBe('Too young');
    await site.page.fill('[name=age]', '21');
    expect(await site.page.locator('#age-error, .error, [aria-invalid]').count()).toBe(0);
  });

  test("drops an error of the server's when the field that caused it is put right", async () => {
    await open(render(form(FIELDS), { age: '20', a: 'x', b: 'y' }, { b: [NO_MATCH] }), signup);
    await site.page.fill('[name=a]', 'y');
    expect(await errors()).toEqual({});
  });
});
