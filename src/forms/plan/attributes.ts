// The attributes of a generated control. None of them refuses what the schema takes.
import type { Constraints } from '../../core/definition.js';
import { unwrapped } from '../../core/shape.js';
import { controlConstraints, isInBranch } from '../../describe/control-constraints.js';
import { attributesOf } from '../../describe/field.js';
import { allowedOn, WRITTEN_BY_WIDGET } from '../../widgets/runtime/constraints.js';
import { isAbsentWhenBlank, type FieldTrail } from './common.js';

const only = (attributes: Constraints, isKept: (name: string, value: unknown) => unknown): Constraints =>
  Object.fromEntries(Object.entries(attributes).filter(([name, value]) => isKept(name, value)));

/** What the validators of a field say of how it is typed, where they all say the same. */
function inputHints(alternatives: readonly FieldTrail[]): Constraints {
  const [first, ...others] = alternatives.map(({ field }) => unwrapped(field).blueprint.inputHints ?? {});
  return only(first!, (name, value) => others.every((hints) => hints[name] === value));
}

/** A bound on a date is written as a day. A month takes the start of that, and other controls have no use for it. */
function withDateBounds(attributes: Constraints, control: string): Constraints {
  const { min, max, ...rest } = attributes;
  if (control === 'date' || ![min, max].some((bound) => /^\d{4}-\d\d-\d\d$/.test(String(bound))))
    return attributes;
  if (control !== 'month') return rest;
  return {
    ...rest,
    ...(min && { min: String(min).slice(0, 7) }),
    ...(max && { max: String(max).slice(0, 7) }),
  };
}

/** Unless it is told otherwise, a number input takes only whole numbers, and a time only whole minutes. */
function defaultStep(trail: FieldTrail, control: string): Constraints {
  const isNumber = control === 'number' || control === 'range';
  const isWhole = unwrapped(trail.field).blueprint.jsonSchema?.type === 'integer' && !isInBranch(trail);
  return isNumber && !isWhole ? { step: 'any' } : {};
}

/** `control` is an input's type, or one of the widgets' names for the other controls. */
export function controlAttributes(
  trail: FieldTrail,
  alternatives: readonly FieldTrail[],
  control: string,
): Constraints {
  const allowed = allowedOn(control);
  const stated: Record<string, Constraints[string]> = {
    ...defaultStep(trail, control),
    ...inputHints(alternatives),
    ...controlConstraints(trail, control),
  };
  if (isAbsentWhenBlank(trail)) delete stated.required;
  const isTyped = /^(?:checkbox|radio|multipleCheckbox|file|hidden)$/.test(control) === false;
  const suited = only(stated, (name) => allowed?.test(name) || (isTyped && name === 'autocomplete'));
  const all = { ...withDateBounds(suited, control), ...attributesOf(trail) };
  if (isInBranch(trail)) delete all.required;
  const isJoined = (name: string): boolean => name === 'class' || name === 'aria-describedby';
  return only(all, (name, value) => value !== false && (isJoined(name) || !WRITTEN_BY_WIDGET.test(name)));
}
