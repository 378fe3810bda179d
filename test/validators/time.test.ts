import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dateTimeConverter, timeConverter } from '../../src/index.js';
import { code, message } from '../support/outcome.js';
import { holds } from '../support/property.js';

const at = (hour, minute, second = 0) => ({ hour, minute, second });

describe('timeConverter', () => {
  test.each([
    ['8:30', at(8, 30)],
    ['20:30', at(20, 30)],
    ['18:00', at(18, 0)],
    ['08:30:15', at(8, 30, 15)],
    ['08:30:15.000', at(8, 30, 15)],
    ['12:02pm', at(12, 2)],
    ['12:02am', at(0, 2)],
    ['1:00PM', at(13, 0)],
    [' 8 : 30\u202fp.m. ', at(20, 30)],
    ['８：３０', at(8, 30)],
    [{ hour: 8, minute: 30 }, at(8, 30)],
  ])('reads %j', (input, time) => expect(timeConverter().toValue(input)).toEqual(time));

  test.each([
    [{}, ['30:00', '24:00', '13:00pm', '0:30am', at(24, 0)], 'badHour'],
    [{}, ['12:-1', '8:60'], 'badMinute'],
    [{}, ['8:30:60'], 'badSecond'],
    [{}, ['x:30', '8:', '8:30:15.1234', '8:1e1', at(1.5, 0), ':'.repeat(10_000_000)], 'badNumber'],
    [{}, ['8', '20'], 'minutesRequired'],
    [{}, ['1:2:3:4'], 'tooManyColon'],
    [{}, [830, {}], 'badType'],
    [{ useAmpm: true }, ['6:00'], 'noAMPM'],
    [{ useAmpm: false }, ['6:00pm'], 'badNumber'],
    [{ useSeconds: true }, ['6:00'], 'secondsRequired'],
    [{ useSeconds: false, preferAmpm: true }, ['18:00:00', at(1, 2, 3)], 'noSeconds'],
    [{ strict: true }, ['8:30', '08:30pm', ' 08:30'], 'badNumber'],
  ])('%j refuses inputs of row %#', (options, inputs, expected) => {
    expect(inputs.map((input) => code(timeConverter(options), input))).toEqual(inputs.map(() => expected));
  });

  test('names the range of hours', () => {
    expect(message(timeConverter(), '30:00')).toBe('Please enter an hour from 0 to 23');
    expect(message(timeConverter(), '13:00pm')).toBe('Please enter an hour from 1 to 12');
  });

  test.each([
    [{}, at(13, 0), '13:00:00'],
    [{}, at(8, 5, 9), '08:05:09'],
    [{ useAmpm: true, useSeconds: false }, at(13, 0), '1:00pm'],
    [{ useAmpm: true, useSeconds: false }, at(0, 0), '12:00am'],
    [{ useAmpm: true, useSeconds: false }, at(12, 0), '12:00pm'],
    [{ preferAmpm: true }, at(18, 0), '6:00:00pm'],
    [{ preferAmpm: true, useSeconds: false }, at(18, 0), '6:00pm'],
    [{ strict: true }, at(18, 0), '18:00:00'],
    [{}, { ...at(8, 30), millisecond: 50 }, '08:30:00.050'],
    [{ preferAmpm: true }, { ...at(18, 30), millisecond: 345 }, '6:30:00.345pm'],
  ])('%j writes %j', (options, time, text) => {
    expect(timeConverter(options).fromValue(time)).toBe(text);
    expect(timeConverter(options).toValue(text)).toEqual(time);
  });

  test('refuses a wrong option', () => expect(() => timeConverter({ useAmpm: 'yes' })).toThrow('useAmpm'));
});

describe('dateTimeConverter', () => {
  const berlin = dateTimeConverter({ timeZone: 'Europe/Berlin' });

  test.each([
    ['2024-07-01T12:00', '2024-07-01T10:00Z'],
    ['2024-01-01 9:00:05', '2024-01-01T08:00:05Z'],
    ['2024-01-01T12:00:00.5', '2024-01-01T11:00:00.500Z'],
    ['2024-01-01T9:00:00.25', '2024-01-01T08:00:00.250Z'],
    ['2024-01-01t12:00:00.123999z', '2024-01-01T12:00:00.123Z'],
    ['2024-01-01T12:00+05:30', '2024-01-01T06:30Z'],
    ['2024-01-01T12:00-0800', '2024-01-01T20:00Z'],
    ['2024-10-27T02:30+01', '2024-10-27T01:30Z'],
    ['2024-03-31T03:00', '2024-03-31T01:00Z'],
    [new Date(5), new Date(5)],
  ])('reads %s', (input, iso) => expect(berlin.toValue(input)).toEqual(new Date(iso)));

  test.each([
    ['2024-01-01', 'badFormat'],
    ['2024-01-01T12:00+25:00', 'badFormat'],
    ['2023-02-29T12:00', 'dayRange'],
    ['2024-01-01T24:00', 'badHour'],
    ['0024-01-01T12:00', 'fourDigitYear'],
    ['2024-03-31T02:30', 'skippedTime'],
    ['2024-10-27T02:30', 'ambiguousTime'],
    [1_700_000_000, 'badType'],
    [new Date(NaN), 'invalidDate'],
  ])('refuses %s', (input, expected) => expect(code(berlin, input)).toBe(expected));

  test.each([
    ['earlier', '00:30', '00:30'],
    ['later', '01:30', '01:30'],
    ['compatible', '01:30', '00:30'],
  ])('settles a change of the clocks as %s', (disambiguation, skipped, repeated) => {
    const converter = berlin.with({ disambiguation });
    expect(converter.toValue('2024-03-31T02:30')).toEqual(new Date(`2024-03-31T${skipped}Z`));
    expect(converter.toValue('2024-10-27T02:30')).toEqual(new Date(`2024-10-27T${repeated}Z`));
  });

  test('knows changes of half an hour and of a whole day', () => {
    expect(code(berlin.with({ timeZone: 'Australia/Lord_Howe' }), '2024-10-06T02:15')).toBe('skippedTime');
    expect(code(berlin.with({ timeZone: 'Pacific/Apia' }), '2011-12-30T12:00')).toBe('skippedTime');
  });

  test('is in UTC unless the option or the state says otherwise', () => {
    expect(dateTimeConverter().toValue('2024-07-01T12:00')).toEqual(new Date('2024-07-01T12:00Z'));
    const perUser = dateTimeConverter({ timeZone: (state) => state.zone });
    expect(perUser.fromValue(new Date('2024-07-01T12:00Z'), { zone: 'Asia/Kathmandu' })).toBe(
      '2024-07-01T17:45',
    );
  });

  test('writes an offset only where the wall clock would lose the instant', () => {
    const repeated = new Date('2024-10-27T00:30Z');
    expect(berlin.fromValue(repeated)).toBe('2024-10-27T00:30:00.000Z');
    expect(berlin.with({ disambiguation: 'compatible' }).fromValue(repeated)).toBe('2024-10-27T02:30');
  });

  test('needs an offset under strict', () => {
    const strict = berlin.with({ strict: true });
    expect(message(strict, '2024-07-01T12:00')).toContain('2025-12-31T14:30:00Z');
    expect(strict.toValue('2024-07-01T12:00:00+02:00')).toEqual(new Date('2024-07-01T10:00Z'));
  });

  test('refuses wrong options', () => {
    expect(() => dateTimeConverter({ timeZone: 'Berlin' })).toThrow('unknown time zone "Berlin"');
    expect(() => dateTimeConverter({ disambiguation: 'first' })).toThrow('disambiguation');
  });

  test('property: an instant comes back from its text in any zone', () => {
    const instants = fc.date({
      min: new Date('1800-01-01'),
      max: new Date('2100-01-01'),
      noInvalidDate: true,
    });
    holds([instants, fc.constantFrom(...Intl.supportedValuesOf('timeZone'))], (instant, timeZone) => {
      const converter = dateTimeConverter({ timeZone });
      expect(converter.toValue(converter.fromValue(instant))).toEqual(instant);
    });
  });
});
