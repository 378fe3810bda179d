import type { Constraints, Node } from '../core/definition.js';
import { setOwn } from '../core/own-properties.js';
import type { Validator } from '../core/types.js';
import { nodeOf, startRun } from '../core/validator.js';
import { jsonSchemaOf } from '../validators/json-schema-of.js';
import { probe } from '../core/probe.js';
import { fieldNamesOf } from '../schema/fields.js';
import { keepsInput } from '../schema/wrapping.js';

/** HTML anchors a pattern at both ends, and reads it with the flag `v`. */
function htmlPattern(source: unknown): string | undefined {
  if (typeof source !== 'string') return undefined;
  const pattern = /^\^[^|]*[^\\|]\$$/.test(source) ? source : `.*(?:${source}).*`;
  try {
    RegExp(pattern, 'v');
    return pattern;
  } catch {
    return undefined;
  }
}

function ownConstraints(node: Node): Constraints {
  const { blueprint, options } = node;
  if (blueprint.constraints) return blueprint.constraints;
  const { type, minimum, maximum, minLength, maxLength, pattern } = jsonSchemaOf(node);
  const bound = (value: unknown): unknown =>
    Math.abs(Number(value)) < Number.MAX_SAFE_INTEGER && String(value);
  const entries = Object.entries({
    min: bound(minimum) && minimum,
    max: bound(maximum) && maximum,
    step: type === 'number' && 'any',
    minlength: !!minLength && minLength,
    maxlength: bound(maxLength) && maxLength,
    // The browser would refuse the spaces that the validator removes.
    pattern: !(options.strip ?? blueprint.trims) && htmlPattern(pattern),
  });
  return Object.fromEntries(
    entries.filter(([, value]) => value !== false && value !== undefined),
  ) as Constraints;
}

/** Where two steps of a pipe set one bound, the tighter holds. */
function tighten(known: Constraints, more: Constraints): Constraints {
  const merged = { ...more, ...known };
  for (const [name, value] of Object.entries(more)) {
    const pick = name.startsWith('min') ? Math.max : Math.min;
    if (typeof value === 'number' && typeof known[name] === 'number') merged[name] = pick(value, known[name]);
  }
  return merged;
}

function limitsOf(node: Node): Constraints {
  if ('ifInvalid' in node.options) return {};
  if (!/^(pipe|lazy)$/.test(node.blueprint.kind ?? '')) return ownConstraints(node);
  // After a conversion a bound is no longer one on what is typed, unless its validator says how it is.
  const steps = node.blueprint.parts!();
  const isOnInput = (step: Node, at: number): boolean =>
    !!step.blueprint.constraints || steps.slice(0, at).every(keepsInput);
  return steps.filter(isOnInput).map(limitsOf).reduce(tighten);
}

const isRequired = ({ forward }: Node): boolean =>
  ['', null].every((empty) => probe(forward, empty, startRun(undefined, true))?.ok === false);

/** The attributes of the control for one field. */
export const controlConstraints = (node: Node): Constraints => ({
  ...(isRequired(node) && { required: true }),
  ...limitsOf(node),
});

const isOneControl = ({ blueprint }: Node): boolean =>
  !!blueprint.accepts || (blueprint.kind === 'pipe' && blueprint.parts!()[0]!.blueprint.kind === 'bool');

const join = (name: string, key: string): string => (name ? `${name}.${key}` : key);

/**
 * The HTML attributes of each field, for htmlfill's `addAttributes`. `items[].qty` stands for every row.
 * @example constraints(schema({ age: int({ min: 18, notEmpty: true }) })) // { age: { required: true, min: 18 } }
 */
export function constraints(schema: Validator): Record<string, Constraints> {
  const byName: Record<string, Constraints> = {};

  /** `mayRequire` is false where the control may stay empty even though its validator is `notEmpty`. */
  function visit(node: Node, name: string, mayRequire: boolean, above: readonly Node[]): void {
    const { kind = '', parts, members } = node.blueprint;
    const isOptional = !!name && ('ifMissing' in node.options || 'ifEmpty' in node.options);
    const inner = (part: Node, partName: string, may = mayRequire && !isOptional): void => {
      if (!above.includes(part) && above.length < 32) visit(part, partName, may, [...above, node]);
    };
    if (kind === 'schema') {
      for (const key of fieldNamesOf(node)) inner(node.child(key)!, join(name, key));
    } else if (kind === 'forEach') {
      // On a group of checkboxes, `required` would ask for every one.
      inner(parts!()[0]!, `${name}[]`, mayRequire && !parts!()[0]!.blueprint.accepts);
    } else if (kind === 'tuple') parts!().forEach((part, at) => inner(part, `${name}[${at}]`));
    else if (kind === 'taggedUnion') {
      // The browser would hold the controls of the other branches to theirs as well.
      const { tag } = members as { tag: string };
      inner(node.child(tag)!, join(name, tag));
    } else if (/^(pipe|lazy)$/.test(kind) && !isOneControl(node)) inner(parts!()[0]!, name);
    else if (name && kind !== 'record') {
      const found = mayRequire ? controlConstraints(node) : limitsOf(node);
      if (Object.keys(found).length) setOwn(byName, name, found);
    }
  }

  visit(nodeOf(schema, 'constraints'), '', true, []);
  return byName;
}
