import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { NextFunction, Request, Response } from 'express';
import type { Infer } from '../../core/inference.js';
import type { Validator } from '../../core/types.js';
import {
  headerList,
  issueInto,
  type Exchange,
  type Handler,
  type HandlerOptions,
  type Responder,
} from '../exchange.js';
import { responder } from '../responder.js';
import { routeResponder } from '../route/route-responder.js';
import type { FormRouteOptions } from '../route/types.js';
import type { FormTokens, IssuedTokens } from '../signing/form-tokens.js';

type Args<Params> = [request: Request<Params>, response: Response];

const exchangeOf = <Params>(...[request, response]: Args<Params>): Exchange<unknown> => ({
  request,
  // Express's parsers give every request this member, a GET too.
  hasBodyParser: 'body' in request,
  catchesErrors: true,
  cookies: () => headerList(response.getHeader('set-cookie')),
  setCookies: (cookies) => response.headersSent || response.setHeader('set-cookie', cookies),
  start: (status, vary) => response.status(status).vary(vary),
  setHeader: (name, value) => response.set(name, value),
  send: (type, body) => response.type(type).send(body),
});

const serve =
  <Params>(respond: Responder<Args<Params>, unknown>) =>
  async (request: Request<Params>, response: Response, next?: NextFunction): Promise<void> => {
    try {
      await respond(exchangeOf(request, response), request, response);
    } catch (error) {
      if (!next) throw error;
      // Express 4 does not look at the promise, and a rejection that nobody handles ends the process.
      next(error || new Error('The handler failed without an error'));
    }
  };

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
  return serve(responder(schema, options, handler));
}

/**
 * An Express handler that answers GET with the schema's form, and POST as `formHandler` does.
 * @example app.all('/claim', formRoute(claim, { submit: 'Send claim' }, ({ value }, req, res) => res.redirect(303, '/thanks')));
 */
export function formRoute<Schema extends Validator, Params = Request['params']>(
  schema: Schema,
  options: FormRouteOptions<Infer<Schema>, Args<Params>, unknown>,
  handler: Handler<Infer<Schema>, Args<Params>, unknown>,
): (request: Request<Params>, response: Response, next?: NextFunction) => Promise<void> {
  return serve(routeResponder(schema, options, handler));
}

/**
 * Makes the hidden fields of a form, and sets the cookie that they are bound to.
 * @example const { xsrf, resubmission } = issueTokens(tokens, req, res);
 */
export const issueTokens = <Params>(tokens: FormTokens, ...args: Args<Params>): IssuedTokens =>
  issueInto(exchangeOf(...args), tokens);
