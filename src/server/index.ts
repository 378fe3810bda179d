export { keepUploads } from '../schema/keep-uploads.js';
export type { Accepted, HandlerOptions, Rejected } from './exchange.js';
export { formHandler, formRoute } from './form-handler.js';
export type { RequestLimits } from './limits.js';
export { domainExists } from './network/domain-exists.js';
export type { NetworkOptions } from './network/lookup.js';
export { urlExists, type UrlExistsOptions } from './network/url-exists.js';
export { plainSubmission, type PlainSubmission } from './plain-submission.js';
export { readSubmission } from './read-submission.js';
export { RequestError } from './request-error.js';
export type { FormPage, FormRouteOptions, Step } from './route/types.js';
export {
  formTokens,
  type FormTokens,
  type FormTokensOptions,
  type IssuedTokens,
} from './signing/form-tokens.js';
export { signedString, type SignedStringOptions } from './signing/signed-string.js';
export type {
  InvalidSubmission,
  Submission,
  SubmissionOptions,
  ValidSubmission,
} from './submission-types.js';
