import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Markup } from '../../src/index.js';
import { formTokens } from '../../src/server/signing/form-tokens.js';
import { signedString } from '../../src/server/signing/signed-string.js';
import { code } from '../support/outcome.js';
import { holds } from '../support/property.js';

// Version 1 of the stored formats. These must verify in every release.
const SECRET = 'a fixed secret';
const STORED = {
  string: '1.WyJab8OrIDQyIiwxNzAwMDAwMDAwMDAwXQ.3WauZp6fnWcCO6uM6qWBu8bflWOA5qeNXkqgPmOCjaA',
  browser: 'AAAAAAAAAAAAAAAAAAAAAA',
  xsrf: '1.WyJub25jZSJd.00pQJhCVtU9_WZ6l9SOhTBLJeJvDFqp2zyCv_ZlRXW0',
  resubmission: '1.WzE3MDAwMDAwMDAwMDAsImZpcnN0Il0.MBSOXRBiBwlkzcVEMTJC3ywGk3xoGjAOi0Oqy1y0SRo',
  spent: '1.WzAsW1sxNzAwMDAwMDAwMDAwLCJmaXJzdCJdXV0.zb_5lJIWcQmaJHPdIIJAhnPjWg7-BP_mYpn0ZZtxw64',
};

describe('signedString', () => {
  const signed = signedString(SECRET);

  test('reads and writes the stored format', () => {
    expect(signed.toValue(STORED.string)).toBe('Zoë 42');
    expect(signed.toValue(` ${STORED.string}\r\n`)).toBe('Zoë 42');
    expect(signed.with({ now: () => new Date(1_700_000_000_000) }).fromValue('Zoë 42')).toBe(STORED.string);
  });

  test('property: any text comes back, lone surrogates too', () => {
    const text = fc.array(fc.nat(0xffff), { minLength: 1 }).map((units) => String.fromCharCode(...units));
    holds([text], (value) => signed.toValue(signed.fromValue(value)) === value);
  });

  test('no character can be changed', () => {
    for (let at = 0; at < STORED.string.length; at++) {
      for (const other of ['A', 'B', 'é'].filter((other) => other !== STORED.string[at])) {
        const changed = STORED.string.slice(0, at) + other + STORED.string.slice(at + 1);
        expect(code(signed, changed)).toMatch(/^(malformed|badsig)$/);
      }
    }
  });

  test('names what is wrong', () => {
    expect(code(signed, 'plain')).toBe('malformed');
    expect(code(signed, 'x'.repeat(1e7))).toBe('malformed');
    expect(code(signed, 5)).toBe('badType');
    expect(code(signedString('other'), STORED.string)).toBe('badsig');
    expect(code(signed.with({ purpose: 'reset' }), STORED.string)).toBe('badsig');
    expect(code(signed, STORED.xsrf)).toBe('badsig');
    expect(signed.toValue('')).toBe(null);
  });

  test('the first key signs, and all verify', () => {
    const rotated = signedString([Buffer.from('new'), SECRET]);
    expect(rotated.toValue(STORED.string)).toBe('Zoë 42');
    expect(signedString('new').toValue(rotated.fromValue('a'))).toBe('a');
  });

  test('expires after maxAge seconds', () => {
    const after = (ms) => signedString(SECRET, { maxAge: 60, now: () => new Date(1_700_000_000_000 + ms) });
    expect(code(after(60_000), STORED.string)).toBe(undefined);
    expect(code(after(60_001), STORED.string)).toBe('expired');
  });

  test.each([[undefined], [''], [[]], [['a', '']], [{ secret: 'a' }]])('%j is no secret', (secret) => {
    expect(() => signedString(secret)).toThrow(/expected a secret/);
    expect(() => formTokens(secret)).toThrow(/expected a secret/);
  });
});

describe('formTokens', () => {
  const tokens = formTokens(SECRET);
  const from = (cookie, url = 'http://localhost/', headers = {}) =>
    new Request(url, { headers: { cookie, ...headers } });

  function browser() {
    const jar = new Map();
    const request = () => from([...jar.values()].join('; '));
    const keep = (cookie) => cookie && jar.set(cookie.split('=')[0], cookie.split(';')[0]);
    return {
      jar,
      open() {
        const { values, cookie } = tokens.issue(request());
        keep(cookie);
        return new URLSearchParams(values);
      },
      submit(form) {
        const problem = tokens.check(request(), form);
        if (!problem) keep(tokens.spend(request(), form));
        return problem;
      },
    };
  }

  test('reads the stored format', () => {
    const form = new URLSearchParams({ _x: STORED.xsrf, _c: STORED.resubmission });
    expect(tokens.check(from(`a=b; _x=${STORED.browser}`), form)).toBe(undefined);
    expect(tokens.check(from(`_x=${STORED.browser}; _c=${STORED.spent}`), form)).toBe('resubmitted');
  });

  test('gives hidden fields, and one cookie for all the forms of a page', () => {
    const request = from('');
    const [first, second] = [tokens.issue(request), tokens.issue(request)];
    expect(first.xsrf).toEqual(new Markup(`<input type="hidden" name="_x" value="${first.values._x}" />`));
    expect(first.cookie).toMatch(/^_x=[\w-]{22}; Path=\/; HttpOnly; SameSite=Lax$/);
    expect(second.cookie).toBe(first.cookie);
    expect(second.values._x).not.toBe(first.values._x);
  });

  test('the cookie is Secure over HTTPS, behind a proxy too', () => {
    const secure = /^__Host-_x=.*; Secure$/;
    expect(tokens.issue(from('', 'https://localhost/')).cookie).toMatch(secure);
    expect(tokens.issue(from('', undefined, { 'x-forwarded-proto': 'https' })).cookie).toMatch(secure);
    expect(formTokens(SECRET, { secure: true }).issue(from('')).cookie).toMatch(secure);
    const form = new URLSearchParams({ _x: STORED.xsrf });
    expect(tokens.check(from(`_x=${STORED.browser}`, 'https://localhost/'), form)).toBe('badToken');
  });

  test('a token works only in its own browser, and for its own use', () => {
    const [ada, bob] = [browser(), browser()];
    const form = ada.open();
    expect(bob.submit(form)).toBe('badToken');
    bob.open();
    expect(bob.submit(form)).toBe('badToken');
    expect(ada.submit(new URLSearchParams())).toBe('badToken');
    expect(ada.submit(new URLSearchParams({ _x: form.get('_c') }))).toBe('badToken');
    expect(ada.submit(new URLSearchParams({ _x: form.get('_x'), _c: 'x' }))).toBe('badToken');
  });

  test('the XSRF token may be a header', () => {
    const request = from(`_x=${STORED.browser}`, undefined, { 'x-xsrf-token': STORED.xsrf });
    expect(tokens.check(request, new URLSearchParams())).toBe(undefined);
  });

  test('each tab can be sent once, in any order', () => {
    const ada = browser();
    const [a, b, c] = [ada.open(), ada.open(), ada.open()];
    expect([b, a, c].map(ada.submit)).toEqual([undefined, undefined, undefined]);
    expect([a, b, c].map(ada.submit)).toEqual(['resubmitted', 'resubmitted', 'resubmitted']);
  });

  test('the cookie stays small, and a token that it has forgotten stays spent', () => {
    const ada = browser();
    const forms = Array.from({ length: 100 }, () => {
      const form = ada.open();
      expect(ada.submit(form)).toBe(undefined);
      return form;
    });
    expect(forms.map(ada.submit)).not.toContain(undefined);
    expect(ada.jar.get('_c').length).toBeLessThan(1000);
  });
});
