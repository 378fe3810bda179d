// The same application on each framework, with and without the framework's own body parsing.
import formbody from '@fastify/formbody';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import Fastify4 from 'fastify4';
import { Hono } from 'hono';
import * as f from '../../src/index.js';
import * as forExpress from '../../src/server/adapters/express.js';
import * as forFastify from '../../src/server/adapters/fastify.js';
import * as forHono from '../../src/server/adapters/hono.js';
import { formHandler, formTokens } from '../../src/server/index.js';
import { isFullRun } from '../support/full.js';

/** Tests put their listeners here. */
export const hooks = { step: undefined, arrived: undefined, finished: undefined };

const schema = f.schema(
  {
    name: f.pipe(
      f.string({ min: 1 }),
      f.defineValidator({ validateValue: (_, { state }) => hooks.step?.(state) }),
    ),
    items: f.forEach(f.schema({ qty: f.int() })),
    photo: f.file({ ifMissing: null }),
  },
  { strict: true },
);

const tokens = formTokens('secret');
const limits = { body: 2000, bodyWithFiles: 5000 };
const state = () => hooks.arrived?.() ?? {};

const html = ({ xsrf, resubmission }) =>
  `<!doctype html><meta charset="utf-8"><form method="post" enctype="multipart/form-data">${xsrf}${resubmission}
<input name="name"><input name="items[4][qty]"><input type="file" name="photo"><button name="go">Send</button></form>`;

/** Adds both routes. `answer` sends JSON in the framework's own way. */
function routes(add, handlerOf, issue, answer) {
  const page = ({ refill }, ...args) => refill(html(issue(tokens, ...args)));
  async function handle({ value, reject }, ...args) {
    if (value.name === 'taken') return reject({ name: ['That name is taken'] });
    if (value.name === 'crash') throw new Error('crash');
    return answer({ ...value, photo: await value.photo?.text() }, ...args);
  }
  add('/open', handlerOf(schema, { limits, page, state }, handle));
  add('/guarded', handlerOf(schema, { limits, page, tokens }, handle));
}

function onExpress(parses, framework = express) {
  const app = framework();
  if (parses) app.use(framework.json(), framework.urlencoded({ extended: parses === 'nested' }));
  const watched =
    (handler) =>
    (...args) =>
      handler(...args).finally(() => hooks.finished?.());
  const add = (path, handler) => app.post(path, watched(handler)).delete(path, handler);
  routes(add, forExpress.formHandler, forExpress.issueTokens, (value, _, res) => res.json(value));
  app.get('/guarded', (req, res) => res.send(html(forExpress.issueTokens(tokens, req, res))));
  return app;
}

async function onFastify(parses, framework = Fastify) {
  const app = framework();
  if (parses) await app.register(formbody);
  const add = (path, route) =>
    app.route({
      ...route,
      url: path,
      method: ['POST', 'DELETE'],
      onSend: async () => void hooks.finished?.(),
    });
  routes(add, forFastify.formHandler, forFastify.issueTokens, (value) => value);
  app.get('/guarded', (request, reply) =>
    reply.type('text/html').send(html(forFastify.issueTokens(tokens, request, reply))),
  );
  await app.ready();
  return app.routing;
}

const listenerOf = (fetch) =>
  getRequestListener((...args) => Promise.resolve(fetch(...args)).finally(() => hooks.finished?.()), {
    overrideGlobalObjects: false,
  });

function onHono(parses) {
  const app = new Hono();
  app.onError((error, c) => error.getResponse?.() ?? c.text('crash', 500));
  if (parses) {
    app.post('*', async (c, next) => {
      await (c.req.header('content-type').includes('json') ? c.req.text() : c.req.parseBody());
      await next();
    });
  }
  routes(
    (path, handler) => app.on(['POST', 'DELETE'], path, handler),
    forHono.formHandler,
    forHono.issueTokens,
    (value) => Response.json(value),
  );
  app.get('/guarded', (c) => c.html(html(forHono.issueTokens(tokens, c))));
  return listenerOf(app.fetch);
}

function onPlatform() {
  const handlers = {};
  const issue = (_, request) => tokens.issue(request);
  routes(
    (path, handler) => (handlers[path] = handler),
    formHandler,
    issue,
    (value) => Response.json(value),
  );
  return listenerOf((request) => {
    if (request.method !== 'GET') return handlers[new URL(request.url).pathname](request);
    const issued = tokens.issue(request);
    return new Response(html(issued), { headers: issued.cookie ? { 'set-cookie': issued.cookie } : {} });
  });
}

export const readingApps = {
  Express: onExpress,
  Fastify: onFastify,
  Hono: onHono,
  'web handler': onPlatform,
  ...(isFullRun && {
    'Express 4': () => onExpress(undefined, express4),
    'Fastify 4': () => onFastify(undefined, Fastify4),
  }),
};

export const parsingApps = {
  'Express, parsed flat': () => onExpress('flat'),
  'Express, parsed nested': () => onExpress('nested'),
  'Fastify with formbody': () => onFastify('forms'),
  'Hono, parsed': () => onHono(true),
  ...(isFullRun && { 'Express 4, parsed': () => onExpress('flat', express4) }),
};
