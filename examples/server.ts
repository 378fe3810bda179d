// `npm start` runs this. PORT sets the port, and DATABASE the SQLite file.
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { build } from 'esbuild';
import express, { type ErrorRequestHandler } from 'express';
import { rememberLanguage, tags } from './language.js';
import { claimRoutes } from './routes/claim.js';
import { guestbookRoutes } from './routes/guestbook.js';
import { orderRoutes } from './routes/orders.js';
import { signupRoutes } from './routes/signup.js';
import { pathOf, renderPage } from './site.js';

// Your own build would do this: one script for the pages, and one for each language.
const { outputFiles } = await build({
  absWorkingDir: pathOf('.'),
  entryPoints: ['./browser.ts', ...tags.map((tag) => `formtrip/locales/${tag}`)],
  entryNames: '[name]',
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  outdir: 'scripts',
  write: false,
});

const formStyles = readFileSync(new URL(import.meta.resolve('formtrip/forms/plain.css')));

const app = express();

app.use((_req, res, next) => {
  // Pages hold tokens, so no shared cache may keep them.
  res.set({ 'Content-Security-Policy': "default-src 'self'; script-src 'self'", 'Cache-Control': 'private' });
  next();
});
app.use(express.static(pathOf('public')));
app.get('/plain.css', (_req, res) => res.type('css').send(formStyles));
for (const { path, text } of outputFiles)
  app.get(`/scripts/${basename(path)}`, (_req, res) => res.type('js').send(text));

app.use(rememberLanguage, signupRoutes, guestbookRoutes, orderRoutes, claimRoutes);

app.use((req, res) => res.status(404).send(renderPage(req, 'problem.njk', 'Page not found')));
app.use(((error, req, res, next) => {
  // A `RequestError`, such as for an upload past the limit, has a message that is fit to show.
  if (!error.expose) return next(error);
  res.status(error.status).send(renderPage(req, 'problem.njk', 'Not sent', { detail: error.message }));
}) satisfies ErrorRequestHandler);

const server = app.listen(Number(process.env.PORT || 3000), '127.0.0.1', (error) => {
  if (error) throw new Error('Could not listen: set PORT to a free port', { cause: error });
  console.log(`The example is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});

// A listener runs between two writes. Being killed during one would leave the database locked.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
