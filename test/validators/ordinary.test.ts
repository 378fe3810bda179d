// Each validator has a quick first step for its ordinary spelling. An invisible mark before the text keeps it
// from that step, and so gives the answer of the general reader.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { toAscii } from '../../src/i18n/ascii.js';
import * as f from '../../src/index.js';
import { country, language } from '../../src/validators/national/index.js';
import { code } from '../support/outcome.js';
import { holds } from '../support/property.js';

const one = (...items) => fc.constantFrom(...items);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const mostly = (usual, ...rare) => fc.oneof({ arbitrary: usual, weight: 8 }, one(...rare));
const several = (item, separator, minLength, maxLength = minLength) =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(separator));
const pair = (max) => fc.nat(max).map((value) => String(value).padStart(2, '0'));
const hex = (length) => several(one(...'0149abcf'), '', length);

const digits = joined(
  one('', '', '-', '+'),
  one('0', '00', '7', '25', '250', '9007199254740993'),
  one('', '', '.', '.0', '.5', '.10', '.000', '.001', '.125', 'e3'),
);
const month = joined(
  one('0099', '1899', '1900', '2000', '2023', '2024', '2100', '9999'),
  '-',
  mostly(pair(13), '02'),
);
const date = joined(month, '-', fc.oneof(pair(32), one('28', '29', '30', '31')));
const inDigits = joined(
  pair(14),
  one('/', '.', '-'),
  pair(32),
  one('/', '.'),
  one('1899', '1999', '2024', '12'),
);
const time = joined(
  pair(24),
  ':',
  pair(60),
  fc.oneof(one(''), joined(':', pair(60), one('', '', '.000', '.125', '.5'))),
);
const dateTime = joined(
  fc.oneof(date, one('2024-03-31', '2024-10-27')),
  'T',
  fc.oneof(time, one('02:30')),
  one('', 'Z', '+05:30', '-08:00', '-00:00', '+24:00'),
);
const label = mostly(one('a', 'example', 'a-b', '1'), '', '-a', 'a-', 'xn--a', 'A', 'a'.repeat(64));
const host = joined(several(label, '.', 1, 3), mostly(one('.com'), '', '.1', '.c', '.com.'));
const url = joined(
  mostly(one('http://', 'https://'), 'HTTP://', 'ftp://'),
  host,
  one('', '', ':80', ':0', ':99999'),
  one('', '/', '?', '#'),
  fc.oneof(one(''), fc.string({ maxLength: 4 })),
);
const email = joined(several(mostly(one('ada', 'a+b', '_', '-'), '', 'a'.repeat(64)), '.', 1, 2), '@', host);
const ipv4 = several(mostly(fc.nat(260).map(String), '01', ''), '.', 4);
const groups = (min, max) => several(mostly(one('0', 'db8', '2001'), '', '12345', 'F'), ':', min, max);
const ipv6 = fc.oneof(groups(7, 9), joined(groups(0, 5), '::', groups(0, 4)));
const uuid = joined(hex(8), '-', hex(4), '-', hex(4), '-', hex(4), '-', mostly(hex(12), 'ABCDEF012345', 'g'));
const mac = several(mostly(hex(2), 'AF', 'Z0', '0'), ':', 6);
const letters = several(one(...'ABDEGRUSdeu'), '', 2);

const CASES = [
  ['int', f.int({ min: -25 }), digits],
  ['number', f.number(), digits],
  ['decimal', f.decimal(), digits],
  ['money', f.decimal({ places: 2, min: 0, max: '25.1' }), digits],
  ['bigint', f.bigint({ max: 9007199254740992n }), digits],
  ['date', f.dateConverter(), date],
  ['date from 2000', f.dateConverter({ minYear: 2000, localized: true }), date],
  ['date in digits', f.dateConverter(), inDigits],
  ['date with the day first', f.dateConverter({ monthStyle: 'dmy', minYear: 2000 }), inDigits],
  ['month', f.dateConverter({ acceptDay: false }), month],
  ['time', f.timeConverter(), time],
  ['time with seconds', f.timeConverter({ useSeconds: true }), time],
  ['time without seconds', f.timeConverter({ useSeconds: false }), time],
  ['date and time', f.dateTimeConverter(), dateTime],
  ['date and time in Berlin', f.dateTimeConverter({ timeZone: 'Europe/Berlin' }), dateTime],
  ['email', f.email(), email],
  ['url', f.url(), url],
  ['uuid', f.uuid(), uuid],
  ['uuid 4', f.uuid({ version: 4 }), uuid],
  ['macAddress', f.macAddress(), mac],
  ['macAddress with colons', f.macAddress({ addColons: true }), mac],
  ['ipAddress', f.ipAddress(), fc.oneof(ipv4, ipv6)],
  ['IPv6', f.ipAddress({ ipv6: true }), ipv6],
  ['cidr', f.cidr(), joined(ipv4, one('', '/7', '/8', '/024', '/32', '/33', '/'))],
  ['country', country(), letters],
  ['language', language(), letters],
];

describe.each(CASES)('%s', (_, validator, texts) => {
  test('property: the first step and the general reader agree', () => {
    const strict = validator.with({ strict: true });
    const { pattern = '' } = f.toJsonSchema(strict.with({ notEmpty: true }));
    let valid = 0;
    holds(
      [texts.map((text) => text.trim())],
      (text) => {
        const general = validator.validate(`\u200e${text}`);
        expect(validator.validate(text)).toEqual(general);
        valid += Number(general.ok);
        const inJson = strict.validate(text);
        // JSON may have early years, and `1.000` is never a thousand there.
        if (!inJson.ok || /^(0099|1899)|\.000$/.test(text)) return;
        expect(inJson).toEqual(general);
        expect(text).toMatch(new RegExp(pattern));
      },
      1500,
    );
    expect(valid).toBeGreaterThan(0);
  });
});

test('a time on the 24-hour clock lacks a required am or pm, except in JSON', () => {
  expect(code(f.timeConverter({ useAmpm: true }), '14:30')).toBe('noAMPM');
  expect(code(f.timeConverter({ useAmpm: true, strict: true }), '14:30')).toBeUndefined();
});

test.each([[f.email], [f.ipAddress], [f.cidr]])('row %# still checks a value when asked', (make) => {
  expect(make().fromValue('x')).toBe('x');
  expect(() => make({ acceptValue: false }).fromValue('x')).toThrow();
});

test('property: toAscii leaves alone only what it would not change', () => {
  holds([fc.string({ unit: one(...' \t\na1~\u00a0') })], (text) =>
    expect(toAscii(text)).toBe(toAscii(`\u200e${text}`)),
  );
});

test('property: a number in plain digits rounds as `Number` does', () => {
  const run = (min) => several(one(...'0123456789'), '', min, 17);
  holds(
    [fc.oneof(run(1), joined(run(1), '.', run(0)))],
    (text) => expect(f.number().toValue(text)).toBe(Number(text)),
    5000,
  );
});
