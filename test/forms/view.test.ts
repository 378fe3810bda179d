import { describe, expect, test } from '@jest/globals';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { compile } from '../../src/compile/index.js';
import { bootstrap, formView, govuk, plain } from '../../src/forms/index.js';
import * as f from '../../src/index.js';
import { readSubmission } from '../../src/server/index.js';
import { attribute, elements, submission, textOf } from '../htmlfill/oracle.js';
import { claim as claimOf, CLAIM } from './site.js';

const claim = claimOf(f);
const sentBy = (view) => new URLSearchParams(submission(String(view)));
const textsOf = (view, tag) =>
  elements(String(view))
    .filter(({ tagName }) => tagName === tag)
    .map(textOf);
const html = (text) => new f.Markup(text);

describe('a new form', () => {
  test('starts with the defaults and the fewest rows', () => {
    const row = f.schema({ qty: f.int({ ifEmpty: 1 }), parts: f.forEach(f.string(), { min: 1 }) });
    const schema = f.schema({
      size: f.oneOf(['s', 'm'], { ifMissing: 'm' }),
      rows: f.forEach(row, { min: 2 }),
      extra: f.optional(f.schema({ qty: f.int({ ifEmpty: 1 }) })),
    });
    expect(schema.toValue(sentBy(formView(schema)))).toEqual({
      size: 'm',
      rows: Array(2).fill({ qty: 1, parts: [''] }),
    });
  });

  test('marks what may be blank, but no checkbox', () => {
    const view = formView(
      f.schema({ nick_name: f.string(), fullName: f.string({ min: 1 }), news: f.bool() }),
    );
    expect(textsOf(view, 'label')).toEqual(['Nick name (optional)', 'Full name', 'News']);
  });

  test('has an enctype for a file in any row, and turns Turbo off only if it may come back unchecked', () => {
    const files = formView(f.schema({ rows: f.forEach(f.schema({ scan: f.file() })) }));
    expect(files.attributes).toMatchObject({ enctype: 'multipart/form-data', 'data-turbo': 'false' });
    expect(Object.keys(formView(f.schema({ a: f.int() })).attributes)).toEqual([
      'id',
      'method',
      'class',
      'data-ft-form',
    ]);
  });
});

describe('a field that may be missing but not empty', () => {
  const email = f.email({ notEmpty: true });

  test.each([
    ['a text', email],
    ['a number', f.int({ notEmpty: true })],
    ['a hidden id', f.int({ notEmpty: true, control: 'hidden' })],
    ['radios', f.oneOf(['a', 'b'], { notEmpty: true })],
    ['a select', f.oneOf(['a', 'b'], { notEmpty: true, control: 'select' })],
    ['checkboxes', f.forEach(f.oneOf(['a', 'b']), { min: 1 })],
    ['a box', f.accepted()],
    ['a file', f.file({ notEmpty: true })],
    ['a kept file', f.fileUploadKeeper({ notEmpty: true })],
  ])('may stay blank, and is then left out: %s', (_, validator) => {
    const row = f.schema({ a: f.optional(validator) });
    const schema = row.extend({
      group: row,
      rows: f.forEach(row, { min: 2 }),
      patch: f.schema({ a: validator }).partial(),
    });
    const view = formView(schema);
    expect(String(view)).not.toMatch(/ required/);
    const sent = sentBy(view);
    for (const input of elements(String(view)))
      if (attribute(input, 'type') === 'file') sent.append(attribute(input, 'name'), '');
    for (const reader of [schema, compile(schema)])
      expect(reader.toValue(sent)).toStrictEqual({ group: {}, rows: [{}, {}], patch: {} });
  });

  test('is marked as optional, and is checked once it is filled in', () => {
    const schema = f.schema({ approver: f.optional(email) });
    const view = formView(schema, { value: { approver: 'nope' } });
    expect(textsOf(view, 'label')).toEqual(['Approver (optional)']);
    expect(schema.validate(sentBy(view)).issues).toMatchObject([{ field: 'approver', code: 'noAt' }]);
  });

  test('takes its confirmation with it', () => {
    const schema = f.schema(
      { password: f.optional(f.string({ min: 8 })), again: f.optional(f.string()) },
      { chainedValidators: [f.fieldsMatch('password', 'again')] },
    );
    const sent = sentBy(formView(schema));
    expect(schema.toValue(sent)).toStrictEqual({});
    sent.set('password', 'long enough');
    expect(schema.validate(sent).issues).toMatchObject([{ field: 'again', code: 'invalidNoMatch' }]);
  });

  test('cannot be claimed of a required one', () => {
    const { issues } = f.schema({ email }).validate(new URLSearchParams('email=&_ft.optional=email'));
    expect(issues).toMatchObject([{ field: 'email' }]);
  });
});

describe('a schema that holds itself', () => {
  test('shows a group within a row as a group', () => {
    const node = f.schema({ about: f.schema({ name: f.string(), kids: f.forEach(f.lazy(() => node)) }) });
    const view = formView(node, { input: { '_ft.add': 'about.kids' } });
    expect([...sentBy(view).keys()]).toEqual(['about.name', 'about.kids[0].about.name']);
  });

  test('gives a list its fewest rows at each depth, unless that has no end', () => {
    const team = f.schema({
      people: f.forEach(f.schema({ name: f.string(), leads: f.forEach(f.lazy(() => team)) }), { min: 1 }),
    });
    expect(
      sentBy(formView(team, { input: { '_ft.add': 'people[0].leads' } })).has(
        'people[0].leads[0].people[0].name',
      ),
    ).toBe(true);
    const endless = f.schema({
      kids: f.forEach(
        f.lazy(() => endless),
        { min: 1 },
      ),
    });
    expect(formView(endless).fields.kids.rows[0].fields.kids.rows).toEqual([]);
  });

  test('may be made afresh at each level', () => {
    const make = () => f.schema({ name: f.string(), kids: f.forEach(f.lazy(make)) });
    const value = Array(7)
      .fill()
      .reduce((kid) => ({ name: 'a', kids: [kid] }), { name: 'z', kids: [] });
    expect(make().toValue(sentBy(formView(make(), { value })))).toEqual(value);
  });
});

describe('after a submission', () => {
  const rowsAfter = (schema, query) =>
    formView(schema, { input: new URLSearchParams(query) }).fields.x.rows.map(({ value }) => value);
  const list = f.schema({ x: f.forEach(f.string(), { min: 1, max: 2 }) });

  test.each([
    ['adds a row', 'x[0]=a&_ft.add=x', ['a', '']],
    ['adds none past max', 'x[0]=a&x[1]=b&_ft.add=x', ['a', 'b']],
    ['removes a row', 'x[0]=a&x[7]=b&_ft.remove=x[0]', ['b']],
    ['removes none below min', 'x[0]=a&_ft.remove=x[0]', ['a']],
    ['ignores a button for no list', `x[0]=a&_ft.add=${'y.'.repeat(400_000)}`, ['a']],
    ['reads any spelling of the names', 'x-3=b&x.1=a', ['a', 'b']],
  ])('it %s', (_, query, rows) => {
    expect(rowsAfter(list, query)).toEqual(rows);
  });

  test('it adds no row past the limit of depth', () => {
    const node = f.schema({ x: f.forEach(f.lazy(() => node)), n: f.int() }, { limits: { depth: 4 } });
    const view = formView(node, { input: new URLSearchParams('x[0].n=1&_ft.add=x[0].x') });
    expect(view.fields.x.rows[0].fields.x.rows).toEqual([]);
  });

  test('"Add" saves nothing through readSubmission, and shows no errors', async () => {
    const body = new URLSearchParams([...sentBy(formView(claim, { value: CLAIM })), ['_ft.add', 'lines']]);
    const { ok, input } = await readSubmission(
      new Request('http://localhost/', { method: 'POST', body }),
      claim,
    );
    const view = formView(claim, { input, errors: { workEmail: ['Unchecked'] } });
    expect([ok, view.fields.lines.rows.length, view.fields.workEmail.messages]).toEqual([false, 2, []]);
  });

  test('an error finds the row that it was sent as', () => {
    const input = new URLSearchParams('lines[4].what=a&lines[4].amount=1&lines[9].what=&lines[9].amount=2');
    const view = formView(claim, { input, errors: claim.validate(input).errors });
    expect(view.fields.lines.rows.map(({ fields }) => fields.what.messages)).toEqual([
      [],
      ['This field is required'],
    ]);
    expect(textsOf(view, 'a')).toContain('Lines, Item 2, What: This field is required');
  });

  test('the summary has the errors with no field first, and then the others in the order of the page', () => {
    const pay = f.taggedUnion('by', {
      a: f.schema({ both: f.int(), own: f.int() }),
      b: f.schema({ both: f.int() }),
    });
    const schema = f.schema({ name: f.string(), rowId: f.int({ control: 'hidden' }), pay });
    const errors = { 'pay.both': '1', 'pay.own': '2', name: ['3'], rowId: '4', [f.FORM_ERROR]: '5', pay: [] };
    expect(textsOf(formView(schema, { errors }), 'li')).toEqual([
      'Row id: 4',
      '5',
      'Name: 3',
      'Pay, Own: 2',
      'Pay, Both: 1',
    ]);
  });

  test('the blank choice leaves out an optional union, for the schema alone too', () => {
    const schema = f.schema({
      pay: f.optional(f.taggedUnion('by', { bank: f.schema({ iban: f.string() }) })),
      pays: f.string(),
    });
    const sent = sentBy(formView(schema, { value: { pay: { by: 'bank', iban: 'DE89' }, pays: 'kept' } }));
    sent.set('pay.by', '');
    expect(schema.toValue(sent)).toEqual({ pays: 'kept' });
  });
});

test('no password is written back, wherever it is', () => {
  const schema = f.schema(
    {
      password: f.string(),
      again: f.string(),
      inView: f.string({ control: 'text' }),
      unseen: f.string({ control: 'hidden' }),
      pin: f.int({ control: 'password' }),
      key: f.string({ attributes: { autocomplete: 'current-password' } }),
      oldPasswords: f.forEach(f.string()),
      carried: f.schema({ password: f.string() }, { control: 'hidden' }),
      login: f.taggedUnion('by', {
        a: f.schema({ code: f.string() }),
        b: f.schema({ code: f.string({ control: 'password' }) }),
      }),
    },
    { chainedValidators: [f.fieldsMatch('password', 'again', 'inView', 'unseen')] },
  );
  const secret = '8675309';
  const value = {
    password: secret,
    again: secret,
    inView: secret,
    unseen: secret,
    pin: +secret,
    key: secret,
    oldPasswords: [secret],
    carried: { password: secret },
    login: { by: 'a', code: secret },
  };
  const input = { ...value, '_ft.note': JSON.stringify(['pin', 'number', secret, secret]) };
  for (const view of [formView(schema, { value }), formView(schema, { input })]) {
    expect(String(view)).not.toContain(secret);
    expect([view.fields.again.control, view.fields.again.value]).toEqual(['password', '']);
  }
});

describe('a password is not written back', () => {
  const fields = { password: f.string(), again: f.string(), x: f.string() };
  const ties = [f.fieldsMatch('again', 'x'), f.fieldsMatch('password', 'again')];
  const inView = f.string({ control: 'text', attributes: { autocomplete: 'new-password' } });

  test.each([
    ['if only its autocomplete says so', f.schema({ x: inView })],
    ['if it is tied by way of another', f.schema(fields, { chainedValidators: ties })],
    ['if it is tied before the fields are read', f.schema(fields, { preValidators: ties })],
    ['if it is tied in a pipe', f.pipe(f.schema(fields), ...ties)],
  ])('%s', (_, schema) => {
    expect(String(formView(schema, { input: { x: '8675309' } }))).not.toContain('8675309');
  });
});

test.each(Object.entries({ plain, bootstrap, govuk }))(
  'labels, hints, choices, values and errors stay text: %s',
  (_, theme) => {
    const words = `"'><xmp a="$&">&amp;{label}{number}`;
    const said = { label: words, hint: words };
    const choices = { ...said, labels: { [words]: words } };
    const fields = {
      [words]: f.string(),
      area: f.string({ ...said, control: 'textarea', attributes: { placeholder: words } }),
      box: f.bool(said),
      radios: f.oneOf([words], choices),
      select: f.oneOf([words], { ...choices, control: 'select' }),
      date: f.dateParts(said),
      rows: f.forEach(f.string(said), said),
      union: f.taggedUnion('by', { [words]: f.schema({ a: f.int() }) }, choices),
    };
    const input = {
      [words]: words,
      area: `</textarea>${words}`,
      radios: words,
      select: words,
      rows: [words],
    };
    const errors = Object.fromEntries([...Object.keys(fields), 'other'].map((name) => [name, words]));
    const view = formView(f.schema(fields), {
      theme,
      input,
      errors,
      submit: words,
      attributes: { action: words },
    });
    expect(String(view)).not.toContain('<xmp');
    expect(Object.fromEntries(sentBy(view))).toMatchObject({
      [words]: words,
      area: input.area,
      radios: words,
      select: words,
      'rows[0]': words,
    });
    expect(textsOf(view, 'button').slice(1)).toEqual([
      `Remove ${words} 1 (${words})`,
      `Add ${words} (${words})`,
      words,
    ]);
  },
);

test('Markup is written as it is, and a label may depend on the state', () => {
  const schema = f.schema({
    terms: f.accepted({ label: html('See <a href="/t">terms</a>') }),
    sum: f.int({ label: ({ unit }) => unit }),
  });
  const view = formView(schema, { state: { unit: 'Euros' }, errors: { terms: 'Tick it' } });
  expect([textsOf(view, 'a'), view.fields.sum.label]).toEqual([['See terms: Tick it', 'terms'], 'Euros']);
});

describe('a view that is taken apart', () => {
  const errors = { workEmail: ['Unknown'], 'spentOn.year': ['Too early'], 'pay.method': ['Not today'] };
  const view = formView(claim, { id: 'f', value: CLAIM, errors });
  const { workEmail, spentOn, lines, pay } = view.fields;

  test('is the whole when it is put together', () => {
    expect([view.start, view.summary, ...Object.values(view.fields), view.buttons, view.end].join('')).toBe(
      String(view),
    );
    const { label, hint, errors: messages, control } = workEmail.parts;
    expect(String(workEmail)).toContain(`${label}${hint}${messages}${control}`);
  });

  test('gives each field as data', () => {
    expect(workEmail).toMatchObject({
      name: 'workEmail',
      id: 'f-workEmail',
      label: 'Work email',
      hint: 'We send the receipt here',
      value: CLAIM.workEmail,
      messages: ['Unknown'],
      attributes: {
        required: true,
        'aria-invalid': 'true',
        'aria-describedby': 'f-workEmail-hint f-workEmail-error',
      },
    });
    expect(lines.rows[0].fields.amount).toMatchObject({ name: 'lines[0].amount', value: '12.50' });
    expect(spentOn.fields.year).toMatchObject({
      name: 'spentOn.year',
      label: 'Year',
      value: '2025',
      messages: ['Too early'],
    });
    expect(spentOn.fields.day.messages).toEqual([]);
    expect(pay).toMatchObject({
      value: 'cash',
      messages: ['Not today'],
      attributes: { type: 'radio', name: 'pay.method' },
      choices: [
        { value: 'bank', isChosen: false },
        { value: 'cash', label: 'Cash', isChosen: true },
      ],
    });
  });

  test('gives the buttons that are on offer', () => {
    expect([textsOf(lines.parts.button, 'button'), String(lines.rows[0].parts.button)]).toEqual([
      ['Add an item (Lines)'],
      '',
    ]);
    const [, second] = formView(claim, { value: { lines: [{}, {}] } }).fields.lines.rows;
    expect(textsOf(second.parts.button, 'button')).toEqual(['Remove item 2 (Lines)']);
  });

  test.each([
    ['Nunjucks', (source) => nunjucks.renderString(source.replaceAll('}}', '| safe }}'), { view })],
    ['Handlebars', (source) => Handlebars.compile(source)({ view })],
    ['Liquid', (source) => new Liquid().parseAndRenderSync(source, { view })],
  ])('can be read by %s', (_, render) => {
    const source =
      '{{ view.start }}{{ view.fields.pay }}{{ view.fields.workEmail.parts.label }}{{ view.fields.spentOn.fields.day.value }}';
    expect(render(source)).toBe(`${view.start}${pay}${workEmail.parts.label}25`);
  });
});

describe('replace', () => {
  test('writes a field, or that field of each row, and leaves the rest', () => {
    const replace = {
      workEmail: (field) => html(`<mark>${field}</mark>`),
      'lines[].what': ({ name }) => html(`<mark>${name}</mark>`),
    };
    const view = formView(claim, { replace, value: { lines: [{}, {}] } });
    expect(textsOf(view, 'mark')).toEqual([
      'Work emailWe send the receipt here',
      'lines[0].what',
      'lines[1].what',
    ]);
    expect(sentBy(view).has('lines[1].amount')).toBe(true);
    expect(textsOf(view.fields.workEmail, 'mark')).toHaveLength(1);
  });

  test('reaches the new rows of just that list, where two share a validator', () => {
    const phones = f.forEach(f.string());
    const view = formView(f.schema({ home: phones, work: phones }), {
      replace: { 'work[]': () => html('<mark></mark>') },
    });
    const keys = elements(String(view)).flatMap((node) => attribute(node, 'data-ft-new') ?? []);
    expect([new Set(keys).size, String(view.fields.home).includes('<mark>')]).toEqual([2, false]);
  });

  test('keeps the hidden inputs that a control needs', () => {
    const schema = f.schema({ news: f.bool({ ifMissing: true }) });
    const byHand = () => html('<input type="checkbox" name="news">');
    for (const news of [byHand, ({ parts }) => parts.control]) {
      const sent = sentBy(formView(schema, { value: { news: false }, replace: { news } }));
      expect([sent.size, schema.toValue(sent)]).toEqual([1, { news: false }]);
    }
  });

  test('writes a plain text as text', () => {
    expect(String(formView(claim, { replace: { terms: () => '<xmp>' } }))).toContain('&lt;xmp&gt;');
  });
});

test.each([
  [{ them: plain }, /them/],
  [{ theme: 'bootstrap' }, /theme must be plain, bootstrap or govuk/],
  [{ id: 'a b' }, /id must hold only/],
  [{ submit: 1 }, /submit must be/],
  [{ hidden: '<input>' }, /hidden must be Markup/],
  [{ input: 'a=1' }, /input must be/],
  [{ replace: { 'lines[].amont': String } }, /replace names "lines\[\]\.amont"/],
])('a wrong option is named: %j', (options, message) => {
  expect(() => formView(claim, options)).toThrow(message);
});

test("a keeper's stored file is never dropped unseen", () => {
  const value = { photo: new File(['x'], 'me.png') };
  expect(() => formView(f.schema({ photo: f.fileUploadKeeper() }), { value })).toThrow(/"photo".*formRoute/);
});

test("a theme leaves the browser's checks on where half a date would be saved as a blank", () => {
  const isUnchecked = (field, attributes?) =>
    !!formView(f.schema({ rows: f.forEach(field) }), { theme: govuk, attributes }).attributes.novalidate;
  expect([f.dateConverter(), f.int()].map((field) => isUnchecked(field))).toEqual([false, false]);
  expect([f.dateParts(), f.int({ notEmpty: true })].map((field) => isUnchecked(field))).toEqual([true, true]);
  expect(isUnchecked(f.int(), { novalidate: true })).toBe(true);
});
