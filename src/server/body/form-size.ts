// How a multipart form counts towards the limits, whoever has parsed it.
import { describeKeptUpload } from '../../validators/file/kept-upload.js';
import type { RequestLimits } from '../limits.js';
import { tooLarge } from '../request-error.js';
import type { Uploads } from '../uploads.js';
import type { Allowance } from './bytes.js';

/** The longest that files within the limit can be as kept uploads: in base64, and with their names. */
const mostKept = ({ body, bodyWithFiles }: RequestLimits): number => (bodyWithFiles * 4) / 3 + body;

/** A kept upload still comes along with the file that replaces it. */
export const multipartAllowance = (limits: RequestLimits, { hasKeepers }: Uploads): Allowance => ({
  most: limits.bodyWithFiles + (hasKeepers ? mostKept(limits) : 0),
  limit: 'bodyWithFiles',
});

export class FormSize {
  readonly #bytes = { text: 0, files: 0, kept: 0 };

  constructor(
    private readonly limits: RequestLimits,
    private readonly uploads: Uploads,
  ) {}

  add(kind: 'text' | 'files' | 'kept', bytes: number): void {
    this.#bytes[kind] += bytes;
    const { text, files, kept } = this.#bytes;
    if (text > this.limits.body) throw tooLarge('body', this.limits.body);
    if (files > this.limits.bodyWithFiles || kept > mostKept(this.limits)) this.#refuse();
  }

  /** Of a form with kept uploads only the files count, so that what fitted once fits each time that it comes back. */
  assertTotal(form: FormData, bodyLength: number): void {
    const { text, files, kept } = this.#bytes;
    const total = kept ? this.#sizeOfFiles(form) : Math.max(bodyLength, text + files);
    if (total > this.limits.bodyWithFiles) this.#refuse();
  }

  /** Of a kept upload and the new file beside it, only one will stay. */
  #sizeOfFiles(form: FormData): number {
    const places = new Map<string, { kept: number; chosen: number }>();
    for (const [name, value] of form) {
      const isKept = this.uploads.isKept(name);
      if (typeof value === 'string' && !isKept) continue;
      const key = this.uploads.keeperOf(name) ?? name;
      const place = places.get(key) ?? { kept: 0, chosen: 0 };
      const { size } = typeof value === 'string' ? describeKeptUpload(value) : value;
      place[isKept ? 'kept' : 'chosen'] += size;
      places.set(key, place);
    }
    return [...places.values()].reduce((sum, { kept, chosen }) => sum + Math.max(kept, chosen), 0);
  }

  #refuse(): never {
    throw tooLarge('bodyWithFiles', this.limits.bodyWithFiles);
  }
}
