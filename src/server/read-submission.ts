import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Infer } from '../core/inference.js';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { isFormData } from '../core/type-guards.js';
import { assertNeedsNoRequest } from './given-form.js';
import type { AnyRequest } from './request.js';
import { SUBMISSION_OPTIONS, SubmissionReader } from './submission-reader.js';
import type { Submission, SubmissionOptions } from './submission-types.js';

/**
 * Reads a query string, a form or JSON from a request, or takes a form by itself, and validates it. Invalid input
 * is a result with `ok: false`; a request that cannot be read rejects with a `RequestError`.
 * @example
 * const submission = await readSubmission(request, signup, { locales: [de] });
 * if (!submission.ok) return reply(422, submission.refill(page));
 */
export async function readSubmission<Schema extends StandardSchemaV1>(
  source: AnyRequest | FormData | URLSearchParams,
  schema: Schema,
  options: SubmissionOptions = {},
): Promise<Submission<Infer<Schema>>> {
  assertKnownOptions('readSubmission', options, [...SUBMISSION_OPTIONS, 'body']);
  if (isFormData(source)) assertNeedsNoRequest(options);
  else assertOption(source?.headers, 'readSubmission', 'expected a request, FormData or URLSearchParams');
  return new SubmissionReader<Infer<Schema>>(schema, options).read(source, options.state, options.body);
}
