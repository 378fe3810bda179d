// An edit form of a value as a database really holds it. Saving gives that value or an error, and never another.
import { expect, test } from '@jest/globals';
import { formView } from '../../src/forms/index.js';
import * as f from '../../src/index.js';
import { submission } from '../htmlfill/oracle.js';

function saved(validator, stored) {
  const schema = f.schema({ x: validator });
  return schema.validate(new URLSearchParams(submission(String(formView(schema, { value: { x: stored } })))));
}

const DAY = new Date('1990-03-25');
const disabled = { attributes: { disabled: true } };

test.each([
  ['a date in parts as ISO text', f.dateParts(), '1990-03-25', DAY],
  ['one from JSON', f.optional(f.dateParts()), DAY.toJSON(), DAY],
  ['one with bounds', f.pipe(f.dateParts(), f.dateValidator({ earliestDate: DAY })), '1990-03-25', DAY],
  ['a no as text', f.bool(), 'false', false],
  ['a no as a digit', f.stringBool(), '0', false],
  ['a constant that has no text', f.constant({ v: 1 }), { v: 1 }, { v: 1 }],
  ['a disabled text', f.string(disabled), 'kept', 'kept'],
  ['a disabled box', f.bool(disabled), true, true],
  ['a disabled box that is not ticked', f.bool({ ...disabled, ifMissing: true }), false, false],
  ['disabled choices', f.forEach(f.oneOf(['a', 'b']), disabled), ['b'], ['b']],
  ['a disabled date', f.dateParts(disabled), DAY, DAY],
])('%s is kept', (_, validator, stored, value) => {
  expect(saved(validator, stored)).toEqual({ ok: true, value: { x: value } });
});

test.each([
  ['what is no date', f.dateParts(), 'soon', 'x.day'],
  [
    'a branch that is gone',
    f.optional(f.taggedUnion('by', { bank: f.schema({}) })),
    { by: 'cheque' },
    'x.by',
  ],
])('%s is refused', (_, validator, stored, name) => {
  expect(Object.keys(saved(validator, stored).errors)).toContain(name);
});

test.each([[['a', 'b']], [{ name: 'a' }]])('%j, which its validator cannot write, is named', (stored) => {
  const oneWay = f.wrapper({ convertToValue: () => stored });
  expect(() => saved(oneWay, stored)).toThrow(/the value of "x" has no text.*convertFromValue/);
});
