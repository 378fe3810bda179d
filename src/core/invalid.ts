import { recogniseAcrossCopies } from './copies.js';
import { toErrors } from './issues.js';
import { FORM_ERROR } from './paths.js';
import type { Errors, Issue } from './types.js';

/**
 * What `toValue` and `fromValue` throw. Custom code may throw it too, to report an issue.
 * @example throw new Invalid('That name is taken');
 */
export class Invalid extends Error {
  static {
    recogniseAcrossCopies(this, 'Invalid');
  }

  override readonly name = 'Invalid';
  declare readonly issues: Issue[];
  declare readonly errors: Errors;
  readonly #value: unknown;

  constructor(problem: string | Issue[], value?: unknown) {
    const issues =
      typeof problem === 'string'
        ? [{ path: [], field: FORM_ERROR, code: 'invalid', message: problem, params: {} }]
        : problem;
    super(
      issues.map(({ path, field, message }) => (path.length ? `${field}: ${message}` : message)).join('\n'),
    );
    this.issues = issues;
    this.errors = toErrors(issues);
    this.#value = value;
  }

  /** The input that was refused. Not an own property, so that logging the error does not log a password. */
  get value(): unknown {
    return this.#value;
  }

  /** One string a field, with a line for each of its messages. */
  unpackErrors(): Record<string, string> {
    return Object.fromEntries(Object.entries(this.errors).map(([field, lines]) => [field, lines.join('\n')]));
  }
}
