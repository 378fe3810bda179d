// One schema for a form with rows and a file, for its edit page, and for a JSON endpoint.
import { Router, type Request, type RequestHandler, type Response } from 'express';
import * as f from 'formtrip';
import { formHandler, issueTokens } from 'formtrip/express';
import { render } from 'formtrip/htmlfill';
import { keepUploads, readSubmission, type Rejected } from 'formtrip/server';
import { findOrder, latestOrders, saveOrder } from '../database.js';
import { localeOf } from '../language.js';
import { errorStyle, order } from '../schemas.js';
import { renderPage, state, tokens } from '../site.js';

/** What the form shows, valid or not. */
type Draft = Record<string, unknown> & { items: unknown[] };

const decoder = f.nestedVariables({ ifInvalid: {} as Record<string, unknown> });

function draftOf(input: Rejected['input']): Draft {
  const fields = decoder.toValue(input);
  return { ...fields, items: Array.isArray(fields.items) ? fields.items : [] };
}

/** The template writes a blank row for each item, and htmlfill puts in the values and the errors. */
function formPage(draft: Draft, errors: f.Errors, req: Request, res: Response): string {
  const html = renderPage(req, 'order.njk', req.params.id ? `Order ${req.params.id}` : 'New order', {
    draft,
    tokens: issueTokens(tokens, req, res),
    orders: latestOrders(),
  });
  const only = (name: string): boolean => /^(email|due|items|artwork)\b/.test(name);
  return render(html, draft, errors, { only, ...errorStyle(localeOf(req).language) });
}

/** The buttons that add and remove post to `?draft`, and get the form back changed but unchecked. */
const changeDraft: RequestHandler = async (req, res, next) => {
  if (req.query.draft === undefined) return next();
  const draft = draftOf((await readSubmission(req, order, { tokens })).input);
  if (draft.add !== undefined) draft.items.push({});
  if (draft.remove !== undefined) draft.items.splice(Number(draft.remove), 1);
  if (draft.detach !== undefined) delete draft.artwork;
  res.send(formPage(draft, {}, req, res));
};

const save = formHandler(
  order,
  { state, tokens, page: ({ input, errors }, req, res) => formPage(draftOf(input), errors, req, res) },
  async ({ value }, _req, res) =>
    res.redirect(303, `/orders/${await saveOrder(value, res.locals.order?.id)}?saved`),
);

export const orderRoutes = Router()
  .param('id', (_req, res, next, id: string) => {
    res.locals.order = findOrder(id);
    next(res.locals.order ? undefined : 'route');
  })
  .get('/orders', (req, res) => res.send(formPage({ items: [{}] }, {}, req, res)))
  .get('/orders/:id', async (req, res) => {
    // `fromValue` turns the date and the numbers into what a form shows, and `keepUploads` the file.
    const draft = await keepUploads(order, order.fromValue(res.locals.order));
    res.send(formPage(draft, {}, req, res));
  })
  .post(['/orders', '/orders/:id'], changeDraft, save)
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
