import type { Node } from '../core/definition.js';
import { hotScalar, type HotScalar } from '../schema/hot-scalars.js';
import type { Program } from './program.js';

/** Past this many choices, a set is quicker than comparing each. */
const MOST_COMPARED = 8;

function scalarTests(
  { type, low, high, test, choices = [] }: HotScalar,
  value: string,
  program: Program,
): string[] {
  const within = (size: string): string[] => [
    `${size} >= ${program.literal(low)}`,
    `${size} <= ${program.literal(high)}`,
  ];
  const passes = test ? [`${program.ref(test)}(${value})`] : [];
  switch (type) {
    case 'text':
      return [`typeof ${value} === "string"`, ...within(`${value}.length`), ...passes];
    case 'integer':
      return [`Number.isInteger(${value})`, ...within(value)];
    case 'number':
      return [`typeof ${value} === "number"`, ...within(value)];
    case 'choice':
      if (!choices.length || choices.length > MOST_COMPARED) return passes;
      return [`(${choices.map((choice) => `${value} === ${program.literal(choice)}`).join(' || ')})`];
  }
}

/** An expression that holds only if the variable `value` is valid as it is, where there is one. */
export function acceptTest(node: Node, value: string, program: Program): string | undefined {
  const scalar = hotScalar(node);
  if (scalar) return scalarTests(scalar, value, program).join(' && ');
  if (node.blueprint.kind !== 'pipe' || node.options.strip) return undefined;
  const steps = node.blueprint.parts!().map((step) => acceptTest(step, value, program));
  return steps.includes(undefined) ? undefined : steps.join(' && ');
}
