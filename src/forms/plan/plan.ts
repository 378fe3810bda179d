// Walks a schema into the plan of its form.
import type { Node } from '../../core/blueprint.js';
import type { Wording } from '../../core/field-options.js';
import { getOwn } from '../../core/own-properties.js';
import { unwrapped, type ListShape, type Shape, type UnionShape } from '../../core/shape.js';
import { nodeOf } from '../../core/validator.js';
import { annotationsOf, wordsOf } from '../../describe/annotations.js';
import { chosenControl } from '../../describe/field.js';
import { followPath } from '../../names/find-field.js';
import { NEXT_INDEX } from '../../names/grammar.js';
import { relax } from '../../schema/coercing.js';
import { string } from '../../validators/text/string.js';
import { controlAttributes } from './attributes.js';
import {
  assertField,
  commonPlan,
  inPlaceOf,
  asRow,
  isHidden,
  isLeftOutWhenBlank,
  isInBlankGroup,
  mayBeBlank,
  stepDown,
  tryMissing,
  type FieldTrail,
  type Trails,
} from './common.js';
import { memberMaker } from './members.js';
import { holdsItself, KnownLists } from './recursion.js';
import { assertSendable } from './sendable.js';
import type { ChoicePlan, GroupPlan, ListPlan, Plan, UnionPlan } from './plan-types.js';
import { hasChoices, multipleChoicePlan, singlePlan } from './single.js';

const shapeOf = ({ field }: FieldTrail): Shape => unwrapped(field).shape;

/** It keeps one way to each validator. Branches that share a recursive field would double the ways at each level. */
const mapTrails = (trails: Trails, next: (trail: FieldTrail) => FieldTrail | FieldTrail[]): Trails =>
  trails
    .flatMap(next)
    .filter(
      (trail, at, all) => all.findIndex(({ field }) => field === trail.field) === at,
    ) as unknown as Trails;

function alternativesOf(trail: FieldTrail): FieldTrail[] {
  const shape = shapeOf(trail);
  if (shape.type !== 'alternatives' || holdsItself(trail)) return [trail];
  return shape.parts.flatMap((part) => alternativesOf(inPlaceOf(trail, part)));
}

const keysOf = (shape: Shape): readonly (string | number)[] =>
  shape.type === 'group' ? shape.names : [...shape.parts!.keys()];

function groupPlan(trails: Trails, alternatives: Trails, lists: KnownLists): GroupPlan {
  const member = memberMaker();
  const members = keysOf(shapeOf(alternatives[0])).map((key) => {
    const beneath = mapTrails(alternatives, (trail) =>
      stepDown(trail, key, unwrapped(trail.field).child(key)!),
    );
    return member(key, fieldPlan(beneath, lists));
  });
  const isAlwaysSent = members.some(({ plan }) => plan.isAlwaysSent || plan.needsMarker);
  return {
    ...commonPlan(trails, isAlwaysSent),
    isOptional: trails.every(isLeftOutWhenBlank),
    kind: 'group',
    members,
  };
}

function tagPlan(trails: Trails, { tag, branches, parts }: UnionShape): ChoicePlan {
  const [union] = trails;
  const inner = unwrapped(union.field);
  const trail = stepDown(union, tag, inner.child(tag)!);
  const { labels } = inner.options as { labels?: Record<string, Wording> };
  const chosen = annotationsOf(union.field, 'control')[0] ?? chosenControl(trail);
  const isOptional = trails.every(isLeftOutWhenBlank);
  const hasBlank = isOptional || isInBlankGroup(trail);
  const own = commonPlan(trails, hasBlank);
  const declared = commonPlan([inPlaceOf(trail, parts[0]!.child(tag)!)], hasBlank);
  return {
    ...own,
    node: trail.field,
    label: own.label ?? declared.label,
    hint: own.hint ?? declared.hint,
    isOptional,
    needsMarker: false,
    isAbsentWhenBlank: false,
    initial: undefined,
    isHidden: false,
    kind: 'choice',
    control: chosen === 'select' ? chosen : 'radio',
    isMultiple: false,
    nameSuffix: '',
    hasBlank,
    attributes: controlAttributes(trail, [trail], 'select'),
    hints: new Map([...branches].map(([name, branch]) => [name, annotationsOf(branch, 'hint')[0]])),
    choices: (state) =>
      [...branches].map(([name, { options }]) => [
        name,
        wordsOf(getOwn(labels, name) ?? options.label, state),
      ]),
  };
}

function unionPlan(trails: Trails, alternatives: Trails, lists: KnownLists): UnionPlan {
  const shape = shapeOf(alternatives[0]) as UnionShape;
  const member = memberMaker();
  const tag = member(shape.tag, tagPlan(trails, shape));
  const names = new Set(shape.parts.flatMap((branch) => keysOf(branch.shape)));
  names.delete(shape.tag);
  const members = [...names].map((name) => {
    const owners = [...shape.branches].filter(([, branch]) => branch.child(name));
    const beneath = mapTrails(alternatives, (trail) =>
      owners.map(([tagValue]) => {
        const branch = (shapeOf(trail) as UnionShape).branches.get(tagValue)!;
        return stepDown(trail, name, branch.child(name)!);
      }),
    );
    return { ...member(name, fieldPlan(beneath, lists)), branches: owners.map(([tagValue]) => tagValue) };
  });
  const isAlwaysSent = tag.plan.isAlwaysSent || members.some(({ plan }) => plan.isAlwaysSent);
  return {
    ...commonPlan(trails, isAlwaysSent),
    ...(trails[0].path.length && { label: tag.plan.label, hint: tag.plan.hint }),
    isOptional: tag.plan.isOptional,
    kind: 'union',
    tag,
    // In the order of the page, where the fields that branches share come last.
    members: members.sort((a, b) => Number(a.branches.length > 1) - Number(b.branches.length > 1)),
  };
}

/** A validator such as `set` takes any list, and so has no item. Its rows are texts. */
function listShapeOf(trail: FieldTrail): Pick<ListShape, 'item' | 'min' | 'max'> | undefined {
  const { shape, blueprint } = unwrapped(trail.field);
  if (shape.type === 'list') return shape;
  const takesAnyList = !shape.parts && blueprint.pure && blueprint.jsonSchema?.type === 'array';
  return takesAnyList ? { item: nodeOf(string(), 'formView'), min: undefined, max: undefined } : undefined;
}

function listPlan(trails: Trails, alternatives: Trails, lists: KnownLists): Plan {
  const shapes = alternatives.map((trail) => listShapeOf(trail)!);
  const items = mapTrails(alternatives, (trail) =>
    asRow(stepDown(trail, NEXT_INDEX, listShapeOf(trail)!.item)),
  );
  const isChoice = (item: FieldTrail): boolean => !shapeOf(item).parts && hasChoices(item);
  if (items.every(isChoice)) return multipleChoicePlan(trails, items);
  const mayHaveNone = trails.some((trail) => mayBeBlank(trail) || tryMissing(trail)?.ok);
  const list = {
    ...commonPlan(trails, false),
    isHidden: trails.every(isHidden) || items.every(isHidden),
    kind: 'list',
    isSlot: false,
    isRecursive: items.flatMap(alternativesOf).some((item) => holdsItself(item)),
    min: mayHaveNone ? 0 : Math.min(...shapes.map(({ min }) => min || 1)),
    max: Math.max(...shapes.map(({ max }) => max ?? Infinity)),
  } as const;
  const planItem = (): Plan => shapedPlan(items, lists);
  return list.isRecursive ? lists.planFor(trails, list, planItem) : { ...list, item: planItem() };
}

function slotPlan(trails: Trails, lists: KnownLists): ListPlan {
  const mayBeMissing = (trail: FieldTrail): boolean => !!tryMissing(trail)?.ok;
  const slot = {
    ...commonPlan(trails, false),
    isOptional: trails.every(mayBeMissing),
    needsMarker: false,
    kind: 'list',
    isSlot: true,
    isRecursive: true,
    min: trails.some(mayBeMissing) ? 0 : 1,
    max: 1,
  } as const;
  return lists.planFor(trails, slot, () => shapedPlan(mapTrails(trails, asRow), lists));
}

/** What the validators of one field must have in common for one set of controls to serve them all. */
function outlineOf(shape: Shape): string {
  if (shape.type === 'union')
    return JSON.stringify([
      shape.tag,
      [...shape.branches].map(([name, branch]) => [name, outlineOf(branch.shape)]),
    ]);
  if (shape.type === 'group' || shape.type === 'tuple') return JSON.stringify([...keysOf(shape)].sort());
  return 'single';
}

function shapedPlan(trails: Trails, lists: KnownLists): Plan {
  const alternatives = mapTrails(trails, alternativesOf);
  const shape = shapeOf(alternatives[0]);
  const outlines = new Set(
    alternatives.map((each) => (listShapeOf(each) ? 'list' : outlineOf(shapeOf(each)))),
  );
  assertField(
    outlines.size === 1,
    trails[0],
    'has validators that need different controls: use a taggedUnion, and a name of its own in each branch',
  );
  if (shape.type === 'group' || shape.type === 'tuple') return groupPlan(trails, alternatives, lists);
  if (shape.type === 'union') return unionPlan(trails, alternatives, lists);
  return outlines.has('list') ? listPlan(trails, alternatives, lists) : singlePlan(trails, alternatives);
}

function fieldPlan(trails: Trails, lists: KnownLists): Plan {
  const isEndless = (trail: FieldTrail): boolean =>
    shapeOf(trail).type !== 'list' && holdsItself(trail, trail.rowLevel);
  const plan = trails.flatMap(alternativesOf).some(isEndless)
    ? slotPlan(trails, lists)
    : shapedPlan(trails, lists);
  assertSendable(trails[0], plan);
  return plan;
}

export type RootPlan = GroupPlan | UnionPlan;

const plans = /* @__PURE__ */ new WeakMap<Node, RootPlan>();

/** It throws for a schema that has a field with no control. */
export function planOf(schema: Node): RootPlan {
  if (!plans.has(schema)) {
    const trail = followPath(relax(schema), []) as FieldTrail;
    const { type } = shapeOf(trail);
    assertField(type === 'group' || type === 'union', trail, 'must be a schema() or a taggedUnion()');
    plans.set(schema, shapedPlan([trail], new KnownLists()) as RootPlan);
  }
  return plans.get(schema)!;
}
