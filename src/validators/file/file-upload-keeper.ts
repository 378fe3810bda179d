import type { Blueprint, Node } from '../../core/blueprint.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { createNode } from '../../core/node.js';
import { fail, Failure } from '../../core/outcome.js';
import { getOwn } from '../../core/own-properties.js';
import { isEmpty } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { fieldOf, isFieldSet } from '../../names/field-set.js';
import { fileBlueprint, fileMessages, isFile, type FileOptions } from './file.js';
import { keptTexts, readKeptUpload } from './kept-upload.js';

/** What a form shows for a `fileUploadKeeper`, by the last part of each control's name. */
export interface KeptUpload {
  upload: File | '';
  /** The file as text, for the hidden field. */
  static: string;
  /** Lets the page say which file it holds. Ignored as input. */
  originalFilename: string;
}

const keeperMessages = { malformed: 'Please choose the file again' };

/** The upload and the hidden value. Anything but a group of fields is the upload alone. */
const split = (input: unknown): unknown[] =>
  isFieldSet(input) ? [fieldOf(input, 'upload'), fieldOf(input, 'static')] : [input];

const isUnchosen = (input: unknown): boolean => split(input).every(isEmpty);

function keeperBlueprint(options: FileOptions): Blueprint<File | null> {
  const { minSize, maxSize, accept, notEmpty, messages, label, hint, attributes } = options;
  const checks = fileBlueprint({ minSize, maxSize, accept });
  const upload = createNode(checks, { messages, label, hint, attributes });
  const kept = createNode(
    {
      ...checks,
      shape: { type: 'keptFile', maxSize },
      control: 'hidden',
      messages: { ...fileMessages, ...keeperMessages },
      jsonSchema: { type: 'string' },
      constraints: {},
      isEmpty,
      // The browser's live checks have decoded it already, and a server has a stand-in for one that is too large.
      convertToValue: (sent) =>
        (typeof sent === 'string' ? readKeptUpload(sent) : isFile(sent) && sent) || fail('malformed'),
    },
    { messages },
  );
  const children: Record<string, Node> = { upload, static: kept, originalFilename: createNode({}, {}) };
  return {
    name: 'fileUploadKeeper',
    optionNames: checks.optionNames!,
    shape: { type: 'file', maxSize },
    pure: true,
    control: 'file',
    handlesEmpty: true,
    isUnchosen,
    // The issue of `notEmpty` is made below, so that it lands on the file input like the others.
    isEmpty: (input) => (notEmpty ? input === undefined && 'ifMissing' in options : isUnchosen(input)),
    missingIsEmpty: (strict) => !strict,
    child: (key) => getOwn(children, key),
    jsonSchema: { type: 'object', properties: { upload: checks.jsonSchema, static: { type: 'string' } } },
    outputSchema: checks.jsonSchema!,
    constraints: {},
    convertToValue(input, run) {
      const [chosen, text] = split(input);
      const found = isEmpty(chosen) ? kept.read(text, run) : upload.read(chosen, run);
      const outcome = found ?? (notEmpty ? fail('empty') : null);
      if (outcome instanceof Failure && !isFile(input)) outcome.faults[0]!.path = ['upload'];
      return outcome;
    },
    convertFromValue: (value): KeptUpload =>
      isFile(value)
        ? { upload: value, static: keptTexts.get(value) ?? '', originalFilename: value.name }
        : { upload: '', static: '', originalFilename: '' },
  };
}

/**
 * A `File` that survives a failed submission. It reads a file input `name.upload` and, when that is empty,
 * a hidden field `name.static`, which `readSubmission` and `keepUploads` fill.
 * @example schema({ title: string({ min: 1 }), photo: fileUploadKeeper({ maxSize: 500_000 }) })
 */
export const fileUploadKeeper = <const O extends FileOptions = None>(
  options?: ExactOptions<O, FileOptions>,
): ValidatorOf<'fileUploadKeeper', TypedOptions<O>> => build(keeperBlueprint, options);
