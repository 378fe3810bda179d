// The page's `ask` is an async check that answers when the test says so, and its timers are run by hand.
import { beforeAll, expect, test } from '@jest/globals';
import { describeInBrowser } from '../support/browser.js';
import { testInFull } from '../support/full.js';
import { form, REQUIRED, useSite } from './site.js';

const FIELDS = '<input name="user"><input name="age" value="1"><button name="do" value="save">Save</button>';

const account = (f) =>
  f.schema({
    user: f.defineValidator({
      messages: { taken: 'Taken' },
      validateValue: async (user, context) =>
        (await ask(user, context)) ? undefined : context.fail('taken'),
    }),
    age: f.int({ notEmpty: true }),
  });

const wholeForm = (f) =>
  f.schema(
    { user: f.string(), age: f.int() },
    {
      chainedValidators: [
        f.defineValidator({
          messages: { taken: 'Taken' },
          validateValue: async ({ user }, context) =>
            (await ask(user, context)) ? undefined : context.fail('taken', {}, ['user']),
        }),
      ],
    },
  );

describeInBrowser('async checks', () => {
  const site = useSite();
  const { open, errors, leave, focused, arrived } = site;
  const asked = () => site.page.evaluate(() => calls.map(({ value }) => value));
  const answer = (at, isFree) =>
    site.page.evaluate(([at, isFree]) => calls[at].resolve(isFree), [at, isFree]);
  const pass = (milliseconds) => site.page.clock.runFor(milliseconds);

  beforeAll(async () => {
    await site.page.clock.install({ time: 0 });
    await site.page.clock.pauseAt(3_600_000);
  });

  testInFull.each([
    ['a field', account],
    ['the whole form', wholeForm],
  ])('of %s are debounced, and stale answers dropped', async (_, schema) => {
    await open(form(FIELDS), schema);
    await leave('user', 'a');
    await answer(0, false);
    expect(await errors()).toEqual({ 'user-error': 'Taken' });
    await site.page.focus('[name=user]');
    await site.page.keyboard.press('End');
    for (const key of 'bcd') {
      await site.page.keyboard.press(key);
      await pass(200);
    }
    expect(await asked()).toEqual(['a']);
    await pass(100);
    await site.page.keyboard.press('e');
    await pass(300);
    expect(await asked()).toEqual(['a', 'abcd', 'abcde']);
    expect(await site.page.evaluate(() => calls.map(({ state }) => state.signal.aborted))).toEqual([
      false,
      true,
      false,
    ]);
    await answer(2, true);
    await answer(1, false);
    expect(await errors()).toEqual({});
  });

  test('hold up no other field, and are not repeated for it', async () => {
    await open(form(FIELDS), account);
    await leave('user', 'a');
    await leave('age', '');
    expect(await errors()).toEqual({ 'age-error': REQUIRED });
    await answer(0, false);
    await leave('age', '2');
    expect(await errors()).toEqual({ 'user-error': 'Taken' });
    expect(await asked()).toEqual(['a']);
  });

  testInFull.each([
    ['a field', account],
    ['the whole form', wholeForm],
  ])('of %s hold a submit, which keeps its button and goes once', async (_, schema) => {
    await open(form(FIELDS), schema);
    await site.page.fill('[name=user]', 'a');
    await site.page.dblclick('[name=do]');
    expect(await site.page.getAttribute('form', 'aria-busy')).toBe('true');
    expect(await asked()).toEqual(['a']);
    await answer(0, true);
    await pass(1);
    expect(await arrived()).toEqual(['/sent user=a&age=1&do=save']);
  });

  testInFull('let a submit go that they answer at once', async () => {
    await open(form(FIELDS), (f) => f.schema({ age: f.defineValidator({ validateValue: async () => {} }) }));
    await site.page.click('#go');
    await pass(1);
    expect(await arrived()).toHaveLength(1);
  });

  test('stop a submit, and are asked again by the next', async () => {
    await open(form(FIELDS), account);
    await site.page.fill('[name=user]', 'a');
    await site.page.click('#go');
    await answer(0, false);
    expect([await errors(), await focused()]).toEqual([{ 'user-error': 'Taken' }, 'user']);
    await site.page.click('#go');
    await answer(1, true);
    await pass(1);
    expect(await arrived()).toEqual(['/sent user=a&age=1']);
  });

  testInFull('send nothing that was typed while the submit was held', async () => {
    await open(form(FIELDS), account);
    await site.page.fill('[name=user]', 'a');
    await site.page.keyboard.press('Enter');
    await site.page.fill('[name=age]', '12');
    await answer(0, true);
    await pass(1000);
    expect(await site.page.getAttribute('form', 'aria-busy')).toBe(null);
    expect(site.requests).toEqual([]);
  });

  testInFull('that fail are reported, and left to the server', async () => {
    await open(form(FIELDS), account);
    await site.page.fill('[name=user]', 'a');
    await site.page.keyboard.press('Enter');
    await site.page.evaluate(() => calls[0].reject(new Error('offline')));
    await pass(1);
    expect(await arrived()).toHaveLength(1);
    expect(site.pageErrors.splice(0)).toEqual(['offline']);
  });

  testInFull('get the state, and are aborted by destroy', async () => {
    await open(form(FIELDS), account, () => ({ state: { shop: 7 } }));
    await leave('user', 'a');
    await site.page.evaluate(() => live.destroy());
    await answer(0, false);
    expect(await site.page.evaluate(() => [calls[0].state.shop, calls[0].state.signal.aborted])).toEqual([
      7,
      true,
    ]);
    expect(await errors()).toEqual({});
  });
});
