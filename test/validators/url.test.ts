import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { url } from '../../src/index.js';
import { code, message } from '../support/outcome.js';
import { holds } from '../support/property.js';

test.each([
  'http://hahaha.ha/bar.html',
  'https://test.com',
  'http://xn--m7r7ml7t24h.com',
  'http://xn--c1aay4a.xn--p1ai',
  'http://foo.com/test?bar=baz&fleem=morx',
  'http://foo.com/login?came_from=http%3A%2F%2Ffoo.com%2Ftest',
  'http://foo.com:8000/test.html',
  'http://example.com?q=1',
  'https://example.com#top',
  'https://Example.COM/Path',
  'https://user:secret@example.com/',
  'https://example.com/@ada?a[]=1',
  'http://192.0.2.7/x',
  'http://[2001:db8::1]:8080/',
])('keeps %s', (address) => expect(url().toValue(address)).toBe(address));

test.each([
  ['foo.com', 'http://foo.com'],
  ['foo.com:8080/x', 'http://foo.com:8080/x'],
  ['foo.com/a:b', 'http://foo.com/a:b'],
  ['\u00a0HTTPS://example.com/ \n', 'https://example.com/'],
  ['http://гугл.рф', 'http://xn--c1aay4a.xn--p1ai'],
  ['ГУГЛ.РФ:81', 'http://xn--c1aay4a.xn--p1ai:81'],
  ['mu\u0308nchen.example', 'http://xn--mnchen-3ya.example'],
  ['ｅｘａｍｐｌｅ。com', 'http://example.com'],
  ['οδοΣ.gr', `http://${new URL('http://οδοΣ.gr').host}`],
  ['https://example.org/wiki/Köln?f=a|b#😀', 'https://example.org/wiki/K%C3%B6ln?f=a%7Cb#%F0%9F%98%80'],
])('reads %j', (typed, address) => expect(url().toValue(typed)).toBe(address));

test.each([
  'http://foo.com/something\\nelse',
  'http://foo.com/some\nthing',
  'http://test..com',
  'http://exa mple.com/',
  'http://example.com/a b',
  'http://example.com/"><b>',
  'http://example.com/\ud800',
  'http://example.com:99999/',
  'http://example.com:x/',
  'http://example.com\\@example.org',
  'http://example.com／.example.org',
  'http://-a.com',
  'http://shop-.example/',
  'http://ü-.example/',
  'http://xn----dha.example/',
  'http://.',
  '[ü@a',
  'http://[ü＠a',
  'https://[@example.org/',
  'https://a%zz@example.org/',
  'http://example.5',
  'http://1.2.3',
  'http://010.0.0.1',
  'http://256.0.0.1',
  'http://[1::2::3]',
  'http://',
  'http:example.com',
  `http://${'a'.repeat(64)}.com`,
  `http://${'a.'.repeat(130)}com`,
  'javascript:alert(1)',
  'data:text/html,x',
  'ftp://example.com/',
  'mailto:ada@example.com',
  'ada@example.com',
])('refuses %j', (typed) => expect(code(url(), typed)).toBe('badURL'));

test('addHttp is on, unless strict', () => {
  expect(code(url({ addHttp: false }), 'google.com')).toBe('noScheme');
  expect(code(url({ strict: true }), 'google.com')).toBe('noScheme');
  expect(url({ strict: true, addHttp: true }).toValue('google.com')).toBe('http://google.com');
});

test('requireTld', () => {
  expect(code(url(), 'http://test')).toBe('noTLD');
  expect(message(url(), 'test')).toBe('Please enter a full domain name, such as test.com');
  expect(url({ requireTld: false }).toValue('localhost:3000')).toBe('http://localhost:3000');
  expect(url({ requireTld: false }).toValue('http://web-1')).toBe('http://web-1');
});

test('allowIdna', () => {
  expect(code(url({ allowIdna: false }), 'http://гугл.рф')).toBe('badURL');
  expect(code(url({ allowIdna: false }), 'http://xn--c1aay4a.xn--p1ai')).toBeUndefined();
});

test('property: what it gives is ASCII, a web address to a browser, and its own value', () => {
  const pieces = ['http://', 'a', 'ü', '.com', '.', '/', ':', '@', '80', '?', '#', '[', ']', '%', '|', 'ß'];
  const typed = fc.oneof(
    fc.webUrl({ withQueryParameters: true, withFragments: true }),
    fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 }),
  );
  holds([typed], (text) => {
    const result = url().validate(text);
    if (!result.ok) return;
    expect(result.value).toMatch(/^[!-~]+$/);
    expect(new URL(result.value).protocol).toMatch(/^https?:$/);
    expect(url().toValue(url().fromValue(result.value))).toBe(result.value);
  });
});
