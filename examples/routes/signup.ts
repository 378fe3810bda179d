// The shortest round trip: a page of hand-written HTML comes back with what was typed, and the errors.
import { inspect } from 'node:util';
import { Router, type Request } from 'express';
import { formHandler } from 'formtrip/express';
import { localeOf } from '../language.js';
import { errorStyle, signup } from '../schemas.js';
import { renderPage, state } from '../site.js';

const blankPage = (req: Request): string => renderPage(req, 'signup.html', 'Sign up');

export const signupRoutes = Router()
  .get('/', (req, res) => res.send(blankPage(req)))
  .post(
    '/',
    // Nothing is stored here. A form that changes something needs `tokens`, as the other two have.
    formHandler(
      signup,
      { state, page: ({ refill }, req) => refill(blankPage(req), errorStyle(localeOf(req).language)) },
      ({ value }, req, res) => {
        const shown = inspect({ ...value, password: '…', confirm: '…' }, { compact: false });
        res.send(renderPage(req, 'welcome.njk', 'Signed up', { name: value.name, shown }));
      },
    ),
  );
