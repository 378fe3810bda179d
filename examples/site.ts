// What every route uses: the templates, the tokens and the state of a validation.
import { fileURLToPath } from 'node:url';
import type { Request } from 'express';
import type { State } from 'formtrip';
import { formTokens } from 'formtrip/server';
import { install } from 'formtrip/widgets/nunjucks';
import nunjucks from 'nunjucks';
import { secret } from './database.js';
import { languageNames, localeOf } from './language.js';

export const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

// `install` turns the widget calls of each template into plain HTML, once, as it is loaded.
const templates = install(nunjucks.configure(pathOf('pages')));

templates.addFilter('day', (date: Date) =>
  date.toLocaleDateString('en', { dateStyle: 'medium', timeZone: 'UTC' }),
);

/** A file of pages/, inside the layout. */
export const renderPage = (req: Request, file: string, title: string, context: object = {}): string =>
  templates.render('layout.njk', { file, title, languageNames, locale: localeOf(req), req, ...context });

export const tokens = formTokens(secret);

export const state = (req: Request): State => ({ locale: localeOf(req) });
