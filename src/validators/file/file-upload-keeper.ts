import type { Blueprint, Node } from '../../core/definition.js';
import type { Configurable, Exact, None } from '../../core/inference.js';
import { isEmpty, isRecord } from '../../core/type-guards.js';
import { createNode } from '../../core/node.js';
import { fail, Failure } from '../../core/outcome.js';
import { getOwn } from '../../core/own-properties.js';
import { build } from '../../core/validator.js';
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

/** The kind of the node under `static`, by which `keepUploads` knows a keeper inside a pipe or a list. */
export const KEPT_UPLOAD = 'keptUpload';

/** The upload and the hidden value. Anything but a group of fields is the upload alone. */
const split = (input: unknown): unknown[] =>
  isRecord(input) ? [getOwn(input, 'upload'), getOwn(input, 'static')] : [input];

function keeperBlueprint({ maxSize, accept, notEmpty, messages }: FileOptions): Blueprint<File | null> {
  const checks = fileBlueprint({ maxSize, accept });
  const upload = createNode(checks, { messages });
  const kept = createNode(
    {
      ...checks,
      kind: KEPT_UPLOAD,
      messages: { ...fileMessages, ...keeperMessages },
      jsonSchema: { type: 'string' },
      constraints: {},
      isEmpty,
      convertToValue: (text) => (typeof text === 'string' && readKeptUpload(text)) || fail('malformed'),
    },
    { messages },
  );
  const children: Record<string, Node> = { upload, static: kept, originalFilename: createNode({}, {}) };
  return {
    kind: 'fileUploadKeeper',
    optionNames: checks.optionNames!,
    handlesEmpty: true,
    // The issue of `notEmpty` is made below, so that it lands on the file input like the others.
    isEmpty: (input) => !notEmpty && split(input).every(isEmpty),
    missingIsEmpty: (strict) => !strict,
    child: (key) => getOwn(children, key),
    jsonSchema: { type: 'object', properties: { upload: checks.jsonSchema, static: { type: 'string' } } },
    outputSchema: checks.jsonSchema!,
    constraints: {},
    convertToValue(input, run) {
      const [chosen, text] = split(input);
      const found = isEmpty(chosen) ? kept.forward(text, run) : upload.forward(chosen, run);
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
  options?: Exact<O, FileOptions>,
): Configurable<File, FileOptions, O, null, KeptUpload> => build(keeperBlueprint, options);
