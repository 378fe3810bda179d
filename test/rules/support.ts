import { expect } from '@jest/globals';
import { modelValidator, tryUpdateModel } from '../../src/rules/index.js';

/** The errors of a model; `{}` if it is valid. */
export function errorsOf(validator, model, options?) {
  const errors = {};
  expect(validator.validate(model, errors, options)).toBe(Object.keys(errors).length === 0);
  return errors;
}

/** The messages that rules give for one value. */
export const messagesOf = (rules, value, options?) =>
  errorsOf(modelValidator({ x: rules }), { x: value }, options).x ?? [];

/** The errors of binding a query string, or any other input. */
export function bind(model, input, options?) {
  const errors = {};
  const values = typeof input === 'string' ? new URLSearchParams(input) : input;
  expect(tryUpdateModel(model, values, errors, options)).toBe(Object.keys(errors).length === 0);
  return errors;
}

export const REQUIRED = 'This field is required';
export const INVALID = 'This value is not valid';
