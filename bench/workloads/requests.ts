// A whole request through Hono, from making the `Request` to the `Response`, with no socket.
import assert from 'node:assert/strict';
import { parseWithZod } from '@conform-to/zod/v4';
import { zValidator } from '@hono/zod-validator';
import { formHandler } from 'formtrip/hono';
import { Hono, type Context } from 'hono';
import * as z from 'zod';
import { order, orderForm, times } from '../payloads.js';
import { formtripSchema, zodSchema } from '../schemas.js';
import type { Task, Workload } from '../workload.js';

interface Sent {
  readonly id: number;
  readonly init: RequestInit;
}

function sent(n: number, type: string, body: string): Sent {
  const headers = { 'content-type': type, 'content-length': String(Buffer.byteLength(body)) };
  return { id: n, init: { method: 'POST', headers, body } };
}

/** Every contender's handler answers in the same way, and the task gives the value that it was called with. */
function through(route: (app: Hono, accept: (value: unknown, c: Context) => Response) => void): Task<Sent> {
  const app = new Hono();
  let accepted: unknown;
  route(app, (value, c) => {
    accepted = value;
    return c.json({ saved: true }, 201);
  });
  return async ({ init }) =>
    (await app.fetch(new Request('http://localhost/', init))).status === 201 && accepted;
}

const formtrip = (): Task<Sent> =>
  through((app, accept) =>
    app.post(
      '/',
      formHandler(formtripSchema('order'), {}, ({ value }, c) => accept(value, c)),
    ),
  );

const check: Workload<Sent>['check'] = (output, { id }) => assert.deepEqual(output, order(id));

const json: Workload<Sent> = {
  name: 'JSON request through Hono',
  inputs: () => times(64, (n) => sent(n, 'application/json', JSON.stringify(order(n)))),
  check,
  contenders: {
    formtrip,
    'zod-validator compiled': () =>
      through((app, accept) =>
        app.post('/', zValidator('json', z.compile(zodSchema('order'))), (c) =>
          accept(c.req.valid('json'), c),
        ),
      ),
    'no validation': () =>
      through((app, accept) => app.post('/', async (c) => accept(await c.req.json(), c))),
  },
  goals: [{ ours: 'formtrip', against: ['zod-validator compiled'], atLeast: 0.95 }],
};

const form: Workload<Sent> = {
  name: 'form request through Hono',
  inputs: () => times(64, (n) => sent(n, 'application/x-www-form-urlencoded', String(orderForm(n)))),
  check,
  contenders: {
    formtrip,
    'formData() and Conform'() {
      const schema = zodSchema('order', z.boolean().default(false));
      return through((app, accept) =>
        app.post('/', async (c) => {
          const submission = parseWithZod(await c.req.formData(), { schema });
          return submission.status === 'success' ? accept(submission.value, c) : c.text('', 422);
        }),
      );
    },
  },
  goals: [{ ours: 'formtrip', against: ['formData() and Conform'], atLeast: 1.5 }],
};

export const requestWorkloads = [json, form];
