import { readFileSync } from 'node:fs';
import { errorAt } from '../preprocess/template-error.js';

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  // With no byte-order mark, UTF-16 shows in the zero beside each ASCII character.
  const zeros = [0, 0];
  bytes.forEach((byte, at) => byte || zeros[at % 2]!++);
  const [even, odd] = zeros as [number, number];
  return Math.abs(even - odd) * 8 <= bytes.length ? 'UTF-8' : odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

/** The text before the first bytes that are not valid. */
function validStart(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text = '';
  try {
    for (const byte of bytes) text += decoder.decode(Uint8Array.of(byte), { stream: true });
  } catch {
    // What was decoded until here is the answer.
  }
  return text;
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. A legacy code page cannot be told, so it throws. */
export function readTemplate(filename: string): string {
  const bytes = readFileSync(filename);
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const start = validStart(bytes, encoding);
    throw errorAt(
      `these bytes are not valid ${encoding}; save the file as UTF-8`,
      start,
      start.length,
      filename,
    );
  }
  const zero = text.indexOf('\0');
  if (zero < 0) return text;
  throw errorAt('a zero byte, as in UTF-32 or a binary file; save the file as UTF-8', text, zero, filename);
}
