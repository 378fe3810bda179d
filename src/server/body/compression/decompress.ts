// Undoes a Content-Encoding, a piece at a time.
import { clip } from '../../../core/messages.js';
import { getOwn } from '../../../core/own-properties.js';
import { hasNodeModules } from '../../built-in-modules.js';
import { RequestError } from '../../request-error.js';
import { ByteBuffer } from '../byte-buffer.js';
import type { Sink } from '../pour.js';
import type { Codec, Decompressor, Take } from './decompressor.js';
import { WEB_CODECS } from './web-streams.js';
import { ZLIB_CODECS } from './zlib.js';

/** Past `limits.body`, a body may be this many times its compressed size. Text has about 10, and zeros have 1,000. */
const MOST_EXPANSION = 200;

export function codecOf(header: string | undefined): Codec | undefined {
  const coding = header?.trim().toLowerCase();
  if (!coding || coding === 'identity') return undefined;
  const codecs = hasNodeModules() ? ZLIB_CODECS : WEB_CODECS;
  const codec = getOwn(codecs, coding === 'x-gzip' ? 'gzip' : coding);
  if (codec) return codec;
  const offered = codecs.br ? 'gzip, deflate or br' : 'gzip or deflate';
  throw new RequestError(
    415,
    'unknownCompression',
    `The Content-Encoding "${clip(coding)}" is not supported: use ${offered}`,
  );
}

/** Decompresses a whole body only to count it, so that none of a bomb is ever kept. */
function assertExpansion(codec: Codec, bytes: Uint8Array, alwaysAllowed: number): Promise<void> {
  let room = Math.max(alwaysAllowed, bytes.length * MOST_EXPANSION);
  return codec(bytes[0]!, ({ length }) => {
    if ((room -= length) >= 0) return;
    throw new RequestError(
      413,
      'tooLarge',
      `The request expands to more than ${alwaysAllowed} bytes (limits.body), and to more than ` +
        `${MOST_EXPANSION} times its size: send it without compression`,
    );
  }).end(bytes);
}

/** `take` refuses more than `sizes.most` bytes itself. Past `sizes.anyRatio`, the ratio counts as well. */
export async function decompress(
  codec: Codec,
  source: (sink: Sink) => Promise<void>,
  take: Take,
  sizes: { readonly anyRatio: number; readonly most: number },
): Promise<void> {
  // The start is held back until it is so long that no output within the limit could pass the ratio.
  const start = new ByteBuffer();
  let decompressor: Decompressor | undefined;
  try {
    await source((chunk) => {
      if (decompressor) return decompressor.write(chunk);
      start.add(chunk);
      if (start.size * MOST_EXPANSION < sizes.most) return undefined;
      decompressor = codec(start.bytes[0]!, take);
      return decompressor.write(start.bytes);
    });
    if (decompressor) return await decompressor.end();
    if (!start.size) return;
    if (sizes.most > sizes.anyRatio) await assertExpansion(codec, start.bytes, sizes.anyRatio);
    await codec(start.bytes[0]!, take).end(start.bytes);
  } finally {
    decompressor?.destroy();
  }
}
