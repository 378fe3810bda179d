// A form that comes without its request, as the argument of a React action does.
import { assertOption } from '../core/option-checks.js';
import { kindOf } from '../core/type-guards.js';
import { byteLength } from './body/charset.js';
import type { Bounds, Content, Form } from './body/content.js';
import { FormSize } from './body/form-size.js';
import { assertParsedSize } from './body/parsed.js';
import type { SubmissionOptions } from './submission-types.js';

/** React adds these to each form that has a server action. */
export const isActionField = (name: string): boolean => name.startsWith('$ACTION_');

/** To ignore one of these would leave a form unguarded, or in the wrong language. */
export function assertNeedsNoRequest({ tokens, locales, state, body }: SubmissionOptions): void {
  const owner = 'readSubmission';
  assertOption(!tokens, owner, '"tokens" needs the cookies of a request, which a form does not have');
  assertOption(
    !locales || state?.locale,
    owner,
    '"locales" needs the headers of a request; with a form, give state.locale',
  );
  assertOption(body === undefined, owner, '"body" belongs to a request; a form is the body already');
}

/** A file input that was left alone sends a file with no name. On its way to a server action, that gets one. */
const isLeftAlone = (value: string | File): boolean =>
  typeof value !== 'string' &&
  value.size === 0 &&
  value.type === 'application/octet-stream' &&
  ['blob', 'undefined'].includes(value.name);

function asBrowserSent(form: FormData): FormData {
  if (![...form.values()].some(isLeftAlone)) return form;
  const copy = new FormData();
  const noFile = new File([], '', { type: 'application/octet-stream' });
  for (const [name, value] of form) copy.append(name, isLeftAlone(value) ? noFile : value);
  return copy;
}

function assertMultipartSize(form: FormData, { limits, uploads }: Bounds): void {
  const size = new FormSize(limits, uploads);
  for (const [name, value] of form) {
    size.add('text', byteLength(name));
    if (typeof value !== 'string') size.add('files', value.size);
    else size.add(uploads.isKept(name) ? 'kept' : 'text', byteLength(value));
  }
  size.assertTotal(form, 0);
}

/** Holds a form to the limits of the request that would carry it. */
export function readGivenForm(form: Form, bounds: Bounds): Content {
  if (kindOf(form) !== 'FormData') {
    assertParsedSize(form, bounds.limits);
    return { form };
  }
  assertMultipartSize(form as FormData, bounds);
  return { form: asBrowserSent(form as FormData) };
}
