import type { Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { findField } from '../names/find-field.js';
import { readKeptUpload } from '../validators/file/kept-upload.js';

/** Up to this length, decoding is too quick to be felt. */
const SHORT = 1000;

/**
 * Gives the file of a kept upload's hidden field, and any other text as it is. A form is checked on each
 * keystroke, so each file is decoded once, and not looked at again.
 */
export function keptFiles(schema: Validator): (name: string, text: string) => File | string {
  const root = nodeOf(schema, 'enhance');
  /** Comparing a text with itself costs nothing, where hashing it for a `Map` would. */
  const known: { text: string; file: File | undefined }[] = [];
  return (name, text) => {
    if (text.length < SHORT || findField(root, name).field?.shape.type !== 'keptFile') return text;
    if (!known.some((each) => each.text === text)) known.push({ text, file: readKeptUpload(text) });
    return known.find((each) => each.text === text)!.file ?? text;
  };
}
