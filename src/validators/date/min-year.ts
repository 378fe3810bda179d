import { assertOption } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import type { Messages } from '../../core/types.js';

export interface MinYearOption {
  /** The earliest year. Default 1900, for what a person types only: there 0025 or 1025 is a slip. */
  readonly minYear?: number | undefined;
}

export const FIRST_YEAR = 1900;

const minYearMessages = { fourDigitYear: 'Please enter a four-digit year, {year} or later' };

export function checkMinYear(owner: string, minYear: number | undefined): void {
  const fits = minYear === undefined || (Number.isInteger(minYear) && minYear >= 0 && minYear <= 9999);
  assertOption(fits, owner, 'minYear must be a whole number from 0 to 9999');
}

/** The year is text, or it would be written with its digits grouped. */
export const badYear = (code: string, minYear: number | undefined): Failure =>
  minYear === undefined ? fail(code) : fail(code, { year: String(minYear) });

/** The messages that name the year, in place of those that say 1900. */
export const yearMessages = (minYear: number | undefined): Messages =>
  minYear === undefined ? {} : { ...minYearMessages, invalidYear: minYearMessages.fourDigitYear };

/** A `minYear` that is given holds for all input, also for JSON and for a `Date`. */
export const checkYear = (date: Date, minYear: number | undefined): Failure | undefined =>
  minYear !== undefined && date.getUTCFullYear() < minYear ? badYear('fourDigitYear', minYear) : undefined;
