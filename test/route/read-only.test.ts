import { describe, expect, test } from '@jest/globals';
import { compile } from '../../src/compile/index.js';
import * as f from '../../src/index.js';
import { errorsOf, site, upload, visit } from './tab.js';

const fields = {
  id: f.int({ min: 100, notEmpty: true }),
  role: f.oneOf(['admin', 'guest'], { notEmpty: true }),
  paid: f.bool(),
  tags: f.forEach(f.string()),
  office: f.optional(f.schema({ site: f.oneOf(['north', 'south']), desk: f.optional(f.string()) })),
  name: f.string({ min: 1 }),
};
const chainedValidators = [
  f.check(({ role, name }) => role === 'admin' || name !== 'root', 'Only for admins', {
    reads: ['role', 'name'],
    field: 'name',
  }),
];
const account = f.schema(fields, { chainedValidators });
const value = {
  id: 7,
  role: 'guest',
  paid: true,
  tags: ['a'],
  office: { site: 'north', desk: '' },
  name: 'Ada',
};
const readOnly = ['id', 'role', 'paid', 'tags', 'office.site'];
const steps = [{ title: 'All', fields: Object.keys(fields) }];

describe.each([
  ['on one page', account, {}],
  ['strict and compiled', compile(account.with({ strict: true })), {}],
  ['in steps', account, { steps }],
  ['in steps, strict and compiled', compile(account.with({ strict: true })), { steps }],
])('read-only fields %s', (_, schema, more) => {
  const options = { value: async () => value, readOnly, ...more };
  const forged = { id: 999, role: 'admin', paid: false, tags: ['b'] };

  test('are shown, cannot be changed, and are not checked again', async () => {
    const { tab, saved } = await visit(schema, options);
    expect(tab.$('[name=id]').attr()).toMatchObject({ value: '7', readonly: '' });
    expect(tab.$('[name=role][checked]').attr()).toMatchObject({ value: 'guest', disabled: '' });
    expect(tab.buttons).toEqual(['Send']);
    await tab.send();
    expect(saved).toEqual([value]);
  });

  test('keep their value whatever a form sends, also on the page that comes back', async () => {
    const { tab, saved } = await visit(schema, options);
    const sent = { id: '999', role: 'admin', 'tags[1]': 'b', 'office.site': 'south' };
    await tab.forge({ ...sent, name: '' });
    expect([tab.value('id'), tab.value('tags[1]'), tab.$('[name=paid][checked]').length]).toEqual([
      '7',
      undefined,
      1,
    ]);
    await tab.forge({ ...sent, name: 'Ada' });
    expect(saved).toEqual([value]);
  });

  test.each([
    { ...value, ...forged, office: { site: 'south' } },
    { name: 'Ada', id: [{}], office: {} },
    { name: 'Ada', office: null },
    { name: 'Ada' },
  ])('keep it under the JSON %j', async (sent) => {
    const { json, saved } = site(schema, options);
    await json(sent);
    expect(saved).toEqual([{ ...value, office: { site: 'north' } }]);
  });

  test('are what a form-wide check sees', async () => {
    const { tab, json } = await visit(schema, options);
    expect((await tab.forge({ role: 'admin', name: 'root' })).errors).toEqual(['Name: Only for admins']);
    expect(await errorsOf(json({ ...forged, name: 'root' }))).toEqual({ name: ['Only for admins'] });
  });

  test('that have no stored value get none from the request', async () => {
    const { json, saved } = site(schema, { ...options, value: { id: 7, role: 'guest' } });
    await json({ name: 'Ada', paid: true, tags: ['b'] });
    expect(saved).toEqual([{ id: 7, role: 'guest', paid: false, tags: [], name: 'Ada' }]);
  });
});

test('requests side by side each get their own stored value', async () => {
  const slow = f.pipe(
    f.string(),
    f.check(() => new Promise((resolve) => setTimeout(resolve, 5, true))),
  );
  const stored = async ({ headers }) => ({ id: Number(headers.get('x-id')) });
  const { json, saved } = site(f.schema({ name: slow, id: f.int() }), { value: stored, readOnly: ['id'] });
  await Promise.all([1, 2, 3].map((id) => json({ name: `n${id}` }, { 'x-id': String(id) })));
  expect(saved.map(({ name, id }) => name + id).sort()).toEqual(['n11', 'n22', 'n33']);
});

test('a read-only file is named, and does not travel', async () => {
  const scan = upload('scan.txt');
  const { tab, saved } = await visit(f.schema({ scan: f.file() }), { value: { scan }, readOnly: ['scan'] });
  expect([tab.attached, tab.hidden]).toEqual([['scan.txt'], []]);
  await tab.forge({ scan: upload('other.txt') });
  expect(saved[0].scan).toBe(scan);
});

test.each([false, true])(
  'one that is in no step is known to `when` and to checks (review: %s)',
  async (review) => {
    const schema = account
      .pick('role', 'name')
      .extend({ reason: f.optional(f.string({ min: 1 })), note: f.string() });
    const { tab } = await visit(schema, {
      value,
      readOnly: ['role'],
      review,
      steps: [
        { title: 'Reason', fields: ['reason'], when: ({ role }) => role === 'guest' },
        { title: 'Name', fields: ['name'] },
        { title: 'Note', fields: ['note'] },
      ],
    });
    await tab.send({ reason: 'A visit' });
    await tab.send({ name: 'root' });
    expect([tab.heading, tab.errors]).toEqual(['Name', ['Name: Only for admins']]);
  },
);
