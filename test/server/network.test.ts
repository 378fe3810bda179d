// Every check here has a resolver of the test's own, and a connector that reaches only the test's server.
import { getEventListeners } from 'node:events';
import { connect, Socket } from 'node:net';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { email, forEach, pipe, url } from '../../src/index.js';
import { domainExists } from '../../src/server/network/domain-exists.js';
import { urlExists } from '../../src/server/network/url-exists.js';
import { dnsServer, latch, listen } from './loopback.js';

const PUBLIC = '93.184.215.14';

let dns;
beforeAll(async () => {
  dns = await dnsServer({
    'mail.test': { MX: ['mx.mail.test'] },
    'xn--bcher-kva.test': { MX: ['mx.mail.test'] },
    'site.test': { A: [PUBLIC] },
    'six.test': { AAAA: ['26062800021f00000000000000000001'] },
    'half.test': { A: [PUBLIC], AAAA: 'silent' },
    'unsure.test': { A: 'fail' },
    'null.test': { MX: [''], A: [PUBLIC] },
    'bare.test': {},
    'inner.test': { A: ['10.0.0.7'] },
    'mixed.test': { A: ['10.0.0.7', PUBLIC] },
    'mapped.test': { AAAA: ['00000000000000000000ffff0a000007'] },
    'broken.test': 'fail',
    'silent.test': 'silent',
  });
});
afterAll(() => dns.close());

const outcome = async (validator, input) => {
  const result = await validator.validateAsync(input);
  return result.ok ? 'ok' : result.issues[0].code;
};

describe('domainExists', () => {
  const check = (options?) =>
    pipe(email(), domainExists({ resolver: dns.resolver, timeout: 60_000, ...options }));

  test.each([
    ['mail.test', 'ok'],
    ['Bücher.test', 'ok'],
    ['site.test', 'ok'],
    ['six.test', 'ok'],
    ['half.test', 'ok'],
    ['null.test', 'noMail'],
    ['bare.test', 'domainDoesNotExist'],
    ['nowhere.test', 'domainDoesNotExist'],
    ['broken.test', 'socketError'],
    ['unsure.test', 'socketError'],
  ])('%s: %s', async (domain, expected) => {
    expect(await outcome(check(), `ada@${domain}`)).toBe(expected);
  });

  test('the checks of a list, and of many calls, share one listener on a signal', async () => {
    const { signal } = new AbortController();
    const calls = Array.from({ length: 12 }, () =>
      forEach(check()).validateAsync(Array(3).fill('a@mail.test'), { signal }),
    );
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    expect((await Promise.all(calls)).every(({ ok }) => ok)).toBe(true);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  test('no answer in time is not a "no"', async () => {
    expect(await outcome(check({ timeout: 20 }), 'a@silent.test')).toBe('socketError');
    expect(await outcome(check({ acceptUnchecked: true }), 'a@broken.test')).toBe('ok');
    expect(await outcome(check({ acceptUnchecked: true }), 'a@nowhere.test')).toBe('domainDoesNotExist');
  });

  test('keeps the value, skips empty input, and says that it is async', async () => {
    expect(await check().toValueAsync(' Ada@mail.test ')).toBe('Ada@mail.test');
    expect(check().toValue('')).toBe(null);
    expect(() => check().validate('a@mail.test')).toThrow(/validateAsync/);
    expect(await outcome(domainExists({ resolver: dns.resolver }), 'a'.repeat(1e7))).toBe(
      'domainDoesNotExist',
    );
  });
});

describe('urlExists', () => {
  let server, asked, seen, onHang;
  beforeAll(async () => {
    server = await listen((request, response) => {
      seen.push(request.headers);
      const { pathname, searchParams } = new URL(request.url, 'http://site.test');
      if (pathname === '/hang') return onHang?.(request.socket);
      if (pathname === '/garbage') return request.socket.end('not HTTP\r\n\r\n');
      if (pathname === '/endless') return response.write('more');
      const location = pathname === '/loop' ? '/loop' : searchParams.get('to');
      response
        .writeHead(location ? 302 : Number(pathname.slice(1)) || 200, location ? { location } : {})
        .end();
    });
  });
  beforeEach(() => void ([asked, seen, onHang] = [[], [], undefined]));
  afterAll(() => server.close());

  const check = (options?) =>
    urlExists({
      resolver: dns.resolver,
      timeout: 60_000,
      connect({ host, port }) {
        asked.push(`${host} ${port}`);
        return connect(server.port, '127.0.0.1');
      },
      ...options,
    });

  test.each([
    ['http://site.test/', 'ok'],
    ['http://six.test/204', 'ok'],
    ['http://site.test/endless', 'ok'],
    ['http://site.test/?to=/200', 'ok'],
    ['http://site.test/?to=/404', 'notFound'],
    ['http://site.test/410', 'notFound'],
    ['http://nowhere.test/', 'notFound'],
    ['ftp://site.test/', 'notFound'],
    ['http://site.test/403', 'status'],
    ['http://site.test/503', 'status'],
    ['http://site.test/loop', 'httpError'],
    ['http://site.test/garbage', 'httpError'],
    ['http://site.test/?to=ftp://site.test/', 'httpError'],
    ['http://broken.test/', 'socketError'],
    ['https://site.test/', 'socketError'],
  ])('%s: %s', async (address, expected) => {
    expect(await outcome(check(), address)).toBe(expected);
  });

  test('goes on to the next address while one is silent or refuses, and closes the others', async () => {
    const mocks = [0, 1].map(() => Object.assign(new Socket(), { connecting: true }));
    const resolver = {
      resolve4: async () => ['127.0.0.3', '127.0.0.2', '127.0.0.1'],
      resolve6: async () => [],
    };
    function open({ host }) {
      if (host === '127.0.0.2') setImmediate(() => mocks[1].destroy(new Error('refused')));
      return mocks[asked.push(host) - 1] ?? connect(server.port, '127.0.0.1');
    }
    expect(await outcome(check({ resolver, connect: open, allowPrivate: true }), 'http://site.test/')).toBe(
      'ok',
    );
    expect([asked.length, mocks[0].destroyed]).toEqual([3, true]);
  });

  test('connects to the address that it judged, and sends no credentials', async () => {
    expect(await outcome(check(), 'http://ada:secret@mixed.test:8080/')).toBe('ok');
    expect(asked).toEqual([`${PUBLIC} 8080`]);
    expect(seen[0].host).toBe('mixed.test:8080');
    expect(seen[0].authorization).toBe(undefined);
    expect(await pipe(url(), check()).toValueAsync('site.test/200')).toBe('http://site.test/200');
  });

  test.each(
    `127.0.0.1 127.1 2130706433 0x7f.1 0.0.0.0 10.1.2.3 172.31.0.1 192.168.0.1 169.254.0.9 100.64.0.1 224.0.0.1
    255.255.255.255 [::] [::1] [fe80::1] [fd00::1] [ff02::1] [::ffff:127.0.0.1] [::ffff:a00:1] [::10.0.0.1]
    [64:ff9b::10.0.0.1] [64:ff9b:1::1] [2002:a00:1::] [2001::1] inner.test mapped.test`.split(/\s+/),
  )('refuses %s, also as a redirect', async (host) => {
    expect(await outcome(check({ acceptUnchecked: true }), `http://${host}/`)).toBe('privateAddress');
    expect(asked).toEqual([]);
    expect(await outcome(check(), `http://site.test/?to=http://${host}/`)).toBe('privateAddress');
    expect(asked).toEqual([`${PUBLIC} 80`]);
  });

  test.each([PUBLIC, '172.32.0.1', `[::ffff:${PUBLIC}]`, `[64:ff9b::${PUBLIC}]`, '[2606:2800::1]'])(
    '%s is public',
    async (host) => expect(await outcome(check(), `http://${host}/`)).toBe('ok'),
  );

  test('allowPrivate lets all through, or some', async () => {
    expect(await outcome(check({ allowPrivate: true }), 'http://inner.test/')).toBe('ok');
    const some = check({ allowPrivate: (address) => address === '10.0.0.7' });
    expect(await outcome(some, 'http://inner.test/')).toBe('ok');
    expect(await outcome(some, 'http://10.0.0.8/')).toBe('privateAddress');
  });

  test('gives up at the time-out', async () => {
    expect(await outcome(check({ timeout: 20 }), 'http://site.test/hang')).toBe('socketError');
  });

  test('state.signal cancels, and closes the connection', async () => {
    const controller = new AbortController();
    const [closed, close] = latch();
    onHang = (socket) => socket.on('close', close) && controller.abort('stop');
    await expect(check().validateAsync('http://site.test/hang', { signal: controller.signal })).rejects.toBe(
      'stop',
    );
    await closed;
  });
});
