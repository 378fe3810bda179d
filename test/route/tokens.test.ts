import { describe, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { formTokens } from '../../src/server/index.js';
import { de } from './locales.js';
import { thanks, upload, visit } from './tab.js';

const EXPIRED = ['This form has expired, please send it again'];
const SENT = ['This form has already been sent'];

const tokens = formTokens('secret');
const schema = f.schema({
  name: f.string({ min: 1 }),
  tags: f.forEach(f.string()),
  scan: f.file(),
  note: f.string(),
});
const steps = [
  { title: 'One', fields: ['name', 'tags', 'scan'] },
  { title: 'Two', fields: ['note'] },
];

describe.each([
  ['on one page', { tokens }],
  ['in steps', { tokens, steps }],
])('tokens %s', (_, options) => {
  async function finish(tab) {
    if (tab.heading === 'One') await tab.send();
    return tab.send();
  }

  test('are spent only by the handler, which runs once', async () => {
    const { tab, saved } = await visit(schema, options);
    await (await (await tab.press('Add')).press('Remove')).send();
    tab.fill({ name: 'Ada' });
    if (options.steps) await (await (await tab.send()).press('Back')).send();
    expect([...tab.cookies.keys()]).toEqual(['_x']);
    await tab.send();
    expect([tab.status, [...tab.cookies.keys()]]).toEqual([303, ['_x', '_c']]);
    expect((await tab.reload()).errors).toEqual(SENT);
    expect(saved).toHaveLength(1);
  });

  test('are spent for the earlier pages too, and not for another tab', async () => {
    const { tab, saved } = await visit(schema, options);
    const other = await tab.another().open();
    const early = tab.fill({ name: 'Ada' }).entries;
    await finish(await tab.press('Add'));
    await tab.open();
    expect((await tab.post(early)).errors).toEqual(SENT);
    await finish(other.fill({ name: 'Grace' }));
    expect(saved.map(({ name }) => name)).toEqual(['Ada', 'Grace']);
  });

  test('are not spent by a rejection', async () => {
    let calls = 0;
    const { tab } = await visit(schema, options, ({ reject }) =>
      calls++ ? thanks() : reject({ note: ['No'] }),
    );
    expect((await finish(tab.fill({ name: 'Ada' }))).errors).toEqual(['Note: No']);
    expect((await tab.send()).status).toBe(303);
  });

  test.each([undefined, 'Add'])('that have expired lose nothing (button: %s)', async (button) => {
    const { tab, saved } = await visit(schema, options);
    tab.fill({ name: 'Ada', scan: upload('scan.txt') }).cookies.clear();
    await tab.press(button);
    expect([tab.status, tab.errors, tab.value('name'), tab.attached]).toEqual([
      422,
      EXPIRED,
      'Ada',
      ['scan.txt'],
    ]);
    if (options.steps) await tab.send();
    tab.fill({ note: 'Hi' }).cookies.clear();
    expect([(await tab.send()).errors, saved]).toEqual([EXPIRED, []]);
    await tab.send();
    expect(saved).toMatchObject([{ name: 'Ada', note: 'Hi', scan: { name: 'scan.txt' } }]);
  });

  test.each(['_ft.none', '_ft.add', '_ft.remove', '_ft.removeFile', '_ft.back', '_ft.change', '_ft.open'])(
    'keep another site from having the form filled, by %s',
    async (button) => {
      const { tab, saved } = await visit(schema, { ...options, locales: [de] });
      tab.headers = { origin: 'https://other.example' };
      await tab.forge({
        _x: undefined,
        name: 'Planted',
        note: 'Planted',
        '_ft.step': '1',
        '_ft.locale': 'de',
        [button]: 'tags',
      });
      expect([tab.status, tab.errors, tab.value('_ft.locale'), saved]).toEqual([422, EXPIRED, 'en', []]);
      expect(tab.html).not.toContain('Planted');
      expect(tab.shown[0]).toEqual(['name', '']);
    },
  );

  test('are given afresh to a script, and not asked of JSON', async () => {
    const { tab, json } = await visit(schema, options);
    tab.headers = { accept: 'application/json' };
    expect(Object.keys(JSON.parse((await tab.forge({ _x: 'old' })).html).tokens)).toEqual(['_x', '_c']);
    expect((await json({ name: 'Ada', note: '' })).status).toBe(303);
  });
});
