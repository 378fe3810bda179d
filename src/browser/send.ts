// Submits a form with `fetch`.
import { getOwn } from '../core/own-properties.js';
import { isRecord } from '../core/type-guards.js';
import type { Errors } from '../core/types.js';
import { bodyOf, controlsOf, setting } from './form.js';

/** Any other submission expects the browser to show its reply, or to close a dialog. */
export const canFetch = (form: HTMLFormElement, submitter: HTMLElement | null): boolean =>
  setting(form, submitter, 'Method') === 'post' &&
  setting(form, submitter, 'Enctype') !== 'text/plain' &&
  /^(_self)?$/i.test(setting(form, submitter, 'Target'));

/** Gives the reply if the server took the form, the errors if it named some, and otherwise nothing. */
export async function send(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  signal: AbortSignal,
): Promise<{ response?: Response; errors?: Errors }> {
  try {
    const response = await fetch(setting(form, submitter, 'Action'), {
      method: 'POST',
      body: bodyOf(form, submitter),
      headers: { accept: 'application/problem+json, application/json' },
      signal,
    });
    // After a 303 the form was taken, whatever the next page says to a request for JSON.
    if (response.ok || (response.redirected && response.status !== 422)) return { response };
    const { errors, tokens } = await response.json();
    // The server sends fresh tokens in place of expired ones, so that the next try can succeed.
    for (const control of controlsOf(form)) {
      const token = control.type === 'hidden' && getOwn<string>(tokens, control.name);
      if (token) control.value = token;
    }
    return isRecord(errors) && Object.keys(errors).length ? { errors: errors as Errors } : {};
  } catch {
    return {};
  }
}

/** Goes where a reply points, and tells whether that may be another page. A download leaves this one in place. */
export function follow(response: Response): boolean {
  const target = response.redirected ? response.url : response.headers.get('location');
  const url = target && new URL(target, response.url);
  if (!url || !/^https?:$/.test(url.protocol)) return false;
  location.assign(url);
  return !(response.redirected && /^\s*attachment/i.test(response.headers.get('content-disposition') ?? ''));
}
