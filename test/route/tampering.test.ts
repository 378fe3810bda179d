// Nothing that travels is trusted, and no body gives a 500 or a huge page.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as f from '../../src/index.js';
import { isFullRun } from '../support/full.js';
import { runs } from '../support/property.js';
import { ABOUT, BANK, claimOf, DAY, fillExpenses, inSteps, line, longClaim, toReview } from './claim.js';
import { de } from './locales.js';
import { site, upload, visit } from './tab.js';

const APPROVED = { approver: 'boss@example.com' };

function expectValid(value) {
  expect(longClaim.validate(f.toJson(longClaim, value))).toEqual({ ok: true, value });
  expect('approver' in value).toBe(value.lines.length > 5);
}

describe.each([
  ['dropped', undefined],
  ['blank', ''],
  ['changed', '1'],
  ...(isFullRun
    ? [
        ['odd', '-1e999,"<\0'],
        ['a file', upload('a.txt')],
      ]
    : []),
])('with each hidden input in turn %s', (_, text) => {
  test.each(['Payment', 'review'])('on the page %s, the handler gets a valid value or none', async (page) => {
    const { tab, saved } = await visit(longClaim, {
      ...inSteps,
      locales: [de],
      attributes: { enctype: 'multipart/form-data' },
    });
    await toReview(tab, 6);
    await (page === 'Payment' ? tab.fill({ terms: true }).press('Back') : tab.fill({ terms: true }));
    const { entries, hidden } = tab;
    let refusals = 0;
    for (const [name] of hidden) {
      const others = entries.filter(([other]) => other !== name);
      await (await tab.open()).post(text === undefined ? others : [...others, [name, text]]);
      for (let presses = 0; tab.status === 200 && presses < 5; presses++) await tab.send();
      expect([name, tab.status]).toEqual([name, tab.errors.length ? 422 : 303]);
      if (tab.status === 422) refusals++;
    }
    saved.forEach(expectValid);
    expect([refusals > 2, refusals + saved.length]).toEqual([true, hidden.length]);
  });
});

describe('a forged step', () => {
  test.each(['4', '3', '9', '-1', '1.5', '', 'length', '__proto__'])(
    '%j leads to the first that is not done',
    async (step) => {
      const { tab, saved } = await visit(longClaim, inSteps);
      await tab.forge({
        '_ft.step': step,
        '_ft.seen': '0,1,2,3,4',
        workEmail: undefined,
        ...BANK,
        terms: '1',
      });
      expect([tab.status, tab.heading, saved]).toEqual([422, 'About you', []]);
    },
  );

  test('cannot leave out a conditional step', async () => {
    const { tab, saved } = await visit(longClaim, inSteps);
    await (await fillExpenses(await tab.send(ABOUT), 6)).forge({ '_ft.step': '4', ...BANK, terms: '1' });
    expect([tab.heading, tab.errors, saved]).toEqual(['Approval', ['Approver: This field is required'], []]);
    await (await tab.send(APPROVED)).send();
    expect(saved).toEqual([claimOf(6, APPROVED)]);
  });

  test('cannot bring in the answer of a skipped one', async () => {
    const { tab, saved } = await visit(longClaim, inSteps);
    await (await toReview(tab)).forge({ ...APPROVED, terms: '1', '_ft.seen': '0,1,2,3,4' });
    expect(saved).toEqual([claimOf(1)]);
  });

  test('cannot pass by one whose fields may all be missing, and so wipe what is stored', async () => {
    const steps = ['a', 'b', 'c'].map((name) => ({ title: name, fields: [name] }));
    const schema = f.schema({ a: f.string(), b: f.bool(), c: f.bool() });
    const { tab, saved } = await visit(schema, { steps, value: { b: true } });
    await tab.forge({ '_ft.step': '2' });
    expect([tab.heading, tab.shown, saved]).toEqual(['b', [['b', '1']], []]);
  });
});

describe.each([
  ['on one page', {}],
  ['in steps', inSteps],
])('%s', (_, options) => {
  const send = (body, headers = {}, more = {}, schema = longClaim) =>
    site(schema, { ...options, locales: [de], ...more }).route(
      new Request('http://localhost/', {
        method: 'POST',
        body,
        headers: { accept: 'text/html', ...headers },
      }),
    );
  const typed = (type) => ({ 'content-type': type });

  test.each([
    ['no body', undefined, {}, 422],
    ['broken JSON', '{', typed('application/json'), 400],
    ['JSON that is a list', '[[]]', typed('application/json'), 422],
    [
      'JSON that is too deep',
      `{"lines":${'['.repeat(5000)}${']'.repeat(5000)}}`,
      typed('application/json'),
      422,
    ],
    ['broken multipart', 'x', typed('multipart/form-data; boundary=b'), 400],
    ['plain text', 'a=1', typed('text/plain'), 415],
    ['too many bytes', new URLSearchParams({ workEmail: 'x'.repeat(2 ** 20) }), {}, 413],
    ['too many fields', new URLSearchParams('a=1&'.repeat(10_001)), {}, 422],
    ['a name that is too deep', new URLSearchParams(`lines${'[0]'.repeat(5000)}=1`), {}, 422],
    ['a far row', new URLSearchParams('lines[999999999999].what=x&_ft.step=1&_ft.add=lines'), {}, 200],
  ])('%s gets its status, and a small reply', async (_, body, headers, status) => {
    const reply = await send(body, headers);
    expect([reply.status, (await reply.text()).length < 30_000]).toEqual([status, true]);
  });

  test.each(['add', 'remove', 'removeFile', 'open', 'change', 'shown', 'note', 'locale', 'seen'])(
    'a huge value of _ft.%s is not sent back',
    async (name) => {
      const reply = await send(new URLSearchParams({ [`_ft.${name}`]: 'a.'.repeat(400_000) }));
      expect([reply.status < 500, (await reply.text()).length < 30_000]).toEqual([true, true]);
    },
  );

  test('rows that a few bytes name give no more controls than a form may send', async () => {
    const rows = Array.from({ length: 95 }, (_, at) => [`lines[${at}]`, '']);
    const reply = await send(
      new URLSearchParams([['_ft.step', '1'], ...Object.entries(ABOUT), ...rows]),
      {},
      { limits: { fields: 100 } },
    );
    expect((await reply.text()).match(/<input[^>]* name="lines\[/g)).toHaveLength(100);
  });

  test('"Add" stops where the form could no longer be sent', async () => {
    const { tab, saved } = await visit(longClaim, {
      ...options,
      locales: [de],
      limits: { fields: 40 },
      value: claimOf(1, APPROVED),
    });
    if (options.steps) await tab.send();
    for (let at = 1; (await tab.press('Add')).value(`lines[${at}].what`) === ''; at++) tab.fill(line(at));
    while (tab.status === 200) await tab.send();
    expect([tab.errors, saved[0].lines.length > 8]).toEqual([[], true]);
  });

  const known = { ...ABOUT, ...DAY, ...line(0), ...BANK, terms: '1', '_ft.seen': '0,1,2,3,4' };
  const own = [
    'step',
    'seen',
    'changing',
    'locale',
    'add',
    'remove',
    'removeFile',
    'back',
    'change',
    'open',
    'shown',
    'note',
  ];
  const stems = [
    ...Object.keys(known),
    'lines',
    'lines[0]',
    'pay',
    'spentOn',
    'approver',
    'scan',
    'scans',
    'scans[0]',
    '__proto__',
    '',
  ];
  const name = fc.oneof(
    fc.constantFrom(...own.map((each) => `_ft.${each}`)),
    fc
      .tuple(
        fc.constantFrom(...stems),
        fc.constantFrom('', '', '[]', '[1]', '.static', '.upload', '-1', '[', '.constructor'),
      )
      .map((parts) => parts.join('')),
  );
  const text = fc.oneof(
    name,
    fc.constantFrom(
      '',
      '0',
      '1',
      '2',
      '3',
      '4',
      'cash',
      'v1:a::1:YQ==',
      'v1:%:::',
      'ar-u-nu-arab',
      'th-u-ca-buddhist',
      'und',
      'x-a',
      'en_US',
      '["lines[0].amount","number","",""]',
    ),
    fc.string({ unit: 'binary', maxLength: 5 }),
  );
  const withFiles = longClaim.extend({
    scan: f.file({ maxSize: 5 }),
    scans: f.forEach(f.fileUploadKeeper({ maxSize: 5 })),
  });
  const form = fc.tuple(
    fc.subarray(Object.entries(known), { minLength: 8 }),
    fc.array(
      fc.tuple(
        name,
        fc.oneof(
          { weight: 5, arbitrary: text },
          text.map((each) => upload('a.txt', each)),
        ),
      ),
      { maxLength: 5 },
    ),
    fc.constantFrom('0', '1', '2', '3', '4'),
  );

  test('property: any form gets a page, or is taken', () =>
    fc.assert(
      fc.asyncProperty(form, async ([usual, odd, step]) => {
        const body = new FormData();
        for (const entry of [...odd, ...usual, ['_ft.step', step]]) body.append(...entry);
        expect([200, 303, 422]).toContain((await send(body, {}, {}, withFiles)).status);
      }),
      runs(300),
    ));

  test('property: any JSON gets a page, or is taken', () =>
    fc.assert(
      fc.asyncProperty(fc.dictionary(name, fc.oneof(text, fc.jsonValue({ maxDepth: 3 }))), async (json) => {
        const reply = await send(
          JSON.stringify({ ...claimOf(1), ...json }),
          typed('application/json'),
          {},
          withFiles,
        );
        expect([303, 422]).toContain(reply.status);
      }),
      runs(300),
    ));
});
