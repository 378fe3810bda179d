// The validator for the value of one control.
import type { Validator } from '../../core/types.js';
import { oneOf } from '../../validators/choice/one-of.js';
import { file } from '../../validators/file/file.js';
import { regex } from '../../validators/text/regex.js';
import { string } from '../../validators/text/string.js';
import { dateInput } from './date-input.js';
import type { FormControl } from './form-control.js';
import { numberInput } from './number-input.js';
import { textInput } from './text-input.js';

/** A browser ignores what is neither an extension nor a media type. */
const acceptOf = ({ attributes }: FormControl): string[] =>
  (attributes.get('accept') ?? '').split(/[\s,]+/).filter((entry) => /^\..|.\/./.test(entry));

/** For a control with choices, `values` are those of its whole group. */
export function controlValidator(control: FormControl, values?: readonly string[]): Validator {
  const { type, attributes } = control;
  if (values) return oneOf(new Set(values), { hideList: true });
  if (type === 'hidden' || type === 'submit') return string();
  if (type === 'number' || type === 'range') return numberInput(control);
  // With either attribute, a browser may send any notation of CSS.
  if (type === 'color')
    return attributes.has('alpha') || attributes.has('colorspace') ? string() : regex(/^#[\da-f]{6}$/i);
  if (type === 'file') return file({ accept: acceptOf(control) });
  return dateInput(control) ?? textInput(control);
}
