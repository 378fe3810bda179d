// Reads a page that is all there, as opposed to a stream.
import type { Part } from './parts.js';
import { PageReader, type Needs } from './reader.js';

const PIECE_LENGTH = 2 ** 18;

export const readerFor = (html: string, { namesakes }: Pick<Needs, 'namesakes'>): PageReader =>
  new PageReader({ ids: /form\s*=/i.test(html), namesakes });

/** Reads a long page a piece at a time, so that its parts need not all be in memory at once. */
export function readPage(
  html: string,
  needs: Pick<Needs, 'namesakes'>,
  take: (parts: readonly Part[], isLast: boolean) => void,
): void {
  const reader = readerFor(html, needs);
  for (let at = 0, isLast = false; !isLast; at += PIECE_LENGTH) {
    isLast = at + PIECE_LENGTH >= html.length;
    take(reader.read(html.slice(at, at + PIECE_LENGTH), isLast), isLast);
  }
}
