// One schema for a generated form with rows and a file, for its edit page, and for a JSON endpoint.
import { Router, type Request } from 'express';
import { formHandler, formRoute } from 'formtrip/express';
import { findOrder, latestOrders, saveOrder } from '../database.js';
import { order } from '../schemas.js';
import { renderPage, state, tokens } from '../site.js';

const headingOf = ({ params }: Request): string => (params.id ? `Order ${params.id}` : 'New order');

const orderForm = formRoute(
  order,
  {
    id: 'order',
    title: 'Orders',
    submit: 'Save order',
    attributes: { novalidate: true },
    state,
    tokens,
    value: (_req, res) => res.locals.order,
    page: ({ form, title }, req) =>
      renderPage(req, 'order.njk', title, { form, heading: headingOf(req), orders: latestOrders() }),
  },
  async ({ value }, _req, res) =>
    res.redirect(303, `/orders/${await saveOrder(value, res.locals.order?.id)}?saved`),
);

export const orderRoutes = Router()
  .param('id', (_req, res, next, id: string) => {
    res.locals.order = findOrder(id);
    next(res.locals.order ? undefined : 'route');
  })
  .all(['/orders', '/orders/:id'], orderForm)
  .post(
    '/api/orders',
    // JSON needs no token. `tokens` keeps another site from posting a form here.
    formHandler(order, { state, tokens }, async ({ value }, _req, res) => {
      const id = await saveOrder(value);
      res
        .status(201)
        .location(`/orders/${id}`)
        .json({ id, ...value });
    }),
  );
