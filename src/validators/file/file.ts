import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { localeOf } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { isEmpty, kindOf } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { mediaTypesOf } from './media-types.js';

export interface FileOptions extends FieldOptions {
  /** Fewest bytes. `1` refuses a file that is empty. */
  readonly minSize?: number | undefined;
  /** Most bytes. */
  readonly maxSize?: number | undefined;
  /** Media types and endings, as in HTML: `'image/*,.pdf'`, or a list of them. The sender states both. */
  readonly accept?: string | readonly string[] | undefined;
}

export const fileMessages = {
  badType: 'Please choose a file',
  tooSmall: 'Please choose a file of at least {size}',
  tooLarge: 'Please choose a file of at most {size}',
  badFileType: 'Please choose a file of the type {accept}',
};

const isFileOfOtherRealm = (value: unknown): boolean =>
  kindOf(value) === 'File' && typeof (value as File).type === 'string';

export const isFile = (value: unknown): value is File =>
  (value instanceof File || isFileOfOtherRealm(value)) && typeof (value as File).name === 'string';

/** Counts in the base that the limit was written in, and rounds so that what it asks for is allowed. */
function writeSize(bytes: number, round: (size: number) => number, tag = 'en'): string {
  const base = bytes % 1000 && !(bytes % 1024) ? 1024 : 1000;
  const power = [1, 2, 3].filter((exponent) => bytes >= base ** exponent).length;
  return (round((bytes * 10) / base ** power) / 10).toLocaleString(tag, {
    style: 'unit',
    unit: `${['', 'kilo', 'mega', 'giga'][power]}byte`,
    unitDisplay: power ? 'short' : 'long',
  });
}

function isAccepted(upload: File, accept: readonly string[]): boolean {
  if (!accept.length || accept.includes(upload.type)) return true;
  const name = upload.name.toLowerCase();
  const fits = (type: string): boolean =>
    accept.includes(type) || accept.includes(`${type.split('/', 1)[0]}/*`);
  return (
    accept.some((wanted) => wanted === '*/*' || (wanted[0] === '.' && name.endsWith(wanted))) ||
    fits(upload.type) ||
    mediaTypesOf(upload).some(fits)
  );
}

export function fileBlueprint({
  minSize = 0,
  maxSize = Infinity,
  accept: given = [],
}: FileOptions): Blueprint<File> {
  const accept: string[] =
    String(given)
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  assertOption(typeof maxSize === 'number' && maxSize >= 0, 'file', 'maxSize must be a number of bytes');
  assertOption(
    typeof minSize === 'number' && minSize >= 0 && minSize <= maxSize,
    'file',
    'minSize must be a number of bytes, up to maxSize',
  );
  for (const entry of accept)
    assertOption(/^\..|.\/./.test(entry), 'file', `accept "${entry}" is not like ".png" or "image/png"`);
  return {
    name: 'file',
    optionNames: ['minSize', 'maxSize', 'accept'],
    messages: fileMessages,
    shape: { type: 'file', maxSize },
    pure: true,
    control: 'file',
    accepts: 'single',
    isUnchosen: isEmpty,
    // Some body parsers drop the empty part.
    missingIsEmpty: (strict) => !strict,
    jsonSchema: { type: 'string', format: 'binary' },
    constraints: accept.length ? { accept: accept.join() } : {},
    validateValue(upload, { state }) {
      if (!isFile(upload)) return fail('badType');
      if (!isAccepted(upload, accept)) return fail('badFileType', { accept });
      if (minSize && upload.size < minSize)
        return fail('tooSmall', { minSize, size: writeSize(minSize, Math.ceil, localeOf(state)?.tag) });
      return upload.size > maxSize
        ? fail('tooLarge', { maxSize, size: writeSize(maxSize, Math.floor, localeOf(state)?.tag) })
        : undefined;
    },
  };
}

/**
 * An uploaded `File`. A file input that was left alone is empty.
 * @example file({ maxSize: 2_000_000, accept: 'image/*' }).toValue(formData.get('photo'))
 */
export const file = <const O extends FileOptions = None>(
  options?: ExactOptions<O, FileOptions>,
): ValidatorOf<'file', TypedOptions<O>> => build(fileBlueprint, options);
