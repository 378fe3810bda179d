import { FORM_ERROR } from '../core/paths.js';

/** The id of a field's control: `confirm_password` gives `confirm-password`, `items[0].qty` gives `items-0-qty`. */
export const fieldId = (name: string): string => name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? 'field';

/** The id of a field's error. Where that is taken, htmlfill and the browser add `-2`, `-3` and so on. */
export const errorId = (name: string): string =>
  name === FORM_ERROR ? 'form-error' : `${fieldId(name)}-error`;

/** Adds a token to a list such as `class` or `aria-describedby`, keeping what is there. */
export function addToken(list: string | null | undefined, token: string): string {
  if (!list?.trim()) return token;
  return list.split(/\s+/).includes(token) ? list : `${list} ${token}`;
}
