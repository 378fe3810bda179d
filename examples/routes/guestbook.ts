// The model comes first: the form is bound to a Greeting, rules check that, and widgets draw it.
import { Router, type Request, type Response } from 'express';
import * as f from 'formtrip';
import { formHandler, issueTokens } from 'formtrip/express';
import { tryUpdateModel } from 'formtrip/rules';
import type { Rejected } from 'formtrip/server';
import { addGreeting, latestGreetings } from '../database.js';
import { Greeting, greetingFields, greetingRules } from '../schemas.js';
import { renderPage, state, tokens } from '../site.js';

const page = ({ errors, input }: Partial<Rejected>, req: Request, res: Response): string =>
  renderPage(req, 'guestbook.njk', 'Guestbook', {
    greeting: new Greeting(),
    errors,
    input,
    tokens: issueTokens(tokens, req, res),
    entries: latestGreetings(),
  });

export const guestbookRoutes = Router()
  .get('/guestbook', (req, res) => res.send(page({}, req, res)))
  .post(
    '/guestbook',
    // With an empty schema, the handler gets any form whose tokens are right.
    formHandler(f.schema({}), { state, tokens, page }, ({ input, locale, reject }, _req, res) => {
      const greeting = new Greeting();
      const errors = {};
      const isValid =
        tryUpdateModel(greeting, input, errors, {
          only: ['author', 'message'],
          fields: greetingFields,
          locale,
        }) && greetingRules.validate(greeting, errors, { locale });
      if (!isValid) return reject(errors);
      addGreeting(greeting);
      return res.redirect(303, '/guestbook');
    }),
  );
