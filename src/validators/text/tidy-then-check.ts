import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { Failure } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';

interface TextRule {
  /** Holds only for text that is tidy and valid, as most input is. */
  isOrdinary(text: string): boolean;
  tidy(text: string, run: Run): string;
  check(text: string): Failure | undefined;
}

/** The steps of a validator whose value is its input, tidied. Ordinary text is looked at only once. */
export const tidyThenCheck = (
  { isOrdinary, tidy, check }: TextRule,
  { acceptValue = true }: FieldOptions,
): Pick<Blueprint<string, string>, 'convertToValue' | 'validateValue'> => ({
  convertToValue(text, run) {
    if (isOrdinary(text)) return text;
    const tidied = tidy(text, run);
    return check(tidied) ?? tidied;
  },
  // Reading has checked the text already, so this is for `fromValue`.
  validateValue: acceptValue ? undefined : check,
});
