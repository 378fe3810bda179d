// The controls that hold text: their lengths, their pattern, and the types `email` and `url`.
import punycode from 'punycode/punycode.js';
import { fail, Failure } from '../../core/outcome.js';
import type { Validator } from '../../core/types.js';
import { build, nodeOf } from '../../core/validator.js';
import { forEach } from '../../schema/for-each.js';
import { checkLength, textLength, textLengthMessages } from '../../validators/length.js';
import { browserHost, url } from '../../validators/network/url.js';
import { email } from '../../validators/text/email.js';
import { isFound, patternMessages } from '../../validators/text/regex.js';
import { string } from '../../validators/text/string.js';
import type { FormControl } from './form-control.js';
import { messagesOf, refine, widen } from './refine.js';
import { stated } from './steps.js';

/** The HTML standard's valid email address. */
const LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';
const HTML_EMAIL = /* @__PURE__ */ new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`, 'i');

/** A browser sends these too, but in a link they would run. */
const SCRIPT_SCHEME = /^(?:javascript|vbscript|data):/i;

function isBrowserUrl(text: string): boolean {
  if (!/^[a-z][a-z\d+.-]*:/i.test(text) || SCRIPT_SCHEME.test(text)) return false;
  // Chromium allows a space in a host, which the URL standard does not.
  return browserHost(text.replace(/ |%20/g, '_')) !== undefined;
}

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

/** A browser may send the domain of an address in its ASCII form. No address is so long that this is slow. */
const asciiAddress = (address: string): string =>
  address.length > 254 ? address : punycode.toASCII(address);

const addsLineBreaks = ({ type, attributes }: FormControl): boolean =>
  type === 'textarea' && attributes.get('wrap')?.toLowerCase() === 'hard';

function checkLengths(
  control: FormControl,
  text: string,
  [min, max]: (number | undefined)[],
): Failure | undefined {
  const typed = text.replaceAll('\r\n', '\n');
  // A browser counts an emoji as two, and does not count the line breaks that it adds itself.
  return (
    checkLength(typed.length, min) ??
    checkLength(textLength(addsLineBreaks(control) ? typed.replaceAll('\n', '') : typed), 0, max)
  );
}

/** The page's own value, if it is past the lengths. A browser holds only what a person has edited to them. */
export function exemptValue(control: FormControl): string | undefined {
  const { ownValue } = control;
  return ownValue && checkLengths(control, ownValue, lengthsOf(control)) ? ownValue : undefined;
}

function withPattern(validator: Validator, control: FormControl): Validator {
  const pattern = patternOf(control);
  if (!pattern) return validator;
  return refine(validator, {
    messages: patternMessages,
    constraints: { pattern: control.attributes.get('pattern')! },
    input: (input) =>
      typeof input === 'object' || isFound(pattern, String(input)) ? undefined : fail('invalid'),
  });
}

/** Its check comes before those of the validator, so that `maxlength` bounds the work of the page's own pattern. */
function withLengths(validator: Validator, control: FormControl): Validator {
  const lengths = lengthsOf(control);
  const [minlength, maxlength] = lengths;
  if (minlength === undefined && maxlength === undefined) return validator;
  const exempt = exemptValue(control);
  const plain = (text: string): string =>
    control.type === 'email'
      ? text.split(',').map(asciiAddress).join()
      : text.replace(/\r?\n/g, addsLineBreaks(control) ? '' : '\n');
  return refine(validator, {
    messages: textLengthMessages,
    constraints: stated({ minlength: minlength || undefined, maxlength }),
    jsonSchema: stated({ minLength: minlength, maxLength: maxlength }),
    input(input) {
      if (typeof input === 'object') return undefined;
      const failure = checkLengths(control, String(input), lengths);
      return failure && exempt !== undefined && plain(String(input)) === plain(exempt) ? undefined : failure;
    },
  });
}

/** What the validator refuses and a browser sends stays as it was typed. */
function orAsTyped(validator: Validator, control: FormControl, isSent: (text: string) => boolean): Validator {
  const { read } = nodeOf(validator, 'parseSchema');
  return widen(validator, (input, run) => {
    const outcome = read(input, run);
    if (!(outcome instanceof Failure)) return outcome;
    return control.isBarred || isSent(input as string) ? input : undefined;
  });
}

const emailAddress = (control: FormControl): Validator =>
  withPattern(
    orAsTyped(email(), control, (text) => !!isFound(HTML_EMAIL, text)),
    control,
  );

/** `<input type="email" multiple>` sends its addresses as one text. Its errors are those of the one control. */
function emailList(control: FormControl): Validator {
  const address = emailAddress(control).with({ notEmpty: !control.isBarred });
  const list = nodeOf(forEach(address), 'parseSchema');
  const show = (addresses: unknown): string => [addresses].flat().join();
  return build(() => ({
    name: 'emailList',
    messages: messagesOf(address),
    constraints: stated({ pattern: patternOf(control) && control.attributes.get('pattern') }),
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
}

export function textInput(control: FormControl): Validator {
  const { type, attributes } = control;
  if (type === 'email')
    return withLengths(attributes.has('multiple') ? emailList(control) : emailAddress(control), control);
  if (type === 'url') {
    const address = orAsTyped(url({ addHttp: false, requireTld: false }), control, isBrowserUrl);
    return withLengths(withPattern(address, control), control);
  }
  return withLengths(withPattern(string(), control), control);
}
