// Which input a validator takes as empty, or lets be missing.
import type { Node } from './blueprint.js';
import { isEmpty } from './type-guards.js';

type Stated = Pick<Node, 'blueprint' | 'options'>;

const isVisibleAscii = (unit: number): boolean => unit > 32 && unit < 127;

/** Whether there is plainly nothing to trim. */
export const hasVisibleEnds = (text: string): boolean =>
  text !== '' && isVisibleAscii(text.charCodeAt(0)) && isVisibleAscii(text.charCodeAt(text.length - 1));

export const trim = (text: string): string => (hasVisibleEnds(text) ? text : text.trim());

/** Whether empty input that was sent goes to a validator's steps like any other, so that it need not be told apart. */
export const leavesEmptyToSteps = ({ blueprint, options }: Stated): boolean =>
  !!blueprint.handlesEmpty && !options.notEmpty && !('ifEmpty' in options);

/** Whether a validator removes the white space around a text. */
export const strips = ({ blueprint, options }: Stated, strict: boolean): boolean =>
  options.strip ?? (!!blueprint.trims && !strict);

/** Whether strings are a validator's input in JSON too. */
export const isTextual = ({ blueprint }: Stated): boolean =>
  blueprint.textual ?? blueprint.accepts === 'text';

/** Whether a validator takes an input as empty, as it does white space if it trims. */
export function isEmptyTo(node: Node, input: unknown, strictAbove: boolean): boolean {
  const strict = node.options.strict ?? strictAbove;
  const stripped = typeof input === 'string' && strips(node, strict) ? trim(input) : input;
  return (node.blueprint.isEmpty ?? isEmpty)(stripped, strict);
}

/** Whether input that looks empty is so in JSON too. There `''` is no number, and `[]` no single value. */
export function isEmptyInJson(node: Stated, input: unknown): boolean {
  if (input === '') return isTextual(node);
  return !input || !node.blueprint.accepts;
}

/** Whether a field's validator has an answer of its own when nothing was sent for it. */
export const mayBeMissing = ({ options, blueprint }: Node, strict: boolean): boolean =>
  'ifMissing' in options || !!blueprint.missingIsEmpty?.(options.strict ?? strict);
