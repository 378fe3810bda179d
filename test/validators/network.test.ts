import { isIP } from 'node:net';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { cidr, ipAddress, macAddress, uuid } from '../../src/index.js';
import { code, message } from '../support/outcome.js';
import { holds } from '../support/property.js';

test.each([
  ['127.0.0.1', undefined],
  [' 0.0.0.0\n', undefined],
  ['299.0.0.1', 'illegalOctets'],
  ['1.2.3.-4', 'illegalOctets'],
  ['01.2.3.4', 'leadingZeros'],
  ['192.168.0.1/1', 'badFormat'],
  ['asdf', 'badFormat'],
  ['1.2.3', 'badFormat'],
  ['1.2.3.4.5', 'badFormat'],
  ['1.2.3.', 'badFormat'],
  ['1. 2.3.4', 'badFormat'],
  ['1.2.3.0x4', 'badFormat'],
  ['::1', 'badFormat'],
  [5, 'badType'],
])('ipAddress: %j gives %s', (input, wanted) => expect(code(ipAddress(), input)).toBe(wanted));

test('property: ipAddress with ipv6 agrees with Node', () => {
  const pieces = fc.string({
    unit: fc.constantFrom(':', '::', '1', 'fF', '0', '.', '1.2.3.4'),
    minLength: 1,
  });
  holds(
    [fc.oneof(fc.ipV4(), fc.ipV6(), pieces)],
    (text) => ipAddress({ ipv6: true }).validate(text).ok === isIP(text) > 0,
    2000,
  );
});

test.each([
  ['127.0.0.1', {}, undefined],
  ['10.0.0.0/8', {}, undefined],
  ['299.0.0.1', {}, 'illegalOctets'],
  ['010.0.0.0/8', {}, 'leadingZeros'],
  ['192.168.0.1/1', {}, 'illegalBits'],
  ['192.168.0.1/33', { ipv6: true }, 'illegalBits'],
  ['asdf', {}, 'badFormat'],
  ['10.0.0.0/', {}, 'badFormat'],
  ['10.0.0.0/8/8', {}, 'badFormat'],
  ['0.0.0.0/0', { minBits: 0 }, undefined],
  ['2001:db8::/32', {}, 'badFormat'],
  ['2001:db8::/128', { ipv6: true }, undefined],
  ['2001:db8::/129', { ipv6: true }, 'illegalBits'],
])('cidr: %j with %j gives %s', (input, options, wanted) => expect(code(cidr(options), input)).toBe(wanted));

test('cidr names the range of the prefix', () => {
  expect(message(cidr(), '10.0.0.0/7')).toBe('Please put a number from 8 to 32 after the /');
  expect(() => cidr({ minBits: 33 })).toThrow('minBits');
});

test.each([
  'aa:bb:cc:dd:ee:ff',
  'AA-BB-CC-DD-EE-FF',
  'aabb.ccdd.eeff',
  ' aa bb cc dd ee ff ',
  'aabbccddeeff',
])('macAddress reads %j', (input) => {
  expect(macAddress().toValue(input)).toBe('aabbccddeeff');
  expect(macAddress({ addColons: true }).toValue(input)).toBe('aa:bb:cc:dd:ee:ff');
  expect(macAddress({ addColons: true }).fromValue(input)).toBe('aa:bb:cc:dd:ee:ff');
});

test('macAddress says what is wrong', () => {
  expect(macAddress().validate('aa:bb:cc:dd:ee:ff:e').issues).toMatchObject([
    { code: 'badLength', params: { length: 13 } },
  ]);
  expect(macAddress().validate('aa:bb:cc:dd:ee:fx').issues).toMatchObject([
    { code: 'badCharacter', params: { char: 'x' } },
  ]);
});

const ID = '9b2f6c1e-3d4a-4f5b-8c6d-7e8f9a0b1c2d';

test.each([ID.toUpperCase(), ` ${ID} `, `{${ID}}`, `urn:uuid:${ID}`, ID.replaceAll('-', '')])(
  'uuid reads %j',
  (input) => expect(uuid().toValue(input)).toBe(ID),
);

test.each([ID.slice(1), `${ID}0`, ID.replace('9', 'g'), `{${ID}`, ID.replace('-', '')])(
  'uuid refuses %j',
  (input) => expect(code(uuid(), input)).toBe('invalid'),
);

test('uuid of one version, and strict', () => {
  const nil = ID.replace(/\w/g, '0');
  expect([code(uuid(), nil), code(uuid({ version: 4 }), nil)]).toEqual([undefined, 'invalid']);
  expect([code(uuid({ version: 4 }), ID), code(uuid({ version: 7 }), ID)]).toEqual([undefined, 'invalid']);
  expect(code(uuid({ strict: true }), `{${ID}}`)).toBe('invalid');
  expect(() => uuid({ version: 9 })).toThrow('version');
});
