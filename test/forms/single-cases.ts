// Random fields of one value: each built-in validator with its options, and the values that it gives.
import fc from 'fast-check';
import * as f from '../../src/index.js';
import * as national from '../../src/validators/national/index.js';
import { validators } from '../support/validators.js';

const one = fc.constantFrom;

/** A part of a schema. `plainly` gives a value in a form that the law's exceptions do not show in. */
export const part = (label, validator, values, plainly = (value) => value) => ({
  validator,
  values,
  plainly,
  [fc.toStringMethod]: () => label,
});

const text = fc.string({ unit: one('a', 'é', ' ', '\n', '<', '&amp;', '"', '😀', '\t', 'ש', '{id}') });
const filled = text.filter((each) => each.trim());
const digits = fc.stringMatching(/^-?[1-9]\d{0,6}\.\d{0,3}[1-9]$/);
const day = fc.integer({ min: -25_000, max: 40_000 }).map((count) => new Date(count * 86_400_000));
const instant = fc.oneof(
  fc.nat().map((n) => new Date(n * 997)),
  fc.nat(30_000_000).map((minutes) => new Date(minutes * 60_000)),
  // In Berlin, this hour is there twice.
  one(new Date('2024-10-27T00:30Z'), new Date('2024-10-27T01:30Z')),
);
const time = fc.record(
  { hour: fc.nat(23), minute: fc.nat(59), second: one(0, 7), millisecond: one(340, 1) },
  { requiredKeys: ['hour', 'minute', 'second'], noNullPrototype: true },
);
const upload = fc
  .tuple(fc.uint8Array(), one('a.txt', 'ä "b".png', '<i>.pdf'))
  .map(([bytes, name]) => new File([bytes], name, { type: 'text/plain' }));
const sample = (name) => validators[name][1];

const FEW = ['a', 'R&D', 'two\nlines', 2, ' spaced '];
const MANY = [...FEW, 0, false, 'x', 'X'];
const IN_TEXT = ['text', 'textarea', 'hidden', 'search'];
const AS_NUMBER = [...IN_TEXT, 'number', 'range'];
const AS_CHOICE = ['radio', 'select', 'hidden'];
const LOCAL = [{}, { localized: true }];
const withLocal = (...options) => options.flatMap((own) => LOCAL.map((local) => ({ ...own, ...local })));

/** The name, the first argument if it takes one, the options, the values, and the controls that may be asked for. */
const KINDS = [
  ['string', [], [{}, { max: 12 }, { min: 2 }, { strip: true }], text, [...IN_TEXT, 'tel']],
  ['string', [], [{}], one('#00ff00', '#ABCDEF', 'red'), ['color']],
  ['regex', [/^[a-c\-[(]+$/], [{}, { strip: true }], one('a', 'b-[(')],
  ['regex', [/b|^a$/i], [{}], one('A', 'xBx', 'x\nb')],
  ['plainText', [], [{}], sample('plainText')],
  ['byteString', [], [{}, { max: 30 }], filled.map((each) => new TextEncoder().encode(each))],
  ['email', [], [{}], fc.oneof(fc.emailAddress(), one('jörg@münchen.example'))],
  ['url', [], [{}, { requireTld: false }], sample('url')],
  ['ipAddress', [], [{}, { ipv6: true }], sample('ipAddress')],
  ['cidr', [], [{}], sample('cidr')],
  ['macAddress', [], [{ addColons: true }], sample('macAddress')],
  ['uuid', [], [{}], fc.uuid()],
  [
    'int',
    [],
    withLocal({}, { min: -5, max: 500 }, { min: 0.5 }),
    fc.oneof(fc.nat(200), fc.maxSafeInteger()),
    AS_NUMBER,
  ],
  ['number', [], withLocal({}, { min: 0.25 }), fc.oneof(digits.map(Number), sample('number')), AS_NUMBER],
  ['decimal', [], withLocal({}, { min: '0.5' }), fc.oneof(digits, one('1.125')), AS_NUMBER],
  ['decimal', [], withLocal({ places: 2 }, { places: 2, min: '0.005' }), sample('decimal'), AS_NUMBER],
  ['bigint', [], withLocal({}, { min: 1n }), fc.oneof(fc.bigInt(), fc.bigInt(0n, 99n)), AS_NUMBER],
  [
    'dateConverter',
    [],
    withLocal({}, { monthStyle: 'dmy' }, { monthStyle: 'iso' }),
    day,
    [...IN_TEXT, 'date'],
  ],
  ['dateConverter', [], [{ minYear: 1 }], one(new Date('0099-01-31'), new Date('9999-12-31'))],
  [
    'dateConverter',
    [],
    withLocal({ acceptDay: false }),
    sample('dateConverter, of a month'),
    ['text', 'month'],
  ],
  ['dateParts', [], [{}], day, ['text', 'date', 'hidden']],
  [
    'timeConverter',
    [],
    withLocal({}, { useAmpm: true }, { useSeconds: true }, { useSeconds: false }),
    time,
    ['text', 'time'],
  ],
  [
    'dateTimeConverter',
    [],
    withLocal({}, { timeZone: 'Europe/Berlin' }, { timeZone: ({ zone = 'UTC' }) => zone }),
    instant,
    ['text', 'hidden', 'datetime-local'],
  ],
  ['bool', [], [{}], fc.boolean(), [...AS_CHOICE, 'checkbox']],
  ['accepted', [], [{}], one(true), AS_CHOICE],
  [
    'stringBool',
    [],
    [{}, { trueValues: ['ja'], falseValues: ['nein'] }],
    fc.boolean(),
    [...AS_CHOICE, 'checkbox'],
  ],
  ['oneOf', [FEW], [{}, { labels: { a: '<A>' } }], one(...FEW), [...AS_CHOICE, 'text']],
  ['oneOf', [MANY], [{}], one(...MANY), AS_CHOICE],
  ['oneOf', [[new Date(0), new Date(5)]], [{}], sample('oneOf, of dates')],
  ['oneOf', [FEW], [{ testValueList: true }], fc.subarray(FEW, { minLength: 2 }), ['select', 'checkbox']],
  [
    'dictConverter',
    [{ a: 0, b: false, 1: 'x', o: { deep: 1 } }],
    [{}],
    one(0, false, 'x', { deep: 1 }),
    AS_CHOICE,
  ],
  ['indexListConverter', [['a', 0]], [{}], one('a', 0), AS_CHOICE],
  ['set', [], [{}], fc.array(filled, { maxLength: 3 }), ['hidden']],
  ['constant', [7], [{}], one(7)],
  ['constant', [{ fixed: true }], [{}], one({ fixed: true })],
  ['maxLength', [9], [{}], filled],
  ['minLength', [2], [{}], filled],
  ['notEmpty', [], [{}], filled],
  ['empty', [], [{}], one(null)],
  ['confirmType', [], [{ type: String }], filled],
  [
    'wrapper',
    [],
    [{ convertToValue: JSON.parse, convertFromValue: JSON.stringify }],
    fc.oneof(filled, fc.nat()),
  ],
  ['file', [], [{}, { accept: 'text/*', maxSize: 100 }], upload, []],
  ['fileUploadKeeper', [], [{}], upload, []],
  ['country', [], [{}, { showName: true }], sample('country'), ['text', 'select']],
  ['language', [], [{}, { showName: true }], sample('language'), ['text', 'select']],
  ['usState', [], [{}, { showName: true }], sample('usState'), ['text', 'select']],
  ['postalCode', ['GB'], [{}], sample('postalCode')],
  ['phoneNumber', [], [{}], sample('phoneNumber')],
];

export const KIND_NAMES = new Set(KINDS.map(([name]) => name));

const isSame = (a, b) => fc.stringify(a) === fc.stringify(b);

/** Whether a validator gives a value for what it writes of it. */
function gives(validator, value) {
  if (value instanceof File) return true;
  try {
    return isSame(validator.toValue(validator.fromValue(value)), value);
  } catch {
    return false;
  }
}

/** The part with those of the values that its validator gives, and what it gives for a blank. */
function giving(label, make, candidates, seed) {
  const loose = make({});
  const blank = loose.validate('');
  const given = fc.sample(candidates, { seed, numRuns: 12 }).filter((value) => gives(loose, value));
  const values = [...given, ...(blank.ok ? [blank.value, blank.value] : [])];
  return values.length ? part(label, loose, one(...values)) : undefined;
}

const builtIn = fc
  .tuple(one(...KINDS), fc.nat(), fc.nat(), fc.nat(9), fc.nat())
  .map(([[name, args, options, values, controls = IN_TEXT], optionsAt, controlAt, commonAt, seed]) => {
    const [example] = fc.sample(values, { seed, numRuns: 1 });
    const defaults = example instanceof File ? [] : [{ ifMissing: example }, { ifEmpty: example }];
    const common = [{ notEmpty: true }, { notEmpty: true }, { ifEmpty: null }, ...defaults][commonAt];
    const control = controls[controlAt % (controls.length * 2 + 1)];
    const all = { ...options[optionsAt % options.length], ...common, ...(control && { control }) };
    const make = () => (f[name] ?? national[name])(...args, all);
    const label = `${name}(${[...args, all].map((each) => fc.stringify(each))})`;
    // A default that its own validator refuses is no value that a form could send.
    return 'ifMissing' in all && !gives(make(), example) ? undefined : giving(label, make, values, seed);
  });

const COMPOSED = [
  [() => f.pipe(f.email(), f.maxLength(30)), sample('email')],
  [() => f.pipe(f.string({ strip: true }), f.int({ min: 1 })), fc.nat(99)],
  [() => f.pipe(f.int(), f.oneOf([1, 2, 3000])), one(1, 2, 3000)],
  [() => f.pipe(f.int({ localized: true }), f.oneOf([1, 2000, 30_000])), one(1, 2000, 30_000)],
  [() => f.pipe(f.dateConverter(), f.oneOf([new Date(0)])), one(new Date(0))],
  [() => f.pipe(f.dateConverter(), f.dateValidator({ earliestDate: new Date(0) })), day],
  [() => f.pipe(f.dateParts(), f.dateValidator({ earliestDate: new Date(0) })), day],
  [() => f.pipe(f.dateTimeConverter(), f.dateValidator({ earliestDate: new Date(1000) })), instant],
  [() => f.pipe(f.bool(), f.check(Boolean)), one(true)],
  [() => f.firstOf(f.int(), f.email()), fc.oneof(fc.nat(), sample('email'))],
  [() => f.firstOf(f.int({ min: 9 }), f.number({ max: 3 })), one(10, 2.5)],
  [() => f.firstOf(f.oneOf(['a', 'b']), f.oneOf([1, 2])), one('a', 2)],
  [() => f.firstOf(f.oneOf(['all']), f.dateConverter()), fc.oneof(day, one('all'))],
  [() => f.firstOf(f.dateConverter(), f.timeConverter()), fc.oneof(day, time)],
  [() => f.firstOf(f.int(), f.constant('all')), one(5, 'all')],
  [() => f.firstOf(f.dateParts(), f.dateConverter()), day],
  [() => f.lazy(() => f.int({ min: 1, ifEmpty: 0 })), fc.nat(3)],
];

const composed = fc
  .tuple(one(...COMPOSED), fc.nat())
  .map(([[make, values], seed]) => giving(String(make).replace(/\s+/g, ' '), make, values, seed));

export const single = fc.oneof({ weight: 4, arbitrary: builtIn }, composed).filter(Boolean);

const inOrder = (list) => [...list].sort((a, b) => FEW.indexOf(a) - FEW.indexOf(b));

/** Fields that send nothing while they are blank. */
export const ticks = one(
  part('bool()', f.bool(), fc.boolean()),
  part('bool({ifMissing: true})', f.bool({ ifMissing: true }), fc.boolean()),
  part('required radios', f.oneOf(FEW, { notEmpty: true }), one(...FEW)),
  ...[{}, { ifMissing: ['a'] }, { control: 'select' }, { convertToList: false }, { control: 'hidden' }].map(
    (options) =>
      part(
        `boxes(${fc.stringify(options)})`,
        f.forEach(f.oneOf(FEW), options),
        fc.shuffledSubarray(FEW),
        inOrder,
      ),
  ),
);
