import { expect, test } from '@jest/globals';
import * as f from 'formtrip';
import { render } from 'formtrip/htmlfill';
import de from 'formtrip/locales/de';

test('values have their types', () => {
  const age: number = f
    .schema({ age: f.int({ notEmpty: true }) })
    .toValue({ age: '1000' }, { locale: de }).age;
  // @ts-expect-error It may be null.
  const other: number = f.int().toValue('7');
  expect(render('<input name="age">', { age: age + other })).toBe('<input name="age" value="1007">');
});

test('a locale is a default export', () => {
  expect(() => f.int().toValue('x', { locale: de })).toThrow('Zahl');
});
