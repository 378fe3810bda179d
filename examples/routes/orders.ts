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

/** What the form shows, valid or not. Its rows stand under the numbers that they were sent with. */
type Draft = Record<string, unknown> & { items: Record<number, unknown> };

const decoder = f.nestedVariables({ ifInvalid: {} as Record<string, unknown> });

/** Decoding closes the gap of a row that was removed, while an error names the row that was sent. */
function draftOf(input: Rejected['input']): Draft {
  const fields = decoder.toValue(input);
  const rows: unknown[] = Array.isArray(fields.items) ? fields.items : [];
  const names = Symbol.iterator in input ? [...(input as FormData).keys()] : [];
  const sent = new Set(names.flatMap((name) => /^items\[(\d{1,9})\]/.exec(name)?.[1] ?? []).map(Number));
  const numbers = sent.size === rows.length ? [...sent].sort((a, b) => a - b) : [...rows.keys()];
  return { ...fields, items: Object.fromEntries(numbers.map((number, at) => [number, rows[at]])) };
}

const nextRow = ({ items }: Draft): number => Math.max(-1, ...Object.keys(items).map(Number)) + 1;

/** The template writes a blank row for each item, and htmlfill puts in the values and the errors. */
function formPage(draft: Draft, errors: f.Errors, req: Request, res: Response): string {
  const html = renderPage(req, 'order.njk', req.params.id ? `Order ${req.params.id}` : 'New order', {
    draft,
    nextRow: nextRow(draft),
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
  if (draft.add !== undefined) draft.items[nextRow(draft)] = {};
  if (draft.remove !== undefined) delete draft.items[Number(draft.remove)];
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
  .get('/orders', (req, res) => res.send(formPage({ items: { 0: {} } }, {}, req, res)))
  .get('/orders/:id', async (req, res) => {
    // `fromValue` turns the date and the numbers into what a form shows, and `keepUploads` the file.
    const draft = await keepUploads(order, order.fromValue(res.locals.order));
    res.send(formPage({ ...draft, items: { ...draft.items } }, {}, req, res));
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
