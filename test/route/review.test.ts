import { expect, test } from '@jest/globals';
import { bootstrap } from '../../src/forms/index.js';
import * as f from '../../src/index.js';
import { country } from '../../src/validators/national/index.js';
import { claimOf, inSteps, line, longClaim, toReview } from './claim.js';
import { de } from './locales.js';
import { upload, visit } from './tab.js';

test('it lists each step that was asked, with rows as rows, and asks the fields of no step', async () => {
  const { tab } = await visit(longClaim, inSteps);
  await toReview(tab, 2);
  const row = (at) => [
    `Item ${at + 1}`,
    [
      ['What', `Taxi ${at}`],
      ['Amount', `1${at}.50`],
    ],
  ];
  expect(tab.answers).toEqual([
    ['Work email', 'ada@example.com'],
    ['Spent on', 'March 25, 2024'],
    ['Lines', [row(0), row(1)]],
    ['Pay', 'Bank'],
    ['IBAN', 'DE89370400440532013000'],
  ]);
  expect(tab.buttons).toEqual([
    'Change (About you)',
    'Change (Expenses)',
    'Change (Payment)',
    'Send',
    'Back',
  ]);
  expect((await tab.send()).errors).toEqual([expect.stringMatching(/^This claim is true: /)]);
});

test('"Change" leads back to it, by way of a step that the change opens', async () => {
  const { tab, saved } = await visit(longClaim, inSteps);
  await (await toReview(tab, 5)).fill({ terms: true }).press('Change (About you)');
  expect((await tab.send({ workEmail: 'wrong' })).heading).toBe('About you');
  expect((await tab.send({ workEmail: 'new@example.com' })).heading).toBe('Check your answers');
  await (await tab.press('Change (Expenses)')).press('Add');
  expect((await tab.send(line(5))).heading).toBe('Approval');
  expect((await tab.send({ approver: 'boss@example.com' })).heading).toBe('Check your answers');
  await tab.send();
  expect(saved).toEqual([claimOf(6, { workEmail: 'new@example.com', approver: 'boss@example.com' })]);
});

test('it shows nothing of a branch that was left', async () => {
  const { tab } = await visit(longClaim, inSteps);
  await (await (await toReview(tab)).press('Change (Payment)')).send({ 'pay.method': 'cash' });
  expect(tab.answers.slice(3)).toEqual([['Pay', 'Cash']]);
});

const labels = { s: 'Small', l: new f.Markup('<b>Large</b>') };
const noon = new Date('2024-03-25T12:00:00Z');

test.each([
  ['a choice', f.oneOf(['s', 'l'], { labels }), { a: 'l' }, 'Large'],
  ['choices', f.forEach(f.oneOf(['s', 'l'], { labels })), { a: ['s', 'l'] }, 'Small / Large'],
  ['no choice', f.oneOf(['s', 'l']), {}, 'Keine Angabe'],
  ['a country', country(), { a: 'FR' }, 'Frankreich'],
  ['a tick', f.bool(), { a: true }, 'Ja'],
  ['no tick', f.bool(), {}, 'Nein'],
  ['a number', f.number(), { a: '1234.5678' }, '1.234,5678'],
  ['zero', f.int(), { a: '0' }, '0'],
  [
    'a long decimal',
    f.decimal({ places: 2 }),
    { a: '12345678901234567890.10' },
    '12.345.678.901.234.567.890,10',
  ],
  ['a localized number', f.number({ localized: true }), { a: '1234,5' }, '1.234,5'],
  ['one in a number input', f.number({ localized: true, control: 'number' }), { a: '1.125' }, '1,125'],
  [
    'a checked number',
    f.pipe(
      f.int(),
      f.check(async () => true),
    ),
    { a: '12345' },
    '12.345',
  ],
  ['a number of several kinds', f.firstOf(f.int(), f.number()), { a: '1.5' }, '1,5'],
  ['a number from a text', f.pipe(f.string(), f.number()), { a: '1.5' }, '1,5'],
  ['a small number', f.number(), { a: '0.00000012' }, '0,00000012'],
  ['a number with an exponent', f.number(), { a: '1e21' }, '1.000.000.000.000.000.000.000'],
  ['a typed choice', f.oneOf(['xs'], { labels: { xs: 'Tiny' }, control: 'text' }), { a: 'xs' }, 'Tiny'],
  ['a typed country', country({ control: 'text' }), { a: 'fr' }, 'Frankreich'],
  ['a set', f.set({ ifMissing: ['x'] }), {}, [['Eintrag 1', 'x']]],
  ['a date', f.dateConverter(), { a: '2024-03-04' }, '4. März 2024'],
  ['a localized date', f.dateConverter({ localized: true }), { a: '4.3.2024' }, '4. März 2024'],
  ['a date in parts', f.dateParts(), { 'a.day': '4', 'a.month': '3', 'a.year': '2024' }, '4. März 2024'],
  ['no date in parts', f.dateParts(), {}, 'Keine Angabe'],
  ['a time', f.timeConverter(), { a: '14:30' }, '14:30'],
  [
    'an instant',
    f.dateTimeConverter({ timeZone: 'Asia/Tokyo', ifMissing: noon }),
    {},
    '25. März 2024 um 21:00',
  ],
  ['a text', f.string({ control: 'textarea' }), { a: '<b>One</b>\nTwo' }, '<b>One</b> / Two'],
  ['the default of a number that was cleared', f.int({ ifEmpty: 1000 }), { a: '' }, '1.000'],
  ['the default of a text that was cleared', f.string({ ifEmpty: 'Guest' }), { a: '' }, 'Guest'],
  ['a number that is left out', f.optional(f.int({ notEmpty: true })), {}, 'Keine Angabe'],
  ['no text', f.string(), {}, 'Keine Angabe'],
  ['a file', f.file(), { a: upload('<scan>.txt') }, '<scan>.txt'],
  ['a kept file', f.fileUploadKeeper(), { 'a.upload': upload('scan.txt') }, 'scan.txt'],
  ['no file', f.file(), {}, 'Keine Angabe'],
  ['no rows', f.forEach(f.string()), {}, 'Keine Angabe'],
  [
    'a group',
    f.schema({ n: f.int(), id: f.string({ control: 'hidden' }) }),
    { 'a.n': '1000' },
    [['N', '1.000']],
  ],
  [
    'an optional group that is left out',
    f.optional(f.schema({ n: f.int({ ifEmpty: 1 }), on: f.bool() })),
    {},
    'Keine Angabe',
  ],
  [
    'a tuple',
    f.tuple([f.int({ label: 'X' }), f.int({ label: 'Y' })]),
    { 'a[0]': '1', 'a[1]': '2' },
    [
      ['X', '1'],
      ['Y', '2'],
    ],
  ],
])('it shows %s as a person reads it', async (_, a, typed, answer) => {
  const { tab } = await visit(f.schema({ a }), {
    locale: de,
    steps: [{ title: 'A', fields: ['a'] }],
    review: true,
  });
  expect((await tab.send(typed)).answers).toEqual([['A', answer]]);
});

test('it shows a schema that holds itself', async () => {
  const person = f.schema({
    name: f.string(),
    boss: f.optional(f.lazy(() => person)),
    team: f.forEach(f.lazy(() => person)),
  });
  const value = { name: 'Ada', boss: { name: 'Bo', team: [] }, team: [{ name: 'Cy', team: [] }] };
  const { tab, saved } = await visit(person, {
    value,
    steps: [{ title: 'All', fields: ['name', 'boss', 'team'] }],
    review: true,
  });
  await tab.send();
  expect(tab.texts('dd > bdi')).toEqual(['Ada', 'Bo', 'Cy']);
  await tab.send();
  expect(saved).toEqual([value]);
});

test('in Bootstrap, a group stands beneath its label, so that depth leaves its words their room', async () => {
  const schema = f.schema({ job: f.schema({ employer: f.string() }) });
  const steps = [{ title: 'Job', fields: ['job'] }];
  const { tab } = await visit(schema, { steps, review: true, theme: bootstrap });
  await tab.send();
  const widths = tab
    .$('dt, dd')
    .toArray()
    .map(({ attribs }) => attribs.class.split(' ')[0]);
  expect(widths).toEqual(['col-12', 'col-12', 'col-sm-4', 'col-sm-8']);
});
