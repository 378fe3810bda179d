import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { NextFunction, Request, Response } from 'express';
import type { Infer } from '../../core/inference.js';
import {
  headerList,
  issueInto,
  responder,
  type Exchange,
  type Handler,
  type HandlerOptions,
} from '../exchange.js';
import type { FormTokens, IssuedTokens } from '../signing/form-tokens.js';

type Args<Params> = [request: Request<Params>, response: Response];

const exchangeOf = <Params>(...[request, response]: Args<Params>): Exchange<unknown> => ({
  request,
  catchesErrors: true,
  cookies: () => headerList(response.getHeader('set-cookie')),
  setCookies: (cookies) => response.headersSent || response.setHeader('set-cookie', cookies),
  start: (status, vary) => response.status(status).vary(vary),
  send: (type, body) => response.type(type).send(body),
});

/**
 * An Express handler that calls `handler` only for valid input. It needs no body parser.
 * @example
 * app.post('/signup', formHandler(signup, { page: ({ refill }) => refill(html) }, ({ value }, req, res) => {
 *   res.redirect(303, `/users/${save(value)}`);
 * }));
 */
export function formHandler<Schema extends StandardSchemaV1, Params = Request['params']>(
  schema: Schema,
  options: HandlerOptions<Args<Params>, unknown>,
  handler: Handler<Infer<Schema>, Args<Params>, unknown>,
): (request: Request<Params>, response: Response, next?: NextFunction) => Promise<void> {
  const respond = responder(schema, options, handler);
  return async (request, response, next) => {
    try {
      await respond(exchangeOf(request, response), request, response);
    } catch (error) {
      if (!next) throw error;
      // Express 4 does not look at the promise, and a rejection that nobody handles ends the process.
      next(error || new Error('The handler failed without an error'));
    }
  };
}

/**
 * Makes the hidden fields of a form, and sets the cookie that they are bound to.
 * @example const { xsrf, resubmission } = issueTokens(tokens, req, res);
 */
export const issueTokens = <Params>(tokens: FormTokens, ...args: Args<Params>): IssuedTokens =>
  issueInto(exchangeOf(...args), tokens);
