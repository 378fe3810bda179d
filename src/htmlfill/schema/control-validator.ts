// The validator for the value of one control.
import { checkBounds } from '../../core/option-checks.js';
import { fail, Failure } from '../../core/outcome.js';
import type { Validator } from '../../core/types.js';
import { build, nodeOf } from '../../core/validator.js';
import { forEach } from '../../schema/for-each.js';
import { oneOf } from '../../validators/choice/one-of.js';
import { file } from '../../validators/file/file.js';
import { checkTextLength, textLengthMessages } from '../../validators/length.js';
import { url } from '../../validators/network/url.js';
import { email } from '../../validators/text/email.js';
import { isFound, patternMessages, regex } from '../../validators/text/regex.js';
import { string } from '../../validators/text/string.js';
import type { FormControl } from './form-controls.js';
import { messagesOf, refine } from './refine.js';
import { dateInput, numberInput } from './stepped-inputs.js';

function lengthsOf({ attributes }: FormControl): (number | undefined)[] {
  return ['minlength', 'maxlength'].map((name) => {
    const length = parseInt(attributes.get(name) ?? '', 10);
    return length >= 0 ? length : undefined;
  });
}

/** Like a browser, it ignores a pattern that does not compile. */
function patternOf({ type, attributes }: FormControl): RegExp | undefined {
  const source = attributes.get('pattern');
  if (source === undefined || type === 'textarea') return undefined;
  try {
    return new RegExp(`^(?:${new RegExp(source, 'v').source})$`, 'v');
  } catch {
    return undefined;
  }
}

function checkedText(validator: Validator, [min, max]: (number | undefined)[], pattern?: RegExp): Validator {
  checkBounds('minlength and maxlength', min, max);
  if (min === undefined && max === undefined && !pattern) return validator;
  return refine(validator, {
    messages: { ...textLengthMessages, ...patternMessages },
    input(input) {
      if (typeof input === 'object') return undefined;
      const text = String(input);
      // The length comes first, so that `maxlength` bounds the work of the page's own pattern.
      return (
        checkTextLength(text, min, max) ?? (!pattern || isFound(pattern, text) ? undefined : fail('invalid'))
      );
    },
  });
}

/** `<input type="email" multiple>` sends its addresses as one text. Its errors are those of the one control. */
function emailList(control: FormControl): Validator {
  const address = checkedText(email({ notEmpty: true }), [], patternOf(control));
  const list = nodeOf(forEach(address), 'parseSchema');
  const show = (addresses: unknown): string => [addresses].flat().join();
  const validator: Validator = build(() => ({
    name: 'emailList',
    messages: messagesOf(address),
    accepts: 'text',
    trims: true,
    emptyValue: () => [],
    convertToValue(text: string, run) {
      const outcome = list.read(text.split(','), run);
      return outcome instanceof Failure ? fail(outcome.faults[0]!.code, outcome.faults[0]!.params) : outcome;
    },
    convertFromValue: show,
    convertToJson: show,
  }));
  return checkedText(validator, lengthsOf(control));
}

/** A browser ignores what is neither an extension nor a media type. */
const acceptOf = ({ attributes }: FormControl): string[] =>
  (attributes.get('accept') ?? '').split(/[\s,]+/).filter((entry) => /^\..|.\/./.test(entry));

/** For a control with choices, `values` are those of its whole group. */
export function controlValidator(control: FormControl, values?: readonly string[]): Validator {
  const { type, attributes } = control;
  if (values) return oneOf(new Set(values), { hideList: true });
  if (type === 'hidden' || type === 'submit') return string();
  if (type === 'number' || type === 'range') return numberInput(control);
  if (type === 'color') return regex(/^#[\da-f]{6}$/i);
  if (type === 'file') return file({ accept: acceptOf(control) });
  if (type === 'email' && attributes.has('multiple')) return emailList(control);
  const [min, max] = lengthsOf(control);
  const pattern = patternOf(control);
  if (type === 'email') return checkedText(email(), [min, max], pattern);
  if (type === 'url') return checkedText(url({ addHttp: false, requireTld: false }), [min, max], pattern);
  return (
    dateInput(control) ??
    (pattern ? checkedText(string(), [min, max], pattern) : string({ min, max, notEmpty: false }))
  );
}
