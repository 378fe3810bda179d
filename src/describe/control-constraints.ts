// The HTML constraints of one control. This is the one rule for `required`.
import type { Node } from '../core/blueprint.js';
import type { Constraints } from '../core/definition.js';
import { strips } from '../core/emptiness.js';
import { probe } from '../core/probe.js';
import { startRun } from '../core/run.js';
import { isWrapper, layersOf, unwrapped } from '../core/shape.js';
import type { Trail } from '../names/find-field.js';
import { handsOn } from './pipes.js';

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

/** The bounds of a safe integer are no constraint to show. */
const ifBounded = (bound: unknown): unknown => Math.abs(Number(bound)) < Number.MAX_SAFE_INTEGER && bound;

export function ownConstraints(node: Node): Constraints {
  const { constraints, jsonSchema = {} } = node.blueprint;
  if (constraints) return constraints;
  const { type, minimum, maximum, minLength, maxLength, pattern } = jsonSchema;
  const entries = Object.entries({
    min: ifBounded(minimum),
    max: ifBounded(maximum),
    step: type === 'number' && 'any',
    minlength: !!minLength && minLength,
    maxlength: ifBounded(maxLength),
    // The browser would refuse the spaces that the validator removes.
    pattern: !strips(node, false) && htmlPattern(pattern),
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

function boundsOf(node: Node): Constraints {
  if ('ifInvalid' in node.options) return {};
  if (!isWrapper(node.shape)) return ownConstraints(node);
  // After a conversion a bound is no longer one on what is typed, unless its validator says how it is.
  const steps = node.shape.parts;
  const isOnInput = (step: Node, at: number): boolean =>
    !!step.blueprint.constraints || steps.slice(0, at).every(handsOn);
  return steps.filter(isOnInput).map(boundsOf).reduce(tighten);
}

const refusesEmpty = ({ read }: Node): boolean =>
  ['', null].every((empty) => probe(read, empty, startRun())?.ok === false);

/** Finding them runs the validator on empty input, so it is done once. */
const known = /* @__PURE__ */ new WeakMap<Node, Constraints>();

function constraintsAlone(node: Node): Constraints {
  if (!known.has(node)) known.set(node, { ...(refusesEmpty(node) && { required: true }), ...boundsOf(node) });
  return known.get(node)!;
}

const isList = (node: Node | undefined): boolean => !!node && unwrapped(node).shape.type === 'list';

/** A list with no rows has no controls, so the rows that it has are held to theirs. */
const mayBeLeftBlank = ({ shape, options }: Node): boolean =>
  shape.type !== 'list' && ('ifMissing' in options || 'ifEmpty' in options);

/** The browser would hold the controls of a union's other branches to their constraints as well. */
export const isInBranch = ({ path, nodes }: Trail): boolean =>
  path.some((key, at) => {
    const { shape } = unwrapped(nodes[at]!);
    return shape.type === 'union' && key !== shape.tag;
  });

export const isInOptionalGroup = ({ nodes }: Trail): boolean =>
  nodes.slice(1, -1).flatMap(layersOf).some(mayBeLeftBlank);

/** `type` is that of the control, where it is known. */
export function controlConstraints(trail: Trail, type?: unknown): Constraints {
  const { field, nodes } = trail;
  if (!field || isInBranch(trail)) return {};
  // On a group of checkboxes, `required` would ask for every one. An unknown control of a list may be such a box.
  const mayBeOneOfBoxes =
    type === undefined
      ? isList(nodes.at(-2)) && !!field.blueprint.accepts
      : type === 'checkbox' && isList(field);
  const constraints = { ...constraintsAlone(field) };
  if (isInOptionalGroup(trail) || mayBeOneOfBoxes) delete constraints.required;
  return constraints;
}
