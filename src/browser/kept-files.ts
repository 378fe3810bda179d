import type { Node } from '../core/blueprint.js';
import type { Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { controlOf } from '../describe/field.js';
import { holderOf, KEPT_PART } from '../html/generated-form.js';
import { findField } from '../names/find-field.js';
import { readKeptUpload } from '../validators/file/kept-upload.js';

/** Up to this length, decoding is too quick to be felt. */
const SHORT = 1000;

/** Whether a name is the hidden input in which a generated form keeps a plain `file()`. */
export const isPlainFile = (root: Node, name: string): boolean =>
  name.endsWith(`.${KEPT_PART}`) &&
  !findField(root, name).field &&
  controlOf(findField(root, holderOf(name))) === 'file';

/**
 * Gives the file of a kept upload's hidden field, and any other text as it is. A form is checked on each
 * keystroke, so each file is decoded once, and not looked at again.
 */
export function keptFiles(schema: Validator): (name: string, text: string) => File | string {
  const root = nodeOf(schema, 'enhance');
  /** Comparing a text with itself costs nothing, where hashing it for a `Map` would. */
  const known: { text: string; file: File | undefined }[] = [];
  return (name, text) => {
    const isKept = text.length >= SHORT && findField(root, name).field?.shape.type === 'keptFile';
    if (!isKept && !isPlainFile(root, name)) return text;
    if (text === '') return text;
    if (!known.some((each) => each.text === text)) known.push({ text, file: readKeptUpload(text) });
    return known.find((each) => each.text === text)!.file ?? text;
  };
}
