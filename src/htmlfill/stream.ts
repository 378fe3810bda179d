import { assertOption } from '../core/option-checks.js';
import { Filler } from './filler.js';
import { assertWithin } from './limits.js';
import type { FillDefaults, FillErrors, FillOptions } from './options.js';
import { PageDecoder } from './page-decoder.js';
import { PageReader } from './page/reader.js';

/** Takes a page in chunks, and gives for each the output that it decides. */
class ChunkFiller {
  readonly #reader: PageReader;
  readonly #filler: Filler;
  readonly #decoder: PageDecoder;
  /** The first half of a surrogate pair, which would be lost if it were encoded alone. */
  #half = '';

  constructor(defaults: FillDefaults, errors: FillErrors, options: FillOptions | undefined) {
    this.#filler = new Filler(defaults, errors, options);
    this.#reader = new PageReader({ ids: true, namesakes: this.#filler.isSubmission });
    this.#decoder = new PageDecoder(this.#filler.settings.encoding);
  }

  write(chunk: string | Uint8Array): string {
    const isText = typeof chunk === 'string';
    assertOption(isText || ArrayBuffer.isView(chunk), 'htmlfill', 'a chunk must be a string or a Uint8Array');
    const text = this.#half + (isText ? chunk : this.#decoder.decode(chunk));
    this.#half = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '';
    const html = this.#filler.fill(this.#reader.read(this.#half ? text.slice(0, -1) : text, false), false);
    assertWithin(this.#filler.settings.limits, 'heldBack', this.#reader.heldBack + this.#filler.heldBack);
    return html;
  }

  end(): string {
    return this.#filler.fill(this.#reader.read(this.#half + this.#decoder.end(), true), true);
  }
}

/**
 * Fills a page that comes in chunks.
 * @example const parser = new FillingParser({ q: 'tea' }); parser.feed(html); parser.close(); parser.text();
 */
export class FillingParser {
  #filler: ChunkFiller | undefined;
  #text = '';

  constructor(defaults?: FillDefaults, errors?: FillErrors, options?: FillOptions) {
    this.#filler = new ChunkFiller(defaults, errors, options);
  }

  /** Takes the next chunk, which may end anywhere. */
  feed(chunk: string | Uint8Array): void {
    assertOption(this.#filler, 'FillingParser', 'feed() was called after close()');
    this.#text += this.#filler.write(chunk);
  }

  /** Ends the page. */
  close(): void {
    this.#text += this.#filler?.end() ?? '';
    this.#filler = undefined;
  }

  /** The output so far, and after `close()` all of it. */
  text(): string {
    return this.#text;
  }
}

/**
 * Fills a page as it streams by. It takes strings or UTF-8 bytes, and gives strings.
 * @example await pipeline(createReadStream('form.html'), fillStream(defaults, errors), response)
 */
export function fillStream(
  defaults?: FillDefaults,
  errors?: FillErrors,
  options?: FillOptions,
): TransformStream<string | Uint8Array, string> {
  const filler = new ChunkFiller(defaults, errors, options);
  const send = (html: string, controller: TransformStreamDefaultController<string>): void => {
    if (html) controller.enqueue(html);
  };
  return new TransformStream({
    transform: (chunk, controller) => send(filler.write(chunk), controller),
    flush: (controller) => send(filler.end(), controller),
  });
}
