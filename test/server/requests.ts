// Requests as a browser or an API client sends them.
import { readSubmission } from '../../src/server/index.js';

export const post = (body, headers = {}, url = 'http://localhost/') =>
  new Request(url, { method: 'POST', body, headers });

export const form = (query, headers?, url?) => post(new URLSearchParams(query), headers, url);

export const json = (value) =>
  post(typeof value === 'string' ? value : JSON.stringify(value), { 'content-type': 'application/json' });

/** A multipart form of an object or of entries. */
export function formData(fields) {
  const data = new FormData();
  for (const [name, value] of Array.isArray(fields) ? fields : Object.entries(fields))
    data.append(name, value);
  return data;
}

/** The value, or the code of each issue by field. */
export async function outcome(request, schema, options?) {
  const { ok, value, issues } = await readSubmission(request, schema, options);
  return ok ? value : Object.fromEntries(issues.map(({ field, code }) => [field, code]));
}
