// One schema for a generated form with rows and a file, for its edit page, and for a JSON endpoint.
import { Router, type Request, type RequestHandler } from 'express';
import { formHandler, formRoute } from 'formtrip/express';
import { readSubmission } from 'formtrip/server';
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
    // The same path, with no query.
    attributes: { action: '?', novalidate: true },
    state,
    tokens,
    value: (_req, res) => res.locals.order,
    page: ({ form, title }, req) =>
      renderPage(req, 'order.njk', title, { form, heading: headingOf(req), orders: latestOrders() }),
  },
  async ({ value }, _req, res) =>
    res.redirect(303, `/orders/${await saveOrder(value, res.locals.order?.id)}?saved`),
);

/** A form that is posted to `?draft` is never saved. Its `add`, `remove` and `detach` press the generated buttons. */
const pressDraftButton: RequestHandler = async (req, _res, next) => {
  if (req.query.draft === undefined || !req.is(['urlencoded', 'multipart'])) return next();
  const form = (await readSubmission(req, order)).input as FormData;
  if (form.has('detach')) form.set('_ft.removeFile', 'artwork');
  else if (form.has('remove')) form.set('_ft.remove', `items[${form.get('remove')}]`);
  else form.set('_ft.add', form.has('add') ? 'items' : '');
  req.body = form;
  next();
};

export const orderRoutes = Router()
  .param('id', (_req, res, next, id: string) => {
    res.locals.order = findOrder(id);
    next(res.locals.order ? undefined : 'route');
  })
  .all(['/orders', '/orders/:id'], pressDraftButton, orderForm)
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
