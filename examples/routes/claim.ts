// A form in three steps, with a review. The answers travel in the page, so the route has no session.
import { inspect } from 'node:util';
import { Router } from 'express';
import { formRoute } from 'formtrip/express';
import { claim } from '../schemas.js';
import { renderPage, state, tokens } from '../site.js';

export const claimRoutes = Router().all(
  '/claim',
  formRoute(
    claim,
    {
      steps: [
        { title: 'Expenses', fields: ['spentOn', 'lines', 'receipt'] },
        {
          title: 'Approval',
          fields: ['approver'],
          when: ({ lines }) => lines.some(({ amount }) => Number(amount) > 500),
        },
        { title: 'Payment', fields: ['workEmail', 'pay'] },
      ],
      review: true,
      id: 'claim',
      title: 'Expense claim',
      submit: 'Send claim',
      attributes: { novalidate: true },
      state,
      tokens,
      page: ({ form, title }, req) =>
        renderPage(req, 'claim.njk', title, { form, carriesAnswers: req.method === 'POST' }),
    },
    ({ value }, req, res) =>
      res.send(renderPage(req, 'claimed.njk', 'Claim sent', { shown: inspect(value, { compact: false }) })),
  ),
);
