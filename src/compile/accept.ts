// The accepting path of the hot scalars. Each test is sufficient, not necessary: what passes it is valid
// and is its own value, strict or not. All other input goes to the validator's own code.
import type { Node } from '../core/definition.js';
import { isEmpty } from '../core/kinds.js';
import { textLength } from '../validators/length.js';
import type { Program } from './program.js';

/** The common case of an address: ASCII, and too short for any part to pass its limit. */
const SIMPLE_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*\.)+[a-zA-Z]{2,}$/;
const SIMPLE_EMAIL_LENGTH = 64;

/** Past this many choices, a set is quicker than comparing each. */
const MOST_COMPARED = 8;

interface Facts {
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  enum?: readonly unknown[];
}

type Tests = (string | false)[];

function numberTests(value: string, { minimum, maximum }: Facts, program: Program): Tests {
  return [
    minimum != null && `${value} >= ${program.literal(minimum)}`,
    maximum != null && `${value} <= ${program.literal(maximum)}`,
  ];
}

function stringTests(value: string, { minLength, maxLength }: Facts, program: Program): Tests {
  const min = Math.max(minLength ?? 0, 1);
  const surelyLong = `${value}.length >= ${program.literal(2 * Math.ceil(min) - 1)}`;
  return [
    min > 1
      ? `(${surelyLong} || ${program.ref(textLength)}(${value}) >= ${program.literal(min)})`
      : surelyLong,
    maxLength != null && `${value}.length <= ${program.literal(maxLength)}`,
  ];
}

function choiceTest(value: string, items: readonly unknown[], program: Program): string {
  const plain = items.filter(
    (item) => !isEmpty(item) && (typeof item === 'string' ? item === item.trim() : typeof item !== 'object'),
  );
  if (plain.length > MOST_COMPARED || !plain.length) return `${program.ref(new Set(plain))}.has(${value})`;
  return `(${plain.map((item) => `${value} === ${program.literal(item)}`).join(' || ')})`;
}

function testsOf({ blueprint, options }: Node, value: string, program: Program): Tests | undefined {
  const facts: Facts = blueprint.jsonSchema ?? {};
  const isText = `typeof ${value} === "string"`;
  const isTrimmed = !!(options.strip ?? blueprint.trims) && `${value}.trim().length === ${value}.length`;
  switch (blueprint.kind) {
    case 'string':
      return [isText, ...stringTests(value, facts, program), isTrimmed];
    case 'email':
      return [
        isText,
        `${value}.length <= ${SIMPLE_EMAIL_LENGTH}`,
        `${program.ref(SIMPLE_EMAIL)}.test(${value})`,
      ];
    case 'regex':
    case 'plainText':
      return [
        isText,
        `${value} !== ""`,
        isTrimmed,
        `${program.ref(blueprint.validateValue)}(${value}) === undefined`,
      ];
    case 'int':
      return [`Number.isInteger(${value})`, ...numberTests(value, facts, program)];
    case 'number':
      return [`Number.isFinite(${value})`, ...numberTests(value, facts, program)];
    case 'bool':
    case 'stringBool':
      return [`(${value} === true || ${value} === false)`];
    case 'oneOf':
      return facts.enum && [choiceTest(value, facts.enum, program)];
    case 'pipe': {
      const steps = blueprint.parts!().map((step) => acceptTest(step, value, program));
      return steps.every((step) => step !== undefined) && !options.strip ? steps : undefined;
    }
    default:
      return undefined;
  }
}

/** An expression that holds only if the variable `value` needs no more checking, where there is one. */
export const acceptTest = (node: Node, value: string, program: Program): string | undefined =>
  testsOf(node, value, program)?.filter(Boolean).join(' && ');
