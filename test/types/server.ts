import express from 'express';
import Fastify, { type FastifyRequest } from 'fastify';
import { Hono, type Context } from 'hono';
import { z } from 'zod';
import * as f from '../../src/index.js';
import { formHandler as forExpress } from '../../src/server/adapters/express.js';
import { formHandler as forFastify } from '../../src/server/adapters/fastify.js';
import { formHandler as forHono, issueTokens } from '../../src/server/adapters/hono.js';
import { domainExists, formTokens, readSubmission, signedString } from '../../src/server/index.js';
import { expectType } from './expect.js';

const age = f.schema({ age: f.int({ notEmpty: true }) });
declare const request: Request;

const own = await readSubmission(request, age);
// @ts-expect-error: check `ok` first
void own.value;
if (own.ok) expectType<typeof own.value, { age: number }>(true);
else expectType<typeof own.errors, f.Errors>(true);

const foreign = await readSubmission(request, z.object({ name: z.string() }));
if (foreign.ok) expectType<typeof foreign.value, { name: string }>(true);

// @ts-expect-error: no such limit
void readSubmission(request, age, { limits: { size: 1 } });

express().post(
  '/:id',
  forExpress(
    age,
    { state: (req) => ({ ip: req.ip }), page: (_, req, res) => res.render('page') },
    ({ value }, req, res) => {
      expectType<typeof value, { age: number }>(true);
      res.json([value, req.params.id]);
    },
  ),
);

Fastify().post(
  '/:id',
  forFastify(age, {}, ({ value }, { params }: FastifyRequest<{ Params: { id: string } }>) => {
    expectType<typeof value, { age: number }>(true);
    expectType<typeof params, { id: string }>(true);
    return [value, params];
  }),
);

type Env = { Variables: { user: number } };

new Hono<Env>().post(
  '/:id',
  forHono(
    age,
    { page: (_, c: Context<Env>) => issueTokens(formTokens('key'), c).xsrf },
    ({ value, reject }, c) => {
      const user = c.get('user');
      expectType<typeof value, { age: number }>(true);
      expectType<typeof user, number>(true);
      return user ? c.json(value) : reject({ age: ['No'] });
    },
  ),
);

export const signed = signedString('key', { notEmpty: true });
expectType<f.Infer<typeof signed>, string>(true);

export const address = f.pipe(f.email({ notEmpty: true }), domainExists());
expectType<f.Infer<typeof address>, string>(true);
