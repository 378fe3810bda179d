/** The code of each issue by field; `{}` for valid input. */
export function codes(validator, input, state?) {
  const result = validator.validate(input, state);
  return Object.fromEntries(result.ok ? [] : result.issues.map(({ field, code }) => [field, code]));
}

/** The code of the first issue; `undefined` for valid input. */
export const code = (validator, input, state?) => Object.values(codes(validator, input, state))[0];

/** The text of the first issue. */
export const message = (validator, input, state?) => validator.validate(input, state).issues?.[0].message;
