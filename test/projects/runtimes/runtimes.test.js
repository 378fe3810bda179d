import assert from 'node:assert/strict';
import { createHash, createHmac, randomBytes } from 'node:crypto';
import { after, before, describe, test } from 'node:test';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { servers } from './servers.js';

const ADA = { email: 'ada@example.com', age: 36 };
const JSON_TYPE = { 'content-type': 'application/json' };
const BROWSER = { accept: 'text/html' };

/** As a browser writes it, which `FormData` does not for a file input that was left alone. */
function multipart(...parts) {
  const pieces = parts.flatMap(([name, content, filename, type]) => {
    const file = filename === undefined ? '' : `; filename="${filename}"\r\nContent-Type: ${type}`;
    return [`--edge\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n`, content, '\r\n'];
  });
  return Buffer.concat([...pieces, '--edge--\r\n'].map((piece) => Buffer.from(piece)));
}
const MULTIPART = { 'content-type': 'multipart/form-data; boundary=edge' };

const factsOf = (name, bytes) => ({
  name,
  size: bytes.length,
  digest: [...createHash('sha256').update(bytes).digest()],
});

const photo = randomBytes(300_000);
const photoPart = ['photo', photo, 'café.png', 'image/png'];

for (const [runtime, start] of Object.entries(servers)) {
  describe(runtime, () => {
    const hasNode = !runtime.startsWith('workerd');
    let server;
    before(async () => (server = await start()));
    after(() => server?.stop());

    async function send(path, init) {
      // A server may close a connection whose body it has refused.
      const response = await fetch(server.url + path, {
        ...init,
        headers: { connection: 'close', ...init?.headers },
      });
      const text = await response.text();
      return { status: response.status, headers: response.headers, text, json: () => JSON.parse(text) };
    }
    const post = (path, body, headers) => send(path, { method: 'POST', body, headers });
    const postCompressed = (coding, body) =>
      post('/signup', body, { ...JSON_TYPE, 'content-encoding': coding });

    test('validates a payload', async () => {
      const whole = { ...ADA, born: '1990-03-25', phone: '+49 30 123456' };
      for (const path of ['/signup', '/plain']) {
        const valid = await post(path, JSON.stringify(whole), JSON_TYPE);
        assert.deepEqual(valid.json(), { ...ADA, born: '1990-03-25T00:00:00.000Z', phone: '+4930123456' });
        const invalid = await post(path, JSON.stringify({ ...ADA, age: 7 }), JSON_TYPE);
        assert.deepEqual([invalid.status, Object.keys(invalid.json().errors)], [422, ['age']]);
      }
    });

    test('refills a form, in its language and charset', async () => {
      const { status, text } = await post('/signup', 'email=%80%22&age=x', {
        ...BROWSER,
        'accept-language': 'de',
        'content-type': 'application/x-www-form-urlencoded; charset=windows-1252',
      });
      assert.equal(status, 422);
      assert.match(text, /value="€&quot;"/);
      assert.match(text, /Zahl/);
    });

    test('writes widgets, by the factory and from a template', async () => {
      const [written, fromTemplate] = (await send('/widgets')).json();
      assert.match(written, /<input (?=[^>]*value="7")[^>]*min="18".*&lt;Young&gt;/);
      assert.equal(fromTemplate, written);
    });

    test("has the browser's checks, and compile gives the same errors", async () => {
      const { enhance, constraints, plain, compiled } = (await send('/checks')).json();
      assert.deepEqual(
        [enhance, constraints, Object.keys(plain)],
        ['function', { min: 18 }, ['email', 'age']],
      );
      assert.deepEqual(compiled, plain);
    });

    for (const path of ['/upload', '/parsed', '/form-data']) {
      test(`${path} takes a file, and an input that was left alone`, async () => {
        const alone = (name) => [name, '', '', 'application/octet-stream'];
        const chosen = await post(path, multipart(photoPart, alone('cv.upload')), MULTIPART);
        assert.deepEqual(chosen.json(), { photo: factsOf('café.png', photo), cv: null });
        const other = await post(
          path,
          multipart(alone('photo'), ['cv.upload', 'Ada', 'cv.txt', 'text/plain']),
          MULTIPART,
        );
        assert.deepEqual(other.json(), { photo: null, cv: factsOf('cv.txt', 'Ada') });
      });
    }

    test('keeps a file across a mistake', async () => {
      const mistaken = multipart(['cv.upload', 'Ada', 'cv.txt', 'text/plain'], ['age', 'x']);
      const [kept] = /v1:[^"]+/.exec((await post('/upload', mistaken, { ...MULTIPART, ...BROWSER })).text);
      const corrected = await post('/upload', multipart(['cv.static', kept]), MULTIPART);
      assert.deepEqual(corrected.json().cv, factsOf('cv.txt', 'Ada'));
    });

    test('holds files and bodies to their limits', async () => {
      const large = await post(
        '/upload',
        multipart(['photo', Buffer.alloc(2e6), 'a.png', 'image/png']),
        MULTIPART,
      );
      assert.deepEqual(large.json().errors, { photo: ['Please choose a file of at most 1 MB'] });
      assert.equal((await post('/signup', ' '.repeat(100_001), JSON_TYPE)).status, 413);
      const body = new Blob([' '.repeat(100_001)]).stream();
      assert.equal(
        (await send('/signup', { method: 'POST', body, duplex: 'half', headers: JSON_TYPE })).status,
        413,
      );
    });

    test('reads compressed bodies', async () => {
      const text = JSON.stringify(ADA);
      for (const [coding, compress] of [
        ['gzip', gzipSync],
        ['deflate', deflateSync],
        ['deflate', deflateRawSync],
      ])
        assert.equal((await postCompressed(coding, compress(text))).json().age, 36);
      const file = await post('/upload', gzipSync(multipart(photoPart)), {
        ...MULTIPART,
        'content-encoding': 'gzip',
      });
      assert.deepEqual(file.json().photo, factsOf('café.png', photo));

      const brotli = await postCompressed('br', brotliCompressSync(text));
      assert.equal(brotli.status, hasNode ? 200 : 415);
    });

    test('refuses a compressed body that is broken or expands too far', async () => {
      const whole = gzipSync(JSON.stringify(ADA));
      for (const broken of [whole.subarray(0, -6), 'not gzip'])
        assert.equal((await postCompressed('gzip', broken)).json().code, 'malformed');
      assert.equal((await postCompressed('gzip', gzipSync(Buffer.alloc(5e7, ' ')))).status, 413);
    });

    test('issues and checks tokens', async () => {
      const issued = await send('/tokens');
      const cookieOf = ({ headers }) => headers.get('set-cookie').split(';')[0];
      const form = new URLSearchParams({ ...ADA, ...issued.json() });
      assert.equal((await post('/tokens', form)).status, 422);
      const first = await post('/tokens', form, { cookie: cookieOf(issued) });
      assert.equal(first.status, 200);
      assert.equal(
        (await post('/tokens', form, { cookie: `${cookieOf(issued)}; ${cookieOf(first)}` })).status,
        422,
      );
    });

    test('serves a generated form, and takes it back', async () => {
      const page = await send('/generated', { headers: BROWSER });
      const cookie = page.headers.get('set-cookie').split(';')[0];
      const hidden = [...page.text.matchAll(/type="hidden" name="(.*?)" value="(.*?)"/g)].map((match) =>
        match.slice(1),
      );
      const submit = (age) =>
        post('/generated', new URLSearchParams([...hidden, ['age', age]]), { ...BROWSER, cookie });
      assert.match((await submit('7')).text, /<input (?=[^>]*aria-invalid="true")[^>]*value="7"/);
      assert.deepEqual((await submit('36')).json(), { age: 36 });
    });

    test("reads and writes signed strings as Node's crypto does", async () => {
      const signatureOf = (body) =>
        createHmac('sha256', 'secret').update(`["string",""]${body}`).digest('base64url');
      const body = `1.${Buffer.from('["é",0]').toString('base64url')}`;
      const [version, payload, signature] = (await send(`/signed/${body}.${signatureOf(body)}`)).text.split(
        '.',
      );
      assert.equal(JSON.parse(Buffer.from(payload, 'base64url'))[0], 'é!');
      assert.equal(signature, signatureOf(`${version}.${payload}`));
    });

    test(hasNode ? 'has the network checks' : 'says that the network checks need Node', async () => {
      const domain = await send('/network/domainExists?text=ada@formtrip.test');
      const url = await send('/network/urlExists?text=http://formtrip.test/');
      assert.match(domain.text, hasNode ? /^domainDoesNotExist$/ : /^domainExists: needs Node/);
      assert.match(url.text, hasNode ? /^notFound$/ : /^urlExists: needs Node/);
    });
  });
}
