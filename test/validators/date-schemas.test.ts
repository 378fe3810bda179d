import { expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { nodeOf } from '../../src/core/validator.js';
import * as f from '../../src/index.js';
import { holds } from '../support/property.js';

const ajv = addFormats(new Ajv2020());

/** A valid sample with a few of its characters changed, added or dropped. */
const near = (sample) =>
  fc
    .array(fc.tuple(fc.nat(sample.length), fc.nat(1), fc.constantFrom('', ...'0123456789-+:.TZ tz٣')), {
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce((text, [at, drop, add]) => text.slice(0, at) + add + text.slice(at + drop), sample),
    );

test.each([
  ['dateConverter', {}, '2024-02-29'],
  ['dateConverter', { acceptDay: false }, '2024-12'],
  ['timeConverter', {}, '23:59:59'],
  ['timeConverter', { useSeconds: false, useAmpm: true }, '23:59'],
  ['dateTimeConverter', {}, '2024-02-29T23:59:59.5+05:30'],
  ['decimal', {}, '-10.50'],
  ['decimal', { places: 2, localized: true }, '-10.50'],
  ['bigint', {}, '-100'],
])('property: strict %s %j agrees with Ajv', (name, options, sample) => {
  const validator = f[name]({ ...options, strict: true });
  const isValid = ajv.compile(nodeOf(validator, 'test').blueprint.jsonSchema);
  holds(
    [near(sample).filter(Boolean)],
    (text) => expect(validator.validate(text).ok).toBe(isValid(text)),
    1000,
  );
});
