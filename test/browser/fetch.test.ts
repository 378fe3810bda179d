import { expect, test } from '@jest/globals';
import { describeInBrowser } from '../support/browser.js';
import { testInFull } from '../support/full.js';
import { form, useSite } from './site.js';

const FIELDS = '<textarea name="text">a\nb</textarea><input type="hidden" name="action" value="old">';
const note = (f) => f.schema({ text: f.string() });
const byFetch = () => ({ fetch: true });

const redirect = (response) => response.writeHead(303, { location: '/next' }).end();
const problem = (members) => (response) =>
  response.writeHead(422, { 'content-type': 'application/problem+json' }).end(JSON.stringify(members));

describeInBrowser('submitting with fetch', () => {
  const site = useSite();
  const { open, errors, focused, arrived } = site;
  const posts = () => site.requests.filter(({ method }) => method === 'POST');

  test('sends what the browser would, with the button, and follows the redirect', async () => {
    await open(
      form(`${FIELDS}<button name="do" value="é" formaction="/other">Other</button>`),
      note,
      byFetch,
    );
    site.reply = redirect;
    await site.page.click('[name=do]');
    expect((await arrived())[0]).toBe('/other text=a%0D%0Ab&action=old&do=%C3%A9');
    expect(posts()[0].headers).toMatchObject({
      accept: 'application/problem+json, application/json',
      'content-type': 'application/x-www-form-urlencoded;charset=UTF-8',
    });
    expect(site.page.url()).toMatch(/\/next$/);
  });

  testInFull('sends files in a multipart form', async () => {
    await open(form(`${FIELDS}<input type="file" name="f">`, 'enctype="multipart/form-data"'), note, byFetch);
    site.reply = redirect;
    await site.page.setInputFiles('[name=f]', {
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('abc'),
    });
    await site.page.click('#go');
    expect((await arrived())[0]).toContain('filename="a.txt"\r\nContent-Type: text/plain\r\n\r\nabc');
  });

  test("shows the server's errors as text, and takes its fresh tokens", async () => {
    await open(form(FIELDS), note, byFetch);
    site.reply = problem({ errors: { text: ['<b>Rude</b>'], gone: 'Lost' }, tokens: { action: 'new' } });
    await site.page.click('#go');
    await site.page.waitForSelector('#text-error');
    expect(await errors()).toEqual({ 'text-error': '<b>Rude</b>', 'gone-error': 'Lost' });
    expect(await focused()).toBe('text');
    site.reply = redirect;
    await site.page.click('#go');
    await arrived();
    expect(posts()[1].body).toContain('action=new');
  });

  testInFull('sends once, however often the button is pressed', async () => {
    await open(form(FIELDS), note, byFetch);
    const waiting = new Promise((resolve) => (site.reply = resolve));
    await site.page.click('#go', { clickCount: 3 });
    await site.page.fill('textarea', 'more');
    await site.page.click('#go');
    expect(await site.page.getAttribute('form', 'aria-busy')).toBe('true');
    redirect(await waiting);
    await arrived();
    expect(posts()).toHaveLength(1);
  });

  testInFull.each([
    ['the network fails', (response) => response.destroy()],
    ['the server crashes', (response) => response.writeHead(500).end('<h1>Oops')],
    ['the problem names no errors', problem({ errors: {} })],
  ])('keeps what was typed when %s, and can try again', async (_, reply) => {
    await open(form(FIELDS), note, byFetch);
    site.reply = reply;
    await site.page.fill('textarea', 'typed');
    await site.page.click('#go');
    await site.page.waitForSelector('#form-error');
    expect(await errors()).toEqual({ 'form-error': 'The form could not be sent, please try again' });
    expect([await site.page.inputValue('textarea'), await focused()]).toEqual(['typed', 'form-error']);
    site.reply = redirect;
    await site.page.click('#go');
    await arrived();
  });

  testInFull('follows the Location of a 201', async () => {
    await open(form(FIELDS), note, byFetch);
    site.reply = (response) => response.writeHead(201, { location: '/made' }).end();
    await site.page.click('#go');
    expect((await arrived())[1]).toBe('/made ');
  });

  testInFull('hands a successful reply to onSuccess', async () => {
    await open(form(FIELDS), note, () => ({
      fetch: true,
      onSuccess: async (response) => (document.title = await response.text()),
    }));
    site.reply = (response) => response.end('Saved');
    await site.page.click('#go');
    await site.page.waitForSelector('form:not([aria-busy])');
    expect(await site.page.title()).toBe('Saved');
  });

  testInFull.each(['formnovalidate', 'formmethod="get"'])(
    'leaves a button with %s to the browser',
    async (attribute) => {
      await open(form(`${FIELDS}<button id="plain" ${attribute}>Plain</button>`), note, byFetch);
      await site.page.click('#plain');
      await arrived();
      expect(site.requests.map(({ headers }) => headers['sec-fetch-mode'])).toEqual(['navigate']);
    },
  );

  testInFull("sends nothing when the page's own listener cancels", async () => {
    await open(form(FIELDS), note, byFetch);
    await site.page.evaluate(() =>
      document.forms[0].addEventListener('submit', (event) => event.preventDefault()),
    );
    await site.page.click('#go');
    expect([await site.page.getAttribute('form', 'aria-busy'), site.requests]).toEqual([null, []]);
  });
});
