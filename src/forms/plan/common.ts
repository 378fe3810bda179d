// What the plans of all kinds of field have: words, a default, and what leaving it blank means.
import type { Node } from '../../core/blueprint.js';
import { assertOption } from '../../core/option-checks.js';
import { formatName } from '../../core/paths.js';
import { probe, type Probed } from '../../core/probe.js';
import { startRun } from '../../core/run.js';
import { layersOf, unwrapped } from '../../core/shape.js';
import { annotationsOf } from '../../describe/annotations.js';
import { isInOptionalGroup } from '../../describe/control-constraints.js';
import { tiedFields } from '../../describe/field.js';
import type { Trail } from '../../names/find-field.js';
import { NEXT_INDEX } from '../../names/grammar.js';
import { readMissing } from '../../schema/group-rule.js';
import type { Common } from './plan-types.js';

export interface FieldTrail extends Trail {
  readonly field: Node;
  /** Where among the nodes the innermost row is. */
  readonly rowLevel?: number;
}

/** The ways to one field. It has several where the branches of a union share it, or it is a `firstOf`. */
export type Trails = readonly [FieldTrail, ...FieldTrail[]];

export const stepDown = (trail: FieldTrail, key: string | number, field: Node): FieldTrail => ({
  ...trail,
  path: [...trail.path, key],
  nodes: [...trail.nodes, field],
  field,
});

/** The same way, to a validator that stands in the place of its last. */
export const inPlaceOf = (trail: FieldTrail, field: Node): FieldTrail => ({
  ...trail,
  nodes: [...trail.nodes.slice(0, -1), field],
  field,
});

export const asRow = (trail: FieldTrail): FieldTrail => ({ ...trail, rowLevel: trail.nodes.length - 1 });

export const isHidden = ({ field }: FieldTrail): boolean => annotationsOf(field, 'control')[0] === 'hidden';

export function assertField(holds: unknown, { path }: Trail, problem: string): asserts holds {
  if (holds) return;
  const name = formatName(path).replaceAll(`[${NEXT_INDEX}]`, '[]');
  assertOption(false, 'formView', `${path.length ? `the field "${name}"` : 'the schema'} ${problem}`);
}

/** What a validator makes of an input, as far as that can be told without users' code. */
export const tryInput = ({ read }: Node, input: unknown): Probed => probe(read, input, startRun(), 'hopeful');

export function tryMissing({ field, nodes }: FieldTrail): Probed {
  const holder = nodes.at(-2) && unwrapped(nodes.at(-2)!).shape;
  const missingFields = holder?.type === 'group' ? holder.missingFields : 'refuse';
  return probe((_, run) => readMissing(field, missingFields, run), undefined, startRun(), 'hopeful');
}

export const mayBeBlank = ({ field }: FieldTrail): boolean => !!tryInput(field, '')?.ok;

function mayBeAbsent(trail: FieldTrail): boolean {
  const missing = typeof trail.path.at(-1) === 'string' && tryMissing(trail);
  return !!missing && missing.ok && missing.value === undefined;
}

const tiedTrails = (trail: Trail): FieldTrail[] =>
  tiedFields(trail).filter((tied): tied is FieldTrail => !!tied.field);

/** As `optional(email({ notEmpty: true }))` is. A field that must match such a one is left out with it. */
export const isAbsentWhenBlank = (trail: FieldTrail): boolean =>
  mayBeAbsent(trail) && [trail, ...tiedTrails(trail)].some((each) => !mayBeBlank(each) && mayBeAbsent(each));

export const needsNoAnswer = (trail: FieldTrail): boolean => mayBeBlank(trail) || isAbsentWhenBlank(trail);

export const isLeftOutWhenBlank = ({ field }: FieldTrail): boolean =>
  layersOf(field).some(({ shape }) => shape.type === 'optional');

/** A radio cannot be cleared, so one in an optional group needs a blank choice even if it is required there. */
export const isInBlankGroup = ({ nodes }: FieldTrail): boolean =>
  nodes.slice(1, -1).some(({ shape }) => shape.type === 'optional');

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && !value.length;

function needsMarker(trail: FieldTrail): boolean {
  const blank = tryInput(trail.field, '');
  if (!blank?.ok || !trail.path.length) return false;
  const missing = tryMissing(trail);
  return !(missing?.ok && (missing.value === blank.value || [missing.value, blank.value].every(isEmptyList)));
}

/** A field that must match a required one is no more optional than that. */
const isTiedToRequired = (trail: Trail): boolean =>
  tiedTrails(trail).some((tied) => tryInput(tied.field, '')?.ok === false && !mayBeAbsent(tied));

/** An optional group is left out only while it is blank, so nothing in it has a default. */
function initialOf(trail: FieldTrail): unknown {
  if (isInOptionalGroup(trail) || isLeftOutWhenBlank(trail) || isAbsentWhenBlank(trail)) return undefined;
  const layers = layersOf(trail.field);
  const isOptional = layers.some(({ options }) => 'ifMissing' in options && options.ifMissing === undefined);
  const constant = isOptional ? undefined : unwrapped(trail.field).blueprint.outputSchema?.const;
  const defaults = [...layers.flatMap(({ options }) => [options.ifMissing, options.ifEmpty]), constant];
  return defaults.find((value) => value != null);
}

export function commonPlan(trails: Trails, isAlwaysSent: boolean): Common {
  const [trail] = trails;
  const first = <Name extends 'label' | 'hint'>(name: Name): Common[Name] =>
    trails.flatMap(({ field }) => annotationsOf(field, name))[0];
  return {
    node: trail.field,
    label: first('label'),
    hint: first('hint'),
    isOptional: trails.every(needsNoAnswer) && !isTiedToRequired(trail),
    isHidden: trails.every(isHidden),
    isAlwaysSent,
    needsMarker: !isAlwaysSent && trails.some(needsMarker),
    isAbsentWhenBlank: trails.every(isAbsentWhenBlank),
    initial: initialOf(trail),
  };
}
