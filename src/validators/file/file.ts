import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { Configurable, Exact, None } from '../../core/inference.js';
import { localeOf } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { kindOf } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';

export interface FileOptions extends FieldOptions {
  /** Most bytes. */
  readonly maxSize?: number | undefined;
  /** Media types and endings, as in HTML: `'image/*,.pdf'`, or a list of them. The sender states both. */
  readonly accept?: string | readonly string[] | undefined;
}

export const fileMessages = {
  badType: 'Please choose a file',
  tooLarge: 'Please choose a file of at most {size}',
  badFileType: 'Please choose a file of the type {accept}',
};

export const isFile = (value: unknown): value is File =>
  kindOf(value) === 'File' && typeof (value as File).type === 'string';

/** Counts in the base that the limit was written in, and rounds down so that what it asks for is allowed. */
function writeSize(bytes: number, tag = 'en'): string {
  const base = bytes % 1000 && !(bytes % 1024) ? 1024 : 1000;
  const power = [1, 2, 3].filter((exponent) => bytes >= base ** exponent).length;
  return (Math.floor((bytes * 10) / base ** power) / 10).toLocaleString(tag, {
    style: 'unit',
    unit: `${['', 'kilo', 'mega', 'giga'][power]}byte`,
    unitDisplay: power ? 'short' : 'long',
  });
}

function matches({ name, type }: File, wanted: string): boolean {
  if (wanted[0] === '.') return name.toLowerCase().endsWith(wanted);
  const [mediaType = ''] = type.split(';', 1);
  return ['*/*', mediaType.trim(), `${mediaType.split('/', 1)[0]}/*`].includes(wanted);
}

export function fileBlueprint({ maxSize = Infinity, accept: given = [] }: FileOptions): Blueprint<File> {
  const accept: string[] =
    String(given)
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  assertOption(typeof maxSize === 'number' && maxSize >= 0, 'file', 'maxSize must be a number of bytes');
  for (const entry of accept)
    assertOption(/^\..|.\/./.test(entry), 'file', `accept "${entry}" is not like ".png" or "image/png"`);
  return {
    name: 'file',
    optionNames: ['maxSize', 'accept'],
    messages: fileMessages,
    shape: { type: 'file' },
    pure: true,
    control: 'file',
    accepts: 'single',
    // Some body parsers drop the empty part.
    missingIsEmpty: (strict) => !strict,
    jsonSchema: { type: 'string', format: 'binary' },
    constraints: accept.length ? { accept: accept.join() } : {},
    validateValue(upload, { state }) {
      if (!isFile(upload)) return fail('badType');
      if (accept.length && !accept.some((wanted) => matches(upload, wanted)))
        return fail('badFileType', { accept });
      return upload.size > maxSize
        ? fail('tooLarge', { maxSize, size: writeSize(maxSize, localeOf(state)?.tag) })
        : undefined;
    },
  };
}

/**
 * An uploaded `File`. A file input that was left alone is empty.
 * @example file({ maxSize: 2_000_000, accept: 'image/*' }).toValue(formData.get('photo'))
 */
export const file = <const O extends FileOptions = None>(
  options?: Exact<O, FileOptions>,
): Configurable<File, FileOptions, O, null, File | ''> => build(fileBlueprint, options);
