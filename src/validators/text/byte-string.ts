import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { assertOption, checkBounds } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import { isEmpty, kindOf } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { checkLength } from '../length.js';
import { textOf } from './number-as-text.js';

export interface ByteStringOptions extends FieldOptions {
  /** Fewest bytes. Above 0 it implies `notEmpty`, unless that or `ifEmpty` is set. */
  readonly min?: number | undefined;
  /** Most bytes. */
  readonly max?: number | undefined;
  /** `'utf-8'` (the default), `'utf-16le'`, `'utf-16be'`, or one with a byte a character, such as `'latin1'`. */
  readonly encoding?: string | undefined;
  /** What `fromValue` joins a list with. Default `', '`. */
  readonly listJoiner?: string | undefined;
}

const byteMessages = {
  tooShort: 'Please enter a longer text',
  tooLong: 'Please enter a shorter text',
  badEncoding: 'Please leave out unusual characters, such as emoji',
};

const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && kindOf(value) === 'Uint8Array';

/** Streaming keeps Node 20 off a fast path that misreads windows-1252. */
function decode(bytes: Uint8Array, encoding: string, fatal = true): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true });
  try {
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The platform encodes only UTF-8. What an encoder makes of a character that it lacks does not decode to it. */
function encoderOf(label: string): (text: string) => Uint8Array {
  const encoding = standardName(label);
  assertOption(encoding && !/gb|big|euc|jis|jp/.test(encoding), 'byteString', `cannot encode ${label}`);
  if (encoding === 'utf-8') return (text) => new TextEncoder().encode(text);
  if (encoding.startsWith('utf-16')) {
    const high = encoding === 'utf-16le' ? 1 : 0;
    return (text) =>
      new Uint8Array(text.length * 2).map((_, at) => text.charCodeAt(at >> 1) >> (at % 2 === high ? 8 : 0));
  }
  // To the platform, ASCII is another name for windows-1252.
  const everyByte = new Uint8Array(/ascii/i.test(label) ? 128 : 256).map((_, at) => at);
  const characters = decode(everyByte, label, false)!;
  const byteOf = new Uint8Array(0x10000);
  for (const byte of everyByte) byteOf[characters.charCodeAt(byte)] = byte;
  return (text) => new Uint8Array(text.length).map((_, at) => byteOf[text.charCodeAt(at)]!);
}

function byteStringBlueprint(options: ByteStringOptions): Blueprint<Uint8Array> {
  const { min, max, encoding = 'utf-8', listJoiner = ', ' } = options;
  checkBounds('byteString', min, max, 0);
  const encode = encoderOf(encoding);

  function show(value: unknown): string | Failure {
    const texts = [value].flat().map((part) => (isBytes(part) ? decode(part, encoding) : String(part)));
    return texts.includes(undefined) ? fail('badEncoding') : texts.join(listJoiner);
  }

  return {
    name: 'byteString',
    optionNames: ['min', 'max', 'encoding', 'listJoiner'],
    messages: byteMessages,
    shape: { type: 'text' },
    pure: true,
    control: 'text',
    accepts: 'single',
    textual: true,
    defaults: { notEmpty: !!min && !('ifEmpty' in options) },
    // A character is one to four bytes.
    jsonSchema: { type: 'string', minLength: min && Math.ceil(min / 4), maxLength: max },
    isEmpty: (input) => (isBytes(input) ? !input.length : isEmpty(input)),
    emptyValue: () => new Uint8Array(),
    convertToValue(input, { strict }) {
      if (isBytes(input)) return input;
      const text = textOf(input, strict);
      if (text === undefined) return fail('badType');
      const bytes = encode(text);
      return decode(bytes, encoding) === text ? bytes : fail('badEncoding');
    },
    validateValue: (bytes) => checkLength(bytes.length, min, max),
    convertFromValue: show,
    convertToJson: show,
  };
}

/**
 * Text as the bytes of an encoding. Empty input gives no bytes.
 * @example byteString({ encoding: 'latin1' }).toValue('é') // Uint8Array [233]
 */
export const byteString = <const O extends ByteStringOptions = None>(
  options?: ExactOptions<O, ByteStringOptions>,
): ValidatorOf<'byteString', TypedOptions<O>> => build(byteStringBlueprint, options);
