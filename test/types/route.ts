import express from 'express';
import Fastify from 'fastify';
import * as f from 'formtrip';
import { formRoute as forExpress } from 'formtrip/express';
import { formRoute as forFastify } from 'formtrip/fastify';
import { formRoute as forHono } from 'formtrip/hono';
import { formRoute, type Step } from 'formtrip/server';
import { Hono } from 'hono';
import { has } from './expect.js';

const claim = f.schema({
  workEmail: f.email({ notEmpty: true }),
  lines: f.forEach(f.schema({ what: f.string({ min: 1 }) }), { min: 1 }),
  pay: f.taggedUnion('method', { bank: f.schema({ iban: f.string() }), cash: f.schema({}) }),
});
type Claim = f.Infer<typeof claim>;

const done = () => new Response();

express().all(
  '/claim',
  forExpress(
    claim.extend({ approver: f.optional(f.email({ notEmpty: true })) }),
    {
      steps: [
        { title: 'About you', fields: ['workEmail'] },
        { title: 'Approval', fields: ['approver'], when: ({ lines }) => lines.length > 5 },
      ],
      review: true,
      value: async (req) => ({ workEmail: req.get('x-user') }),
      page: ({ form, title }, _, res) => res.render('page', { title, email: form.fields.workEmail }),
    },
    ({ value }, _, res) => {
      has(value.approver)<string | undefined>(true);
      res.redirect(303, '/thanks');
    },
  ),
);

Fastify().all(
  '/claim',
  forFastify(claim, { value: (request) => ({ workEmail: request.ip }) }, (_, __, reply) =>
    reply.redirect('/thanks', 303),
  ),
);

new Hono().all(
  '/claim',
  forHono(claim, { page: ({ form }, c) => c.html(String(form)) }, ({ value }, c) => c.json(value.pay)),
);

const shared: Step<Claim>[] = [
  { title: 'Payment', fields: ['pay'], when: ({ workEmail }) => workEmail !== '' },
];
formRoute(
  claim,
  { steps: shared, value: () => null, readOnly: ['workEmail', 'pay'] },
  ({ value, reject }) => {
    has(value)<Claim>(true);
    return reject({ workEmail: ['Unknown'] });
  },
);

// @ts-expect-error: no such field
formRoute(claim, { steps: [{ title: 'A', fields: ['wrokEmail'] }] }, done);
// @ts-expect-error: a step has only fields at the top
formRoute(claim, { steps: [{ title: 'A', fields: ['pay.method'] }] }, done);
// @ts-expect-error: no such answer
formRoute(claim, { steps: [{ title: 'A', fields: ['pay'], when: ({ line }) => !!line }] }, done);
// @ts-expect-error: an answer has its type
formRoute(claim, { steps: [{ title: 'A', fields: ['pay'], when: ({ lines }) => lines === 'none' }] }, done);
// @ts-expect-error: `when` cannot wait
formRoute(claim, { steps: [{ title: 'A', fields: ['pay'], when: async () => true }] }, done);
// @ts-expect-error: no such field
formRoute(claim, { value: {}, readOnly: ['id'] }, done);
// @ts-expect-error: a value has its type
formRoute(claim, { value: () => ({ workEmail: 3 }) }, done);
// @ts-expect-error: no such field
formRoute(claim, { page: ({ form }) => form.fields.email }, done);
// @ts-expect-error: the route has the input itself
formRoute(claim, { input: {} }, done);
