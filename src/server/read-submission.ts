import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Infer } from '../core/inference.js';
import { assertKnownOptions } from '../core/option-checks.js';
import type { AnyRequest } from './request.js';
import { SUBMISSION_OPTIONS, SubmissionReader } from './submission-reader.js';
import type { Submission, SubmissionOptions } from './submission-types.js';

/**
 * Reads a query string, a form or JSON from a request, and validates it. Invalid input is a result with
 * `ok: false`; a request that cannot be read rejects with a `RequestError`.
 * @example
 * const submission = await readSubmission(request, signup, { locales: [de] });
 * if (!submission.ok) return reply(422, submission.refill(page));
 */
export async function readSubmission<Schema extends StandardSchemaV1>(
  request: AnyRequest,
  schema: Schema,
  options: SubmissionOptions = {},
): Promise<Submission<Infer<Schema>>> {
  assertKnownOptions('readSubmission', options, [...SUBMISSION_OPTIONS, 'body']);
  return new SubmissionReader<Infer<Schema>>(schema, options).read(request, options.state, options.body);
}
