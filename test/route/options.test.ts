import { describe, expect, test } from '@jest/globals';
import { formView } from '../../src/forms/index.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { formHandler, formRoute } from '../../src/server/index.js';
import { de } from './locales.js';
import { errorsOf, site, Tab, thanks, visit } from './tab.js';

const person = f.schema({ name: f.string({ min: 1 }), tags: f.forEach(f.string()) });

describe('replies', () => {
  test('a form and "Add" are 200, errors 422, and none may be stored for others', async () => {
    const { tab } = site(person, { locales: [de] });
    const head = ({ status, response: { headers } }) => [
      status,
      headers.get('cache-control'),
      headers.get('vary'),
    ];
    const headers = ['private, no-cache', 'Accept, Accept-Language'];
    expect(head(await tab.open())).toEqual([200, ...headers]);
    expect(tab.$('form').attr('data-turbo')).toBe('false');
    expect([head(await tab.press('Add')), tab.errors]).toEqual([[200, ...headers], []]);
    expect(head(await tab.send())).toEqual([422, ...headers]);
  });

  test.each(['PUT', 'PATCH'])('%s sends the form', async (method) => {
    const { route, saved } = site(person);
    await route(new Request('http://localhost/', { method, body: new URLSearchParams('name=Ada') }));
    expect(saved).toEqual([{ name: 'Ada', tags: [] }]);
  });

  test('a GET neither fills nor sends it', async () => {
    const { route, saved } = site(person);
    const tab = await new Tab(route, 'http://localhost/?name=Ada').open();
    expect([tab.shown, saved]).toEqual([[['name', '']], []]);
  });

  test('our own fields never reach a schema that keeps all others', async () => {
    const open = person.with({ allowExtraFields: true });
    for (const options of [{}, { steps: [{ title: 'All', fields: ['name', 'tags'] }] }]) {
      const { tab, saved } = await visit(open, { ...options, locale: de });
      await tab.send({ name: 'Ada' });
      expect(saved).toEqual([{ name: 'Ada', tags: [] }]);
    }
  });

  test('reject shows what was typed, or gives JSON its errors', async () => {
    const errors = { name: ['<b>Taken</b>'], _form: ['Try later'] };
    const { tab, json } = await visit(person, {}, ({ reject }) => reject(errors));
    await tab.send({ name: 'Ada' });
    expect([tab.status, tab.value('name'), tab.errors]).toEqual([
      422,
      'Ada',
      ['Try later', 'Name: <b>Taken</b>'],
    ]);
    expect(await errorsOf(json({ name: 'Ada' }))).toEqual(errors);
  });

  test('a client that has gone while a check was out is no failure of the server', async () => {
    const gone = new AbortController();
    const leave = f.check(async () => void gone.abort());
    const schema = f.schema({ name: f.string() }, { preValidators: [leave, leave] });
    for (const options of [{}, { steps: [{ title: 'Name', fields: ['name'] }] }]) {
      const { route, saved } = site(schema, options);
      const body = new URLSearchParams('name=Ada');
      const reply = await route(
        new Request('http://localhost/', { method: 'POST', body, signal: gone.signal }),
      );
      expect([reply.status, saved]).toEqual([400, []]);
    }
  });
});

describe('value', () => {
  test.each([
    ['an object', { name: 'Ada', tags: ['a'] }],
    ['a function', () => ({ name: 'Ada', tags: ['a'] })],
    ['an async function', async () => ({ name: 'Ada', tags: ['a'], id: 7 })],
  ])('may be %s', async (_, value) => {
    const { tab, saved } = await visit(person, { value });
    await tab.send();
    expect(saved).toEqual([{ name: 'Ada', tags: ['a'] }]);
  });

  test('that is not found gives a new form', async () => {
    expect((await visit(person, { value: () => null })).tab.shown).toEqual([['name', '']]);
  });

  test('does not come back once it is cleared, and is not asked for again', async () => {
    let calls = 0;
    const { tab } = await visit(person, { value: () => (calls++, { name: 'Ada', tags: ['a'] }) });
    await (await tab.press('Remove')).send({ name: '' });
    expect([tab.shown, calls]).toEqual([[['name', '']], 1]);
  });
});

describe('the page', () => {
  test('has the title as text, and tells of errors', async () => {
    const { tab } = await visit(person, { title: 'A </title> & <b>' });
    expect([tab.title, tab.heading]).toEqual(['A </title> & <b>', 'A </title> & <b>']);
    expect((await tab.send()).title).toBe('Error: A </title> & <b>');
  });

  test.each([
    [person, { title: new f.Markup('<i>New</i> member') }, 'New member'],
    [person, { title: ({ club }) => `Join ${club}`, state: { club: 'us' } }, 'Join us'],
    [person.with({ label: 'Member' }), {}, 'Member'],
    [person, { submit: 'Join' }, 'Join'],
    [person, {}, 'Send'],
  ])('always has a title: %#', async (schema, options, title) => {
    const { tab } = await visit(schema, options);
    expect([tab.title, tab.heading]).toEqual([title, title]);
  });

  test('has the language and the direction of its words', async () => {
    const root = async (locale) => (await visit(person, { locale })).tab.$('html').attr();
    expect(await root(undefined)).toEqual({ lang: 'en', dir: 'ltr' });
    expect(await root(createLocale('ar', { messages: {} }))).toEqual({ lang: 'ar', dir: 'rtl' });
    expect(await root(createLocale('ar'))).toEqual({ lang: 'en', dir: 'ltr' });
  });

  test('may be a layout, which gets the view and the request', async () => {
    const page = async ({ form, title, errors, locale, status }, { method }) =>
      new f.Markup(`<p id="facts">${[title, Object.keys(errors), locale.tag, status, method]}</p>${form}`);
    const { tab } = await visit(person, { page, title: 'Neu', locale: de });
    expect(tab.texts('#facts')).toEqual(['Neu,,de,200,GET']);
    expect((await tab.send()).texts('#facts')).toEqual(['Fehler: Neu,name,de,422,POST']);
  });

  test('keeps a Cache-Control that its own Response has', async () => {
    const page = () => new Response('', { headers: { 'cache-control': 'no-store' } });
    expect((await visit(person, { page })).tab.response.headers.get('cache-control')).toBe('no-store');
  });

  test('has the hidden inputs of the application in every reply', async () => {
    const hidden = async ({ method }) => [
      new f.Markup(`<input type="hidden" name="csrf" value="${method}">`),
    ];
    const { tab, saved } = await visit(person, { hidden });
    expect(tab.value('csrf')).toBe('GET');
    expect((await tab.press('Add')).hidden.filter(([name]) => name === 'csrf')).toEqual([['csrf', 'POST']]);
    await tab.send({ name: 'Ada' });
    expect(saved).toHaveLength(1);
    await expect(visit(person, { hidden: '<input>' })).rejects.toThrow('hidden must be Markup');
  });
});

describe('one state and one locale', () => {
  const price = f.schema({ price: f.number({ localized: true }), name: f.string({ min: 1 }) });

  test('write and read the form', async () => {
    const meeting = f.schema({
      at: f.dateTimeConverter({ timeZone: ({ zone }) => zone, label: ({ zone }) => `In ${zone}` }),
    });
    let calls = 0;
    const value = { at: new Date('2024-03-25T12:00:00Z') };
    const { tab, saved } = await visit(meeting, {
      value,
      state: async () => (calls++, { zone: 'Asia/Tokyo' }),
    });
    expect([tab.texts('label')[0], tab.value('at')]).toEqual([
      'In Asia/Tokyo (optional)',
      '2024-03-25T21:00',
    ]);
    await tab.send();
    expect([saved, calls]).toEqual([[value], 2]);
  });

  test('state.locale beats locale, which beats locales', async () => {
    const [fr, it] = ['fr', 'it'].map((tag) => createLocale(tag));
    const tagOf = async (options) => {
      const { tab } = site(price, { locales: [de], ...options, page: ({ locale }) => locale.tag });
      return (await Object.assign(tab, { headers: { 'accept-language': 'de' } }).open()).html;
    };
    expect([
      await tagOf({}),
      await tagOf({ locale: fr }),
      await tagOf({ locale: fr, state: { locale: it } }),
    ]).toEqual(['de', 'fr', 'it']);
  });

  const byHeader = { locales: [de] };
  const byState = {
    state: ({ headers }) => ({ locale: headers.get('accept-language') === 'de' ? de : undefined }),
  };

  test.each([
    ['de', 'en', byHeader, 1234],
    ['de-AT', 'en', byHeader, 1234],
    ['en', 'de', byHeader, 1.234],
    ['de', 'en', byState, 1234],
    ['en', 'de', byState, 1.234],
  ])('a form that began in %s is read so under %s (%#)', async (first, later, options, expected) => {
    const { tab, saved } = site(price, options);
    tab.headers = { 'accept-language': first };
    await tab.open();
    tab.headers = { 'accept-language': later };
    await tab.send({ price: first === 'de-AT' ? '1234,0' : '1.234' });
    await tab.send({ name: 'Ada' });
    expect(saved).toEqual([{ price: expected, name: 'Ada' }]);
  });

  test('a form cannot bring a locale to a route that has none, or take one away', async () => {
    const tagOf = async (options, tag) => {
      const { tab } = await visit(price, options, ({ locale }) => new Response(String(locale?.tag)));
      return (await tab.forge({ name: 'Ada', '_ft.locale': tag })).html;
    };
    expect([await tagOf({}, 'de'), await tagOf({ locale: de }, '')]).toEqual(['undefined', 'de']);
  });
});

test.each([
  [{ input: {} }, 'input'],
  [{ errors: {} }, 'errors'],
  [{ title: 3 }, 'title must be'],
  [{ page: '<p>' }, 'page must be a function'],
  [{ theme: 'govuk' }, 'theme must be'],
  [{ limits: { body: 0 } }, 'body must be'],
  [{ review: true }, 'review needs steps'],
  [{ readOnly: ['name'] }, 'readOnly needs the option "value"'],
  [{ value: {}, readOnly: 'name' }, 'readOnly must be a list'],
  [{ value: {}, readOnly: ['nmae'] }, '"nmae", which is no field'],
  [{ value: {}, readOnly: ['tags[0]'] }, 'in a list or a union'],
])('making a route with %j throws', (options, message) => {
  expect(() => formRoute(person, options, thanks)).toThrow(message);
});

test('a field with no control throws when the route is made, and a lazy one may be defined later', async () => {
  expect(() => formRoute(f.schema({ extra: f.record(f.string()) }), {}, thanks)).toThrow(
    '"extra" has no control',
  );
  const route = formRoute(f.schema({ name: f.lazy(() => later) }), {}, thanks);
  const later = f.string();
  expect((await new Tab(route).open()).shown).toEqual([['name', '']]);
});

test('formHandler gives a formView back on "Add" and "Remove", and never saves it', async () => {
  const saved = [];
  const page = ({ input, errors }) => formView(person, { input, errors });
  const handler = formHandler(person, { page }, ({ value }) => (saved.push(value), thanks()));
  const tab = await new Tab((request) =>
    request.method === 'GET' ? new Response(String(page({}))) : handler(request),
  ).open();
  await (await tab.fill({ name: 'Ada' }).press('Add')).press('Add');
  await tab.fill({ 'tags[0]': 'a', 'tags[1]': 'b' }).press('Remove item 1');
  expect([tab.status, tab.errors, saved]).toEqual([200, [], []]);
  await tab.send();
  expect(saved).toEqual([{ name: 'Ada', tags: ['b'] }]);
});
