import { describe, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { formRoute } from '../../src/server/index.js';
import { ABOUT, BANK, claimOf, DAY, fillExpenses, inSteps, line, longClaim, toReview } from './claim.js';
import { de } from './locales.js';
import { errorsOf, site, thanks, visit } from './tab.js';

const text = f.string({ min: 1 });

/** A step for each field, with its name as the title. */
const stepEach = ({ fields }, when = {}) => ({
  steps: Object.keys(fields).map((name) => ({ title: name, fields: [name], when: when[name] })),
});

describe('the pages', () => {
  const factsOf = (tab) => [tab.title, tab.buttons.filter((words) => !/^(Add|Remove|Change)/.test(words))];

  test('have their title, their place and their buttons', async () => {
    const { tab } = await visit(longClaim, { ...inSteps, title: 'Claim', submit: 'Send claim' });
    expect(factsOf(tab)).toEqual(['About you – Step 1 of 3 – Claim', ['Continue']]);
    expect([tab.heading, tab.texts('.ft-caption')]).toEqual(['About you', ['Step 1 of 3']]);
    expect((await tab.send()).title).toBe('Error: About you – Step 1 of 3 – Claim');
    expect(factsOf(await tab.send(ABOUT))).toEqual(['Expenses – Step 2 of 3 – Claim', ['Continue', 'Back']]);
    await (await fillExpenses(tab, 6)).send();
    expect(tab.title).toBe('Approval – Step 3 of 4 – Claim');
    await tab.send({ approver: 'boss@example.com' });
    expect(factsOf(tab)).toEqual(['Payment – Step 4 of 4 – Claim', ['Continue', 'Back']]);
    expect(factsOf(await tab.send(BANK))).toEqual(['Check your answers – Claim', ['Send claim', 'Back']]);
  });

  test('say "Continue" while a later step is undecided, and send once it is known to be skipped', async () => {
    const schema = f.schema({ a: text, b: text, c: f.optional(text) });
    const byB = await visit(schema, stepEach(schema, { c: ({ b }) => b === 'yes' }));
    expect(factsOf(await byB.tab.send({ a: 'no' }))).toEqual(['b – Step 2 of 3', ['Continue', 'Back']]);
    const byA = await visit(schema, stepEach(schema, { c: ({ a }) => a === 'yes' }));
    expect(factsOf(await byA.tab.send({ a: 'no' }))).toEqual(['b – Step 2 of 2', ['Send', 'Back']]);
    for (const { tab, saved } of [byA, byB])
      expect([(await tab.send({ b: 'no' })).status, saved]).toEqual([303, [{ a: 'no', b: 'no' }]]);
  });

  test('may have no fields, and the first may be skipped', async () => {
    const schema = f.schema({ a: f.optional(text), b: text });
    const [a, b] = stepEach(schema, { a: () => false }).steps;
    const { tab, saved } = await visit(schema, { steps: [a, { title: 'Read this', fields: [] }, b] });
    expect(factsOf(tab)).toEqual(['Read this – Step 1 of 2', ['Continue']]);
    await (await tab.send()).send({ b: 'B' });
    expect(saved).toEqual([{ b: 'B' }]);
  });

  test('ask nothing where all are skipped', async () => {
    const schema = f.schema({ a: f.optional(text) });
    const { tab, saved } = await visit(schema, stepEach(schema, { a: () => false }));
    expect([tab.shown, tab.buttons]).toEqual([[], ['Send']]);
    await tab.send();
    expect(saved).toEqual([{}]);
  });

  test('are in the language of the form', async () => {
    const { tab } = await visit(longClaim, { ...inSteps, locale: de });
    expect(factsOf(await tab.send(ABOUT))[0]).toBe('Expenses – Schritt 2 von 3');
    expect(tab.buttons.slice(-2)).toEqual(['Weiter', 'Zurück']);
  });
});

describe('nothing is lost', () => {
  test('each answer travels under its own name, as typed', async () => {
    const { tab } = await visit(longClaim, inSteps);
    await tab.send({ workEmail: ' ada@example.com ' });
    await tab.send({ ...DAY, ...line(0), 'spentOn.month': '03' });
    expect(Object.fromEntries(tab.hidden)).toMatchObject({
      workEmail: ' ada@example.com ',
      'spentOn.month': '03',
      ...line(0),
    });
  });

  test('on "Back", which checks nothing and keeps half-typed input', async () => {
    const { tab } = await visit(longClaim, inSteps);
    await (await tab.send(ABOUT)).press('Add');
    const typed = tab.fill({ 'spentOn.day': '3x', 'lines[1].amount': '"1,<' }).shown;
    await tab.press('Back');
    expect([tab.status, tab.errors, tab.shown]).toEqual([200, [], Object.entries(ABOUT)]);
    await tab.send();
    expect([tab.status, tab.errors, tab.shown]).toEqual([200, [], typed]);
  });

  test('by the browser: a page has the answers that it was sent with, and later ones are asked again', async () => {
    const { tab } = await visit(longClaim, inSteps);
    const answers = (await toReview(tab)).answers;
    expect((await tab.reload()).answers).toEqual(answers);
    await (await tab.goBack()).goBack();
    expect([tab.heading, tab.value('workEmail'), tab.value('lines[0].what')]).toEqual([
      'Expenses',
      ABOUT.workEmail,
      '',
    ]);
    expect((await tab.open()).entries).toContainEqual(['workEmail', '']);
  });

  test('between two tabs', async () => {
    const schema = f.schema({ a: text, b: text });
    const { tab, saved } = await visit(schema, stepEach(schema));
    const other = await tab.another().open();
    await Promise.all([tab.send({ a: '1' }), other.send({ a: '2' })]);
    await tab.send({ b: '1' });
    await other.send({ b: '2' });
    expect(saved).toEqual([
      { a: '1', b: '1' },
      { a: '2', b: '2' },
    ]);
  });

  test.each([
    ['a box', f.bool(), true, { a: false }, false],
    ['a box that starts ticked', f.bool({ ifMissing: true }), undefined, { a: false }, false],
    ['boxes', f.forEach(f.oneOf(['x', 'y'])), ['x'], { a: [] }, []],
    [
      'boxes that start ticked',
      f.forEach(f.oneOf(['x', 'y']), { ifMissing: ['y'] }),
      undefined,
      { a: [] },
      [],
    ],
    ['rows', f.forEach(f.string()), ['x'], 'Remove', []],
    ['rows that start filled', f.forEach(f.string(), { ifMissing: ['x'] }), undefined, 'Remove', []],
    [
      'a row of a box',
      f.forEach(f.schema({ on: f.bool() })),
      [{ on: true }],
      { 'a[0].on': false },
      [{ on: false }],
    ],
    ['a text with a default', f.string({ ifMissing: 'x' }), undefined, { a: '' }, ''],
    ['an optional group', f.optional(f.schema({ x: text })), { x: 'X' }, { 'a.x': '' }, undefined],
    [
      'an optional union',
      f.optional(f.taggedUnion('is', { one: f.schema({ x: text }) })),
      { is: 'one', x: 'X' },
      { 'a.is': '' },
      undefined,
    ],
  ])('and what is cleared on a second visit stays so: %s', async (_, field, stored, change, cleared) => {
    const schema = f.schema({ first: f.string(), a: field, last: f.string() });
    const { tab, saved } = await visit(schema, { ...stepEach(schema), review: true, value: { a: stored } });
    await (await (await tab.send()).send()).press('Back');
    await (typeof change === 'string' ? tab.press(change) : tab.fill(change));
    await tab.press('Back');
    while (tab.status === 200) await tab.send();
    expect(saved).toEqual([{ first: '', a: cleared, last: '' }]);
  });
});

describe('when', () => {
  test('that holds ignores the outer optional, and one that does not drops the fields', async () => {
    const { tab, saved } = await visit(longClaim, inSteps);
    await (await fillExpenses(await tab.send(ABOUT), 6)).send();
    expect(tab.$('[name=approver]').attr('required')).toBeDefined();
    await (await tab.fill({ approver: 'half@' }).press('Back')).press('Remove item 6');
    expect((await tab.send()).heading).toBe('Payment');
    await await (await tab.send(BANK)).send({ terms: true });
    expect(saved).toEqual([claimOf(5)]);
  });

  test('that holds again finds the answers of its step, until the review has dropped them', async () => {
    const schema = f.schema({ wants: f.bool(), what: f.optional(text), last: f.string() });
    const { tab } = await visit(schema, {
      ...stepEach(schema, { what: ({ wants }) => wants }),
      review: true,
    });
    await (await tab.send({ wants: true })).fill({ what: 'Secret' }).press('Back');
    await (await tab.send({ wants: false })).press('Back');
    expect((await tab.send({ wants: true })).shown).toEqual([['what', 'Secret']]);
    await (await (await tab.press('Back')).send({ wants: false })).send();
    expect([tab.heading, tab.html.includes('Secret'), tab.texts('h2')]).toEqual([
      'Check your answers',
      false,
      ['wants', 'last'],
    ]);
  });

  test.each([
    ['a text', f.optional(text), {}],
    ['a pipe', f.pipe(f.optional(text), f.maxLength(9)), {}],
    ['a lazy', f.lazy(() => f.optional(text)), {}],
    ['a group', f.optional(f.schema({ x: text })), {}],
    ['a group of a partial', f.schema({ x: f.optional(f.schema({ x: text })) }).partial().fields.x, {}],
    ['a date in parts', f.optional(f.dateParts({ notEmpty: true })), {}],
    ['a list', f.optional(f.forEach(text, { min: 1 })), {}],
    ['a union', f.optional(f.taggedUnion('is', { one: f.schema({}) })), {}],
    ['a box', f.optional(f.accepted()), {}],
    ['a file', f.optional(f.file({ notEmpty: true })), {}],
    ['a field that the schema lets be missing', text, { ignoreKeyMissing: true }],
  ])('that holds makes %s required, in a form and in JSON', async (_, extra, options) => {
    const schema = f.schema({ wants: f.bool(), extra }, options);
    const { tab, json, saved } = await visit(schema, stepEach(schema, { extra: ({ wants }) => wants }));
    await (await tab.send({ wants: true })).send();
    expect([tab.status, tab.heading, (await json({ wants: true })).status]).toEqual([422, 'extra', 422]);
    await (await tab.press('Back')).send({ wants: false });
    await json({ wants: false, extra: [[3]] });
    expect(saved).toEqual([{ wants: false }, { wants: false }]);
  });

  test('gets converted answers of earlier steps alone, and the defaults of skipped ones', async () => {
    const seen = [];
    const schema = f.schema({ a: f.int(), skipped: f.forEach(text), b: f.optional(text), later: text });
    const when = {
      skipped: () => false,
      b: (answers) => (seen.push({ ...answers }), answers.skipped.length > 0),
    };
    const { tab } = await visit(schema, stepEach(schema, when));
    await tab.send({ a: 'x' });
    await (await tab.send({ a: '3' })).send({ later: 'L' });
    expect([tab.status, ...new Set(seen.map((each) => JSON.stringify(each)))]).toEqual([
      303,
      '{"a":3,"skipped":[]}',
    ]);
  });

  test('gets the value of an async converter', async () => {
    const user = f.defineValidator({ convertToValue: async (id) => ({ isNew: id === 'new' }) });
    const schema = f.schema({ user, b: text, c: f.optional(text) });
    const { tab } = await visit(schema, stepEach(schema, { c: ({ user }) => user.isNew }));
    expect((await (await tab.send({ user: 'new' })).send({ b: 'B' })).heading).toBe('c');
  });

  test('that is async or has a bug is an error of the application', async () => {
    const schema = f.schema({ a: text, b: f.optional(text) });
    const sendUnder = (b) => site(schema, stepEach(schema, { b })).json({ a: 'A' });
    await expect(sendUnder(async () => true)).rejects.toThrow('must not be async');
    await expect(sendUnder(({ b }) => b.length)).rejects.toThrow(/'length'.*answers of earlier steps: a$/);
    await expect(sendUnder(() => 'a'.repeat(-1))).rejects.toThrow(RangeError);
  });
});

describe('the same route', () => {
  test('takes JSON whole', async () => {
    const { json, saved } = site(longClaim, inSteps);
    const sent = (count, more?) => claimOf(count, { spentOn: '2024-03-25', ...more });
    expect(await errorsOf(json(sent(6, { workEmail: undefined, extra: 1 })))).toEqual({
      workEmail: ['This field is required'],
      approver: ['This field is required'],
      extra: ['The field extra is not expected'],
    });
    await json(sent(6, { approver: 'boss@example.com' }));
    await json(sent(1, { approver: 'boss@example.com' }));
    expect(saved).toEqual([claimOf(6, { approver: 'boss@example.com' }), claimOf(1)]);
  });

  test('takes a whole form from an API client, and leads a browser through the steps', async () => {
    const schema = f.schema({ a: text, b: f.optional(text), c: text });
    const { route, tab, saved } = site(schema, {
      ...stepEach(schema, { b: ({ a }) => a === 'B' }),
      review: true,
    });
    const post = (body) =>
      route(new Request('http://localhost/', { method: 'POST', body: new URLSearchParams(body) }));
    expect(Object.keys(await errorsOf(post('a=B')))).toEqual(['b', 'c']);
    expect((await post('a=A&b=B&c=C')).status).toBe(303);
    expect((await post('a=A&c=C&_ft.seen=0')).status).toBe(200);
    await (await tab.open()).post(Object.entries({ a: 'A', c: 'C' }));
    expect([tab.shown, saved]).toEqual([[['c', 'C']], [{ a: 'A', c: 'C' }]]);
  });

  test.each([null, '', 3, [], { a: '1', b: 2 }, { a: 1, b: 2, '_ft.step': '0' }, { a: 1, b: 2 }])(
    'answers the JSON %j as one page does',
    async (sent) => {
      const schema = f.schema(
        { a: f.int(), b: f.int() },
        { strict: true, messages: { badDictType: 'No object' } },
      );
      const [whole, stepped] = await Promise.all(
        [{}, stepEach(schema)].map((options) => site(schema, options).json(sent)),
      );
      expect([stepped.status, await stepped.text()]).toEqual([whole.status, await whole.text()]);
    },
  );

  test('edits a stored record', async () => {
    const stored = claimOf(6, { approver: 'boss@example.com' });
    const { tab, saved } = await visit(longClaim, { ...inSteps, value: async () => stored });
    await tab.send({ workEmail: 'new@example.com' });
    while (tab.status === 200) await tab.send();
    expect(saved).toEqual([{ ...stored, workEmail: 'new@example.com' }]);
  });

  test('runs what stands around the group, and checks that change the value', async () => {
    const sum = f.simpleFormValidator((values) => void (values.sum = values.a + values.b));
    const group = f.schema({ a: f.int(), b: f.int() }, { chainedValidators: [sum] });
    const { tab, saved } = await visit(
      f.pipe(
        group,
        f.check(({ sum }) => sum < 10, 'Too much'),
      ),
      stepEach(group),
    );
    expect((await (await tab.send({ a: '4' })).send({ b: '6' })).errors).toEqual(['Too much']);
    await tab.send({ b: '5' });
    expect(saved).toEqual([{ a: 4, b: 5, sum: 9 }]);
  });
});

describe('a password', () => {
  const schema = f.schema(
    { name: text, password: text, again: text },
    { chainedValidators: [f.fieldsMatch('password', 'again')] },
  );
  const name = { title: 'Name', fields: ['name'] };

  test.each([
    ['the last step', { steps: [name, { title: 'Password', fields: ['password', 'again'] }] }],
    ['the review', { steps: [name], review: true }],
  ])('on %s is never in a page', async (_, options) => {
    const reject = ({ value, reject }) => (value.name === 'Ada' ? reject({ name: ['Taken'] }) : thanks());
    const { tab, saved } = await visit(schema, options, reject);
    const typed = { password: 'hunter2', again: 'hunter2' };
    await tab.send({ name: 'Ada' });
    const pages = [
      (await tab.send({ ...typed, again: 'hunter22' })).html,
      (await tab.fill(typed).press('Back')).html,
    ];
    pages.push((await (await tab.send()).send(typed)).html, (await tab.send({ name: 'Grace' })).html);
    expect(pages.join()).not.toContain('hunter2');
    await tab.send(typed);
    expect(saved.at(-1)).toEqual({ name: 'Grace', ...typed });
  });
});

const step = (...fields) => ({ title: 'Step', fields });
const always = (name) => ({ ...step(name), when: () => true });

test.each(
  [
    ['"b" is in no step', { a: text, b: text }, [step('a')]],
    ['"a" is in the steps twice', { a: text }, [step('a'), step('a')]],
    ['"c", which is no field', { a: text }, [step('a', 'c')]],
    ['"a.x", which is no field at the top', { a: f.schema({ x: text }) }, [step('a.x')]],
    ['"b" is in a step with "when"', { a: text, b: text }, [step('a'), always('b')]],
    ['"b" is in a step with "when"', { a: text, b: f.forEach(text, { min: 1 }) }, [step('a'), always('b')]],
    ['"b" is in a step with "when"', { a: text, b: f.accepted() }, [step('a'), always('b')]],
    ['the password "password"', { password: text, b: text }, [step('password'), step('b')]],
    ['the password "pin"', { pin: f.string({ control: 'password' }) }, [step('pin')], true],
    [
      'the password "users[].password"',
      { users: f.forEach(f.schema({ password: text })), b: text },
      [step('users'), step('b')],
    ],
    [
      'the password "by.password"',
      { by: f.taggedUnion('is', { one: f.schema({ password: text }) }) },
      [step('by')],
      true,
    ],
    ['at least one step', { a: text }, []],
    ['each step needs a title', { a: text }, [{ fields: ['a'] }]],
    ['each step needs a title', { a: text }, [null]],
    ['must be a function', { a: text }, [{ ...step('a'), when: true }]],
    ['unless', { a: text }, [{ ...step('a'), unless: () => true }]],
  ].map(([message, fields, steps, review]) => ({ message, fields, steps, review })),
)('making the route throws: $message', ({ message, fields, steps, review }) => {
  expect(() => formRoute(f.schema(fields), { steps, review }, thanks)).toThrow(message);
});

test('a union cannot be split into steps', () => {
  expect(() => formRoute(longClaim.fields.pay, { steps: [step('method')] }, thanks)).toThrow(
    'needs a schema()',
  );
});
