// What a person does in a generated form. It all works with no script, and in place with `enhance`.
import { describe, expect, test } from '@jest/globals';
import { describeInBrowser } from '../support/browser.js';
import { testInFull } from '../support/full.js';
import { claim, CLAIM, useSite } from './site.js';

const ADD_LINE = 'Add an item (Lines)';
const upload = (name, text = 'content') => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

describeInBrowser('in Chromium', () => {
  const site = useSite();

  describe.each([
    ['with no script', undefined],
    ['with enhance', {}],
  ])('%s', (_, enhance) => {
    const open = (schema, options = {}) =>
      site.open(schema, { enhance, attributes: { novalidate: true }, ...options });
    const expectReplies = (...statuses) => expect(site.statuses).toEqual(enhance ? [] : statuses);

    test('a claim is filled in, with a row added and another removed', async () => {
      await open(claim);
      expect(await site.buttons()).toEqual([ADD_LINE, 'Send']);
      await site.fill({ workEmail: 'ada@example.com', 'lines[0].what': 'Taxi' });
      await site.press(ADD_LINE);
      expect(await site.focused()).toBe('f-lines-1-what');
      await site.press(ADD_LINE);
      expect(await site.buttons()).toEqual([1, 2, 3].map((n) => `Remove item ${n} (Lines)`).concat('Send'));
      expect(await site.page.locator('[aria-invalid]').count()).toBe(0);

      await site.fill({ 'lines[2].what': 'Train', 'lines[2].amount': '12.5' });
      await site.press('Remove item 2 (Lines)');
      await site.press('Remove item 1 (Lines)');
      expect(await site.focused()).toBe('f-lines--add');
      expect(await site.buttons()).toEqual([ADD_LINE, 'Send']);
      expectReplies(200, 200, 200, 200);

      await site.fill({ 'spentOn.day': '25', 'spentOn.month': '3', 'spentOn.year': '2025' });
      await site.page.getByLabel('Cash').check();
      await site.page.getByLabel('This claim is true').check();
      expect(await site.send()).toEqual(CLAIM);
    });

    test('errors stand beside their fields and in a summary that has the focus, until they are fixed', async () => {
      await open(claim, { value: CLAIM });
      await site.fill({ 'spentOn.month': '13', 'lines[0].what': '' });
      await site.page.getByLabel('Bank').check();
      await site.press('Send');
      expectReplies(422);
      expect(await site.focused()).toBe('f-summary');
      expect(await site.summary()).toEqual([
        expect.stringMatching(/^Spent on: .*month/),
        'Lines, Item 1, What: This field is required',
        'Pay, IBAN: This field is required',
      ]);
      const invalid = await site.page
        .locator('[aria-invalid]')
        .evaluateAll((all) => all.map(({ name }) => name));
      expect(invalid).toEqual(['spentOn.month', 'lines[0].what', 'pay.iban']);
      await site.page.getByRole('link', { name: 'Spent on' }).click();
      expect(await site.focused()).toBe('f-spentOn-month');

      await site.fill({ 'spentOn.month': '3', 'lines[0].what': 'Train', 'pay.iban': 'DE89370400440532' });
      expect(await site.send()).toEqual({ ...CLAIM, pay: { method: 'bank', iban: 'DE89370400440532' } });
    });

    test('Enter in a field presses the main button, though "Remove" and "Add" come before it', async () => {
      const value = { ...CLAIM, lines: [...CLAIM.lines, ...CLAIM.lines] };
      await open(claim, { value });
      await site.sending(() => site.control('lines[0].what').press('Enter'));
      expect(site.saved).toEqual(value);
    });

    test('a file is kept through "Add" and an error, is shown by its name, and can be removed', async () => {
      const schema = (f) =>
        f.schema({
          name: f.string({ min: 1 }),
          tags: f.forEach(f.string()),
          scan: f.file({ notEmpty: true }),
          photo: f.fileUploadKeeper(),
        });
      await open(schema);
      await site.control('scan').setInputFiles(upload('<scan>.txt'));
      await site.control('photo.upload').setInputFiles(upload('me.txt'));
      await site.press('Add an item (Tags)');
      await site.press('Send');
      expect(await site.summary()).toEqual(['Name: This field is required']);
      await site.fill({ name: 'Ada' });
      const { scan, photo } = await site.send();
      expect([scan.name, await scan.text(), photo.name]).toEqual(['<scan>.txt', 'content', 'me.txt']);

      await open(schema, { value: { name: 'Ada', scan, photo } });
      expect(await site.page.locator('#f-scan--kept span').first().textContent()).toBe(
        'Attached: <scan>.txt',
      );
      await site.press('Remove file (Photo)');
      expect(await site.focused()).toBe('f-photo');
      const edited = await site.send();
      expect([await edited.scan.text(), edited.photo]).toEqual(['content', null]);

      await open(schema, { value: edited });
      expect(await site.control('scan').getAttribute('required')).toBeNull();
      await site.press('Remove file (Scan)');
      expect(await site.control('scan').getAttribute('required')).toBe('');
      await site.press('Send');
      expect(await site.summary()).toEqual(['Scan: This field is required']);
      await site.control('scan').setInputFiles(upload('new.txt'));
      expect((await site.send()).scan.name).toBe('new.txt');
    });

    testInFull('rows of only checkboxes keep their places, and a new row has its defaults', async () => {
      await open((f) =>
        f.schema({
          days: f.forEach(f.schema({ am: f.bool({ ifMissing: true }), pm: f.bool() }), { min: 2 }),
        }),
      );
      await site.press('Add an item (Days)');
      await site.press('Add an item (Days)');
      await site.control('days[1].am').uncheck();
      await site.control('days[2].pm').check();
      await site.control('days[3].am').uncheck();
      await site.press('Remove item 1 (Days)');
      const neither = { am: false, pm: false };
      expect(await site.send()).toEqual({ days: [neither, { am: true, pm: true }, neither] });
    });

    testInFull('a tree grows at any depth, and each button says where it is', async () => {
      await open((f) => {
        const node = f.schema({
          name: f.string(),
          kids: f.forEach(f.lazy(() => node).with({ label: 'Child' })),
        });
        return node;
      });
      await site.press('Add Child (Kids)');
      await site.press('Add Child (Kids)');
      await site.press('Add Child (Kids, Child 2, Kids)');
      expect(await site.focused()).toBe('f-kids-1-kids-0-name');
      await site.page.keyboard.type('leaf');
      await site.press('Remove Child 1 (Kids)');
      expect(await site.buttons()).toContain('Remove Child 1 (Kids, Child 1, Kids)');
      expect(await site.send()).toEqual({
        name: '',
        kids: [{ name: '', kids: [{ name: 'leaf', kids: [] }] }],
      });
    });

    testInFull('a group that holds itself is added and removed as a whole', async () => {
      await open((f) => {
        const side = f.optional(f.lazy(() => node));
        const node = f.schema({ n: f.int({ notEmpty: true }), left: side, right: side });
        return node;
      });
      await site.press('Add Right');
      await site.press('Add Left (Right)');
      await site.press('Add Right (Right)');
      await site.press('Remove Left (Right)');
      await site.fill({ n: '1', 'right.n': '2', 'right.right.n': '3' });
      expect(await site.send()).toEqual({ n: 1, right: { n: 2, right: { n: 3 } } });
    });

    testInFull('a branch that holds its own union gets its rows once it is chosen', async () => {
      await open((f) => {
        const rule = f.taggedUnion('op', {
          yes: f.schema({}),
          all: f.schema({
            of: f.forEach(
              f.lazy(() => rule),
              { min: 2 },
            ),
          }),
        });
        return rule;
      });
      await site.page.check('[name=op][value=all]');
      if (!enhance) await site.press('Send');
      for (const at of [0, 1]) await site.page.check(`[name="of[${at}].op"][value=yes]`);
      expect(await site.send()).toEqual({ op: 'all', of: [{ op: 'yes' }, { op: 'yes' }] });
    });

    testInFull('"None" leaves out an optional union, whatever its branches hold', async () => {
      const schema = (f) =>
        f.schema({ pay: f.optional(f.taggedUnion('by', { bank: f.schema({ iban: f.string() }) })) });
      await open(schema, { value: { pay: { by: 'bank', iban: 'DE89' } } });
      await site.page.getByLabel('None').check();
      expect(await site.send()).toEqual({});
    });

    test('a row whose branch is not chosen is asked for it', async () => {
      const schema = (f) =>
        f.schema({ pays: f.forEach(f.taggedUnion('by', { bank: f.schema({ iban: f.string() }) })) });
      await open(schema);
      await site.press('Add an item (Pays)');
      await site.press('Send');
      expect(await site.summary()).toEqual(['Pays, Item 1: This field is required']);
      expectReplies(200, 422);
    });

    testInFull('no row is added that the limits would refuse', async () => {
      const schema = (f) =>
        f.schema({ rows: f.forEach(f.schema({ a: f.string(), b: f.string() })) }, { limits: { fields: 20 } });
      await open(schema);
      for (let count = 0; count < 11; count++) await site.press('Add an item (Rows)');
      const { rows } = await site.send();
      expect(rows.length).toBeGreaterThan(2);
      expect(rows.length).toBeLessThanOrEqual(10);
    });
  });

  test('with no script, each branch is in view, and the browser holds only the fields outside them', async () => {
    await site.open(claim, { value: CLAIM });
    expect(await site.control('pay.iban').isVisible()).toBe(true);
    await site.fill({ 'pay.iban': 'short', workEmail: '' });
    const refused = await site.page
      .locator('input:invalid')
      .evaluateAll((all) => all.map(({ name }) => name));
    expect(refused).toEqual(['workEmail']);
    await site.press(ADD_LINE);
    expect(await site.values()).toMatchObject({ 'pay.iban': 'short', 'lines[1].what': '' });
  });
});
