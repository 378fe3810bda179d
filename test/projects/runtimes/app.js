import * as f from 'formtrip';
import { enhance } from 'formtrip/browser';
import { compile } from 'formtrip/compile';
import { formHandler, formRoute, issueTokens } from 'formtrip/hono';
import { negotiateLocale } from 'formtrip/i18n';
import de from 'formtrip/locales/de';
import { phoneNumber } from 'formtrip/national';
import * as server from 'formtrip/server';
import { widget } from 'formtrip/widgets';
import { install } from 'formtrip/widgets/liquidjs';
import { Hono } from 'hono';
import { Liquid } from 'liquidjs';

const signup = f.schema({
  email: f.email({ notEmpty: true }),
  age: f.int({ min: 18 }),
  born: f.optional(f.dateConverter()),
  phone: f.optional(phoneNumber()),
});
const upload = f.schema({
  photo: f.optional(f.file({ maxSize: 1_000_000, accept: 'image/*' })),
  cv: f.optional(f.fileUploadKeeper({ accept: 'text/plain' })),
  age: f.optional(f.int()),
});

const PAGE = '<input name="email"><input name="age"><input type="hidden" name="cv.static">';
const page = ({ refill }) => refill(PAGE);
const limits = { body: 100_000, bodyWithFiles: 8_000_000 };
const tokens = server.formTokens('secret');
const signed = server.signedString('secret');

const echo = ({ value }, c) => c.json(value);

async function describeFile(file) {
  if (!file) return null;
  const digest = await crypto.subtle.digest('SHA-256', await file.arrayBuffer());
  return { name: file.name, size: file.size, digest: [...new Uint8Array(digest)] };
}

const describeFiles = async ({ value }, c) =>
  c.json({ photo: await describeFile(value.photo), cv: await describeFile(value.cv) });

const plainHandler = server.formHandler(signup, {}, ({ value }) => Response.json(value));

export default new Hono()
  .onError((error, c) => c.text(error.message, error.status ?? 500))
  .post('/signup', formHandler(signup, { page, limits, locales: [de] }, echo))
  .post('/plain', (c) => plainHandler(c.req.raw))
  .post('/upload', formHandler(upload, { page, limits }, describeFiles))
  .use('/parsed', async (c, next) => {
    await c.req.parseBody();
    await next();
  })
  .post('/parsed', formHandler(upload, { page, limits }, describeFiles))
  .post('/form-data', async (c) => describeFiles({ value: upload.toValue(await c.req.formData()) }, c))
  .get('/tokens', (c) => c.json(issueTokens(tokens, c).values))
  .post('/tokens', formHandler(signup, { tokens }, echo))
  .all('/generated', formRoute(f.schema({ age: f.int({ min: 18 }) }), { tokens }, echo))
  .get('/signed/:token', (c) => c.text(signed.fromValue(`${signed.toValue(c.req.param('token'))}!`)))
  .get('/widgets', async (c) => {
    const scope = { model: { age: 7 }, errors: { age: ['<Young>'] }, schema: signup };
    const { age } = widget(scope.model, scope.errors, { schema: signup });
    const template = '{{ model.age | textbox: type: "number" }}{{ model.age | error }}';
    return c.json([
      `${age.textbox({ type: 'number' })}${age.error()}`,
      await install(new Liquid()).parseAndRender(template, scope),
    ]);
  })
  // What a page that is rendered here shares with the browser.
  .get('/checks', (c) => {
    const state = { locale: negotiateLocale('de', [de]) };
    const input = { email: 'ada', age: '7' };
    return c.json({
      enhance: typeof enhance,
      constraints: f.constraints(signup).age,
      plain: signup.validate(input, state).errors,
      compiled: compile(signup).validate(input, state).errors,
    });
  })
  // The resolver knows no name, so nothing is sent anywhere.
  .get('/network/:check', async (c) => {
    const none = async () => [];
    const resolver = { resolveMx: none, resolve4: none, resolve6: none };
    const check = server[c.req.param('check')]({ resolver, acceptUnchecked: true });
    return c.text((await check.validateAsync(c.req.query('text'))).issues[0].code);
  });
