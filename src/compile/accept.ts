// `isPlainlyValid`, as a test in generated code.
import type { Node } from '../core/blueprint.js';
import { hasVisibleEnds } from '../core/emptiness.js';
import { plainChecksOf, type PlainChecks } from '../core/plainly-valid.js';
import type { Program } from './program.js';

/** Past this many choices, a set is quicker than comparing each. */
export const MOST_COMPARED = 8;

/** An expression for whether the variable `value` is one of these. */
export function isAmong(value: string, items: readonly unknown[], program: Program): string {
  if (items.length > MOST_COMPARED) return `${program.ref(new Set(items))}.has(${value})`;
  return `(${items.map((item) => `${value} === ${program.literal(item)}`).join(' || ') || 'false'})`;
}

function testsOf(
  { type, low, high, isTrimmed, choices = new Set() }: PlainChecks,
  value: string,
  program: Program,
): string[] {
  const within = (size: string): string[] => [
    `${size} >= ${program.literal(low)}`,
    `${size} <= ${program.literal(high)}`,
  ];
  switch (type) {
    case 'choice':
      return [isAmong(value, [...choices], program)];
    case 'boolean':
      return [`typeof ${value} === "boolean"`];
    case 'integer':
      return [`Number.isInteger(${value})`, ...within(value)];
    case 'number':
      return [`typeof ${value} === "number"`, ...within(value)];
    case 'string':
      return [
        `typeof ${value} === "string"`,
        ...within(`${value}.length`).slice(0, high < Number.MAX_VALUE ? 2 : 1),
        ...(isTrimmed ? [`${program.ref(hasVisibleEnds)}(${value})`] : []),
      ];
  }
}

/** An expression that holds only if the variable `value` is valid as it is, where there is one. */
export function acceptTest(node: Node, value: string, program: Program): string | undefined {
  const checks = plainChecksOf(node);
  if (checks) return testsOf(checks, value, program).join(' && ');
  if (node.shape.type !== 'pipe' || node.options.strip || !node.blueprint.withParts) return undefined;
  const steps = node.shape.parts.map((step) => acceptTest(step, value, program));
  return steps.includes(undefined) ? undefined : steps.join(' && ');
}
