import formbody from '@fastify/formbody';
import { getRequestListener } from '@hono/node-server';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import Fastify4 from 'fastify4';
import { Hono } from 'hono';
import * as f from '../../src/index.js';
import * as forExpress from '../../src/server/adapters/express.js';
import * as forFastify from '../../src/server/adapters/fastify.js';
import * as forHono from '../../src/server/adapters/hono.js';
import { formRoute, formTokens } from '../../src/server/index.js';
import { listen } from '../server/loopback.js';
import { ABOUT, BANK, claim, claimOf, fillExpenses, inSteps, longClaim, toReview } from './claim.js';
import { factsOf, Tab, thanks, upload } from './tab.js';

const tokens = formTokens('secret');
let saved;
beforeEach(() => void (saved = []));

const profile = f.schema({ name: f.string({ min: 1 }), tags: f.forEach(f.string()), photo: f.file() });
const profileSteps = [
  { title: 'Photo', fields: ['photo', 'tags'] },
  { title: 'Name', fields: ['name'] },
];

/** `redirect` and `ownPage` answer in the framework's own way. */
function routesOf(makeRoute, { redirect, ownPage, userOf }) {
  function handler({ value, reject }, ...args) {
    if (value.name === 'taken') return reject({ name: ['That name is taken'] });
    saved.push(value);
    return redirect(...args);
  }
  const value = async (...args) => ({ name: userOf(...args) });
  return Object.entries({
    '/claim': makeRoute(claim, { submit: 'Send claim' }, handler),
    '/steps': makeRoute(longClaim, inSteps, handler),
    '/profile': makeRoute(profile, { steps: profileSteps, tokens, value, page: ownPage }, handler),
  });
}

const layout = ({ title, form }) => `<title>${title}</title><nav>Ours</nav>${form}`;
const ownResponse = (page) =>
  new Response(layout(page), { status: page.status, headers: { 'content-type': 'text/html' } });

function onExpress(framework, parserOptions?) {
  const app = framework();
  if (parserOptions) app.use(framework.json(), framework.urlencoded(parserOptions));
  const routes = routesOf(forExpress.formRoute, {
    redirect: (_, res) => res.redirect(303, '/thanks'),
    ownPage: (page, _, res) => void res.send(layout(page)),
    userOf: (req) => req.get('x-user'),
  });
  for (const [path, route] of routes) app.all(path, route);
  return app;
}

async function onFastify(framework, plugin?) {
  const app = framework();
  if (plugin) await app.register(plugin);
  const routes = routesOf(forFastify.formRoute, {
    redirect: (_, reply) => reply.redirect('/thanks', 303),
    ownPage: (page, _, reply) => reply.type('text/html').send(layout(page)),
    userOf: (request) => request.headers['x-user'],
  });
  for (const [path, route] of routes) app.all(path, route);
  await app.ready();
  return app.routing;
}

const listenerOf = (fetch) => getRequestListener(fetch, { overrideGlobalObjects: false });

function onHono(ownPage) {
  const app = new Hono();
  const routes = routesOf(forHono.formRoute, {
    redirect: (c) => c.redirect('/thanks', 303),
    ownPage,
    userOf: (c) => c.req.header('x-user'),
  });
  for (const [path, route] of routes) app.all(path, route);
  return listenerOf(app.fetch);
}

function onPlatform() {
  const userOf = (request) => request.headers.get('x-user');
  const routes = new Map(routesOf(formRoute, { redirect: thanks, ownPage: ownResponse, userOf }));
  return listenerOf((request) => routes.get(new URL(request.url).pathname)(request));
}

describe.each([
  ['Express 5', () => onExpress(express)],
  ['Express 5, parsed flat', () => onExpress(express, { extended: false })],
  ['Express 5, parsed extended', () => onExpress(express, { extended: true })],
  ['Express 4', () => onExpress(express4)],
  ['Express 4, parsed flat', () => onExpress(express4, { extended: false })],
  ['Express 4, parsed extended', () => onExpress(express4, { extended: true })],
  ['Fastify 5', () => onFastify(Fastify)],
  ['Fastify 5 with formbody', () => onFastify(Fastify, formbody)],
  ['Fastify 4', () => onFastify(Fastify4)],
  ['Hono', () => onHono((page, c) => c.html(layout(page)))],
  ['Hono, with a Response of its own', () => onHono(ownResponse)],
  ['a bare Request', onPlatform],
])('%s', (_, makeApp) => {
  let server;
  beforeAll(async () => void (server = await listen(await makeApp())));
  afterAll(() => server.close());
  const open = (path, headers = {}) => Object.assign(new Tab(fetch, server.url + path), { headers }).open();
  const sendJson = (path, value) =>
    fetch(server.url + path, {
      method: 'POST',
      body: JSON.stringify(value),
      headers: { 'content-type': 'application/json' },
      redirect: 'manual',
    });

  test('the claim on one page', async () => {
    const tab = await open('/claim');
    expect(tab.response.headers.get('content-type')).toBe('text/html; charset=utf-8');
    await fillExpenses(tab, 3);
    expect((await tab.press('Remove item 3')).status).toBe(200);
    await tab.send({ ...ABOUT, ...BANK });
    expect([tab.status, tab.errors.length, saved]).toEqual([422, 1, []]);
    await tab.send({ terms: true });
    expect([tab.status, saved]).toEqual([303, [claimOf(2)]]);
  });

  test('the claim in steps', async () => {
    const tab = await toReview(await open('/steps'), 6);
    expect(tab.response.headers.get('cache-control')).toBe('private, no-cache');
    await tab.send({ terms: true });
    expect([tab.status, saved]).toEqual([303, [claimOf(6, { approver: 'boss@example.com' })]]);
  });

  test.each(['/claim', '/steps'])('JSON to %s', async (path) => {
    const refused = await sendJson(path, claimOf(1, { workEmail: '' }));
    expect(refused.headers.get('content-type')).toMatch(/^application\/problem\+json/);
    expect([refused.status, Object.keys((await refused.json()).errors)]).toEqual([422, ['workEmail']]);
    expect((await sendJson(path, claimOf(1, { spentOn: '2024-03-25' }))).status).toBe(303);
    expect(saved).toEqual([claimOf(1)]);
  });

  test('a layout, a stored value, tokens, a file and a rejection', async () => {
    const tab = await open('/profile', { 'x-user': 'taken' });
    await tab.fill({ photo: upload('me.txt') }).press('Add');
    await tab.send({ 'tags[0]': 'new' });
    expect(tab.shown).toEqual([['name', 'taken']]);
    await tab.send();
    expect([tab.status, tab.texts('nav'), tab.errors]).toEqual([422, ['Ours'], ['Name: That name is taken']]);
    expect(tab.response.headers.get('cache-control')).toBe('private, no-cache');
    await tab.send({ name: 'Ada' });
    expect(await factsOf(saved[0].photo)).toEqual(['me.txt', 'text/plain', 'me.txt']);
    expect((await tab.reload()).errors).toEqual(['This form has already been sent']);
    expect(saved).toMatchObject([{ name: 'Ada', tags: ['new'] }]);
  });

  test('other methods', async () => {
    expect((await fetch(`${server.url}/claim`, { method: 'HEAD' })).status).toBe(200);
    for (const method of ['DELETE', 'OPTIONS']) {
      const { status, headers } = await fetch(`${server.url}/claim`, { method });
      expect([status, headers.get('allow')]).toEqual([405, 'GET, HEAD, POST, PUT, PATCH']);
    }
  });
});

describe('behind express.urlencoded, a form with a token of the application', () => {
  async function sendClaim(extended) {
    const app = express().use(express.urlencoded({ extended }));
    app.post('/', (req, res, next) => (req.body?.csrf === 'ours' ? next() : res.sendStatus(403)));
    const hidden = new f.Markup('<input type="hidden" name="csrf" value="ours">');
    app.all(
      '/',
      forExpress.formRoute(claim, { hidden }, ({ value }, _, res) => res.json(value.lines)),
    );
    // Express logs the errors that it answers, except in tests.
    const server = await listen(app.set('env', 'test'));
    try {
      const tab = await fillExpenses(await new Tab(fetch, server.url).open(), 1);
      return await tab.send({ ...ABOUT, ...BANK, terms: true });
    } finally {
      await server.close();
    }
  }

  test('stays where that parser can read it', async () => {
    expect(JSON.parse((await sendClaim(false)).html)).toEqual(claimOf(1).lines);
  });

  test('is refused, with the cause, if the parser has cut its names', async () => {
    const { status, html } = await sendClaim(true);
    expect([status, html]).toEqual([400, expect.stringContaining('extended: false')]);
  });
});
