// Turns a validator's checks, as data, into a test in generated code. Each test is sufficient, not necessary:
// what passes it is valid and is its own value, strict or not. All other input goes to the validator's steps.
import type { Node } from '../core/blueprint.js';
import { strips, trim } from '../core/emptiness.js';
import { isEmpty, isObject } from '../core/type-guards.js';
import { unitsFor } from '../validators/length.js';
import type { Program } from './program.js';

/** Past this many choices, a set is quicker than comparing each. */
const MOST_COMPARED = 8;

interface Checks {
  readonly type?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly enum?: readonly unknown[];
}

/** An expression for whether the variable `value` is one of these. */
export function isAmong(value: string, items: readonly unknown[], program: Program): string {
  if (items.length > MOST_COMPARED) return `${program.ref(new Set(items))}.has(${value})`;
  return `(${items.map((item) => `${value} === ${program.literal(item)}`).join(' || ') || 'false'})`;
}

/** No common option has a say in these. */
const isPlainChoice = (item: unknown): boolean =>
  !isEmpty(item) && !isObject(item) && (typeof item !== 'string' || item === item.trim());

function testsOf(node: Node, value: string, program: Program): string[] | undefined {
  const checks: Checks = node.blueprint.jsonSchema ?? {};
  const { minimum = -Infinity, maximum = Infinity, minLength = 0, maxLength = Infinity } = checks;
  const within = (size: string, low: number, high: number): string[] => [
    `${size} >= ${program.literal(Math.max(low, -Number.MAX_VALUE))}`,
    `${size} <= ${program.literal(Math.min(high, Number.MAX_VALUE))}`,
  ];
  if (checks.enum) return [isAmong(value, checks.enum.filter(isPlainChoice), program)];
  switch (checks.type) {
    case 'boolean':
      return [`typeof ${value} === "boolean"`];
    case 'integer':
      return [`Number.isInteger(${value})`, ...within(value, minimum, maximum)];
    case 'number':
      return [`typeof ${value} === "number"`, ...within(value, minimum, maximum)];
    case 'string':
      return [
        `typeof ${value} === "string"`,
        ...within(`${value}.length`, Math.max(unitsFor(minLength), 1), maxLength),
        ...(strips(node, false) ? [`${program.ref(trim)}(${value}) === ${value}`] : []),
      ];
    default:
      return undefined;
  }
}

/** An expression that holds only if the variable `value` is valid as it is, where there is one. */
export function acceptTest(node: Node, value: string, program: Program): string | undefined {
  if (node.blueprint.fullyDescribed) return testsOf(node, value, program)?.join(' && ');
  if (node.shape.type !== 'pipe' || node.options.strip || !hasOnlyItsShape(node)) return undefined;
  const steps = node.shape.parts.map((step) => acceptTest(step, value, program));
  return steps.includes(undefined) ? undefined : steps.join(' && ');
}

/** Whether a container has no checks beside those of its parts. */
const hasOnlyItsShape = ({ blueprint }: Node): boolean =>
  !blueprint.validateOther && !blueprint.validateValue;
