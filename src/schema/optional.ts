import type { IsValidator } from '../core/argument-types.js';
import type { Blueprint, Node } from '../core/blueprint.js';
import { isEmpty } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { isFieldSet, type FieldSet } from '../names/field-set.js';
import type { MayBeAbsent } from './optional-types.js';
import { inFrontOf } from './wrapping.js';

/** Whether a validator may stand for several controls. What `lazy` stands for is not known yet. */
function isGroupLike({ shape }: Node): boolean {
  if (shape.type === 'pipe' || shape.type === 'alternatives') return isGroupLike(shape.parts[0]!);
  return 'controls' in shape || ['group', 'union', 'tuple', 'optional', 'lazy'].includes(shape.type);
}

/** Whether each control of a group was left blank. */
export function isBlank(input: unknown, depth: number): boolean {
  if (!isFieldSet(input) && !Array.isArray(input)) return isEmpty(input);
  if (depth === 0) return isEmpty(input);
  for (const key in input) if (!isBlank((input as FieldSet)[key], depth - 1)) return false;
  return true;
}

/** A form cannot leave a group's controls out. It sends them blank. */
const optionalGroup = (group: Node): Blueprint => ({
  ...inFrontOf(group),
  name: 'optional',
  shape: { type: 'optional', parts: [group] },
  convertToValue(input, run) {
    const isStrict = group.options.strict ?? run.strict;
    if (isStrict || !(isBlank(input, run.limits.depth) || group.blueprint.isEmpty?.(input, false)))
      return group.read(input, run);
    return 'ifEmpty' in group.options ? group.read(null, run) : undefined;
  },
  convertFromValue: group.write,
  child: group.child,
  withParts: (replace) => optionalGroup(replace(group)),
});

/**
 * A field that may be left out, and is then left out of the value. So is a group whose controls are all blank.
 * @example schema({ note: optional(string()) }).toValue({}) // {}
 */
export function optional<V extends IsValidator<V>>(validator: V): MayBeAbsent<V>;
export function optional(validator: Validator): Validator {
  const node = nodeOf(validator, 'optional');
  const absent = { ifMissing: undefined };
  return isGroupLike(node) ? build(() => optionalGroup(node), absent) : validator.with(absent);
}
