// What a validator's checks, as data, say of input before any step has run. The test is sufficient, not necessary:
// what passes it is valid and is its own value, strict or not. All other input goes to the validator's steps.
import type { Node } from './blueprint.js';
import { hasVisibleEnds, strips } from './emptiness.js';
import { isEmpty, isObject } from './type-guards.js';

/** All have the same members, so that the engine sees one shape. */
export interface PlainChecks {
  readonly type: 'string' | 'integer' | 'number' | 'boolean' | 'choice';
  /** The bounds of a number, or of a text's length in code units. */
  readonly low: number;
  readonly high: number;
  /** Whether a text must have no white space around it. */
  readonly isTrimmed: boolean;
  readonly choices: ReadonlySet<unknown> | undefined;
}

interface Keywords {
  readonly type?: PlainChecks['type'];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly enum?: readonly unknown[];
}

/** The fewest code units that are sure to be `min` characters, of which each is one or two. */
export const unitsFor = (min: number): number => 2 * Math.ceil(min) - 1;

/** No common option has a say in these. */
const isPlainChoice = (item: unknown): boolean =>
  !isEmpty(item) && !isObject(item) && (typeof item !== 'string' || item === item.trim());

export function plainChecksOf(node: Pick<Node, 'blueprint' | 'options'>): PlainChecks | undefined {
  const keywords: Keywords = node.blueprint.jsonSchema ?? {};
  const { minimum = -Infinity, maximum = Infinity, minLength = 0, maxLength = Infinity } = keywords;
  const type = keywords.enum ? 'choice' : keywords.type;
  if (!node.blueprint.fullyDescribed || !type) return undefined;
  return {
    type,
    low: type === 'string' ? Math.max(unitsFor(minLength), 1) : Math.max(minimum, -Number.MAX_VALUE),
    high: Math.min(type === 'string' ? maxLength : maximum, Number.MAX_VALUE),
    isTrimmed: strips(node, false),
    choices: keywords.enum && new Set(keywords.enum.filter(isPlainChoice)),
  };
}

/** `compile` writes the same test as source. */
export function isPlainlyValid(
  { type, low, high, isTrimmed, choices }: PlainChecks,
  input: unknown,
): boolean {
  if (choices) return choices.has(input);
  if (typeof input === 'string')
    return (
      type === 'string' &&
      input.length >= low &&
      input.length <= high &&
      (!isTrimmed || hasVisibleEnds(input))
    );
  if (typeof input !== 'number') return type === 'boolean' && typeof input === 'boolean';
  return (
    input >= low && input <= high && (type === 'number' || (type === 'integer' && Number.isInteger(input)))
  );
}
