import fc from 'fast-check';
import * as f from '../../src/index.js';
import * as national from '../../src/validators/national/index.js';

const text = fc.string({ unit: 'binary', minLength: 1 });
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const matching = (pattern) => fc.stringMatching(pattern);
const codeOf = (choices) => fc.constantFrom(...choices.map(([code]) => code));
const upload = fc.tuple(fc.uint8Array(), text).map(([bytes, name]) => new File([bytes], name));

const day = fc.nat(40_000).map((count) => new Date(count * 86_400_000));
const time = fc.record(
  { hour: fc.nat(23), minute: fc.nat(59), second: fc.nat(59), millisecond: fc.integer({ min: 1, max: 999 }) },
  { requiredKeys: ['hour', 'minute', 'second'], noNullPrototype: true },
);

/** Each validator of a single value, with values that it can give. */
export const validators = {
  string: [f.string(), fc.string({ unit: 'binary' })],
  int: [f.int(), fc.maxSafeInteger()],
  'int, localized': [f.int({ localized: true }), fc.maxSafeInteger()],
  number: [f.number(), finite],
  'number, localized': [f.number({ localized: true }), finite],
  bool: [f.bool(), fc.boolean()],
  stringBool: [f.stringBool(), fc.option(fc.boolean())],
  oneOf: [f.oneOf([0, 'a', false, 2n]), fc.constantFrom(0, 'a', false, 2n, null)],
  'oneOf, of lists': [f.oneOf([0, 1], { testValueList: true }), fc.array(fc.nat(1), { minLength: 1 })],
  regex: [f.regex(/^a+$/), matching(/^a+$/)],
  plainText: [f.plainText(), matching(/^[\w-]+$/)],
  email: [f.email(), fc.emailAddress()],
  byteString: [f.byteString(), text.map((value) => new TextEncoder().encode(value))],
  'byteString, latin1': [f.byteString({ encoding: 'latin1' }), fc.uint8Array()],
  set: [f.set(), fc.array(text)],
  'set, useSet': [f.set({ useSet: true }), fc.array(text).map((list) => new Set(list))],
  confirmType: [f.confirmType({ subclass: [Number, String] }), fc.oneof(finite, fc.string())],
  wrapper: [
    f.wrapper({ convertToValue: JSON.parse, convertFromValue: JSON.stringify }),
    fc.oneof(text, finite),
  ],
  constant: [f.constant(7), fc.constant(7)],
  stripField: [f.stripField('a'), fc.tuple(text, fc.record({ b: text }, { noNullPrototype: true }))],
  dictConverter: [f.dictConverter({ a: 0, b: false, 1: 'x' }), fc.constantFrom(0, false, 'x')],
  indexListConverter: [f.indexListConverter(['a', 0]), fc.constantFrom('a', 0)],
  maxLength: [f.maxLength(20), fc.string({ minLength: 1, maxLength: 20 })],
  minLength: [f.minLength(2), fc.array(text, { minLength: 2 })],
  notEmpty: [f.notEmpty(), fc.oneof(text, finite, fc.boolean())],
  empty: [f.empty(), fc.constant(null)],
  url: [f.url(), matching(/^https?:\/\/[a-z]{1,9}\.example(\/[\w?=]*(#\w*)?)?$/)],
  ipAddress: [f.ipAddress({ ipv6: true }), fc.oneof(fc.ipV4(), fc.ipV6())],
  cidr: [f.cidr(), fc.ipV4().map((address) => `${address}/24`)],
  macAddress: [f.macAddress({ addColons: true }), matching(/^[\da-f]{2}(:[\da-f]{2}){5}$/)],
  uuid: [f.uuid(), fc.uuid()],
  file: [f.file({ accept: '*/*' }), upload],
  fileUploadKeeper: [f.fileUploadKeeper(), fc.option(upload)],
  country: [national.country({ showName: true }), codeOf(national.countryChoices())],
  language: [national.language({ showName: true }), codeOf(national.languageChoices())],
  usState: [national.usState({ showName: true }), codeOf(national.usStateChoices())],
  postalCode: [national.postalCode('GB'), matching(/^[A-Z]{1,2}\d{1,2} \d[A-Z]{2}$/)],
  accepted: [f.accepted(), fc.constant(true)],
  bigint: [f.bigint(), fc.bigInt()],
  decimal: [f.decimal({ places: 2 }), matching(/^-?[1-9]\d{0,20}\.\d\d$/)],
  'decimal, localized': [f.decimal({ localized: true }), matching(/^[1-9]\d{0,6}\.\d{0,3}[1-9]$/)],
  dateConverter: [f.dateConverter({ monthStyle: 'dmy' }), day],
  'dateConverter, of a month': [
    f.dateConverter({ acceptDay: false }),
    fc.nat(1000).map((month) => new Date(Date.UTC(1970, month))),
  ],
  dateParts: [f.dateParts(), fc.option(day)],
  dateTimeConverter: [
    f.dateTimeConverter({ timeZone: 'Europe/Berlin' }),
    fc.nat().map((n) => new Date(n * 997)),
  ],
  dateValidator: [f.pipe(f.dateConverter(), f.dateValidator({ earliestDate: new Date(0) })), day],
  timeConverter: [f.timeConverter({ useAmpm: true }), time],
  'oneOf, of dates': [f.oneOf([new Date(0), new Date(5)]), fc.constantFrom(new Date(0), new Date(5))],
  'dictConverter, of a Map': [
    f.dictConverter(
      new Map([
        [1, 'a'],
        [2n, 'b'],
      ]),
    ),
    fc.constantFrom('a', 'b'),
  ],
  phoneNumber: [national.phoneNumber(), matching(/^\+120255501\d\d$/)],
};
