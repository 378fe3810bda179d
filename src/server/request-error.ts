import { recogniseAcrossCopies } from '../core/copies.js';

/**
 * A request that cannot be read: broken (400), too large (413), or of an unknown type or charset (415).
 * Its message names the cause, and is safe to send to the client.
 * @example if (error instanceof RequestError) return new Response(error.message, { status: error.status });
 */
export class RequestError extends Error {
  static {
    recogniseAcrossCopies(this, 'RequestError');
  }

  override readonly name = 'RequestError';
  /** Tells Express's and Koa's error handlers that the client may see the message. */
  readonly expose = true;

  constructor(
    readonly status: 400 | 413 | 415,
    readonly code:
      | 'aborted'
      | 'badEncoding'
      | 'malformed'
      | 'tooLarge'
      | 'unknownCharset'
      | 'unknownCompression'
      | 'unknownType',
    message: string,
  ) {
    super(message);
  }
}

export const aborted = (): RequestError => new RequestError(400, 'aborted', 'The client has disconnected');

export const malformed = (message: string): RequestError => new RequestError(400, 'malformed', message);

export const tooLarge = (limit: 'body' | 'bodyWithFiles', max: number): RequestError =>
  new RequestError(413, 'tooLarge', `The request is larger than ${max} bytes (limits.${limit})`);
