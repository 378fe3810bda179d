// Walks a schema into the plan of its form.
import type { Node } from '../../core/blueprint.js';
import type { Wording } from '../../core/field-options.js';
import { getOwn } from '../../core/own-properties.js';
import { layersOf, unwrapped, type ListShape, type Shape, type UnionShape } from '../../core/shape.js';
import { annotationsOf, inWords, wordsOf } from '../../describe/annotations.js';
import { isInBranch, isInOptionalGroup } from '../../describe/control-constraints.js';
import { chosenControl, isPassword } from '../../describe/field.js';
import { fieldId } from '../../html/ids.js';
import { followPath } from '../../names/find-field.js';
import { NEXT_INDEX } from '../../names/grammar.js';
import { relax } from '../../schema/coercing.js';
import { controlAttributes } from './attributes.js';
import {
  assertField,
  commonPlan,
  inPlaceOf,
  mayBeBlank,
  stepDown,
  tryMissing,
  type FieldTrail,
  type Trails,
} from './common.js';
import type { ChoicePlan, GroupPlan, ListPlan, Member, Plan, UnionPlan } from './plan-types.js';
import { hasChoices, isInBlankGroup, multipleChoicePlan, singlePlan } from './single.js';

/** A `lazy` that makes a new schema each time never meets itself again, so it counts as recursive at this depth. */
const MOST_LAZY_LEVELS = 4;

/** The lists of a schema so far, by their validator and what is around them. It ends the walk of one that holds itself. */
type Lists = Map<Node, Map<string, ListPlan>>;

const shapeOf = ({ field }: FieldTrail): Shape => unwrapped(field).shape;

const mapTrails = (trails: Trails, next: (trail: FieldTrail) => FieldTrail | FieldTrail[]): Trails =>
  trails.flatMap(next) as unknown as Trails;

function alternativesOf(trail: FieldTrail): FieldTrail[] {
  const shape = shapeOf(trail);
  if (shape.type !== 'alternatives' || holdsItself(trail)) return [trail];
  return shape.parts.flatMap((part) => alternativesOf(inPlaceOf(trail, part)));
}

function holdsItself({ nodes, field }: FieldTrail): boolean {
  const above = nodes.slice(0, -1);
  const lazyLevels = nodes.flatMap(layersOf).filter(({ shape }) => shape.type === 'lazy').length;
  const isLazy = layersOf(field).some(({ shape }) => shape.type === 'lazy');
  return (
    above.some((node) => unwrapped(node) === unwrapped(field)) || (isLazy && lazyLevels > MOST_LAZY_LEVELS)
  );
}

/** What follows a field's own id in the ids of its hint and its error, and the form's in that of its summary. */
const TAKEN_ID_PARTS = ['hint', 'error', 'summary'];

/** Gives each key its part of an id. Only levels are joined by a dash, so `a_b` and `a.b` differ. */
function memberMaker(): <P extends Plan>(key: string | number, plan: P) => Member & { plan: P } {
  const taken = new Set(TAKEN_ID_PARTS);
  return (key, plan) => {
    let idPart = fieldId(String(key)).replaceAll('-', '_');
    while (taken.has(idPart)) idPart += '_';
    taken.add(idPart);
    return { key, idPart, words: inWords(String(key)), plan };
  };
}

const keysOf = (shape: Shape): readonly (string | number)[] =>
  shape.type === 'group' ? shape.names : [...shape.parts!.keys()];

function groupPlan(trails: Trails, alternatives: Trails, lists: Lists): GroupPlan {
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

const isLeftOutWhenBlank = ({ field }: FieldTrail): boolean =>
  layersOf(field).some(({ shape }) => shape.type === 'optional');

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
    initial: undefined,
    kind: 'choice',
    control: chosen === 'select' ? chosen : 'radio',
    isMultiple: false,
    nameSuffix: '',
    hasBlank,
    attributes: controlAttributes(trail, [trail], 'select'),
    choices: (state) =>
      [...branches].map(([name, { options }]) => [
        name,
        wordsOf(getOwn(labels, name) ?? options.label, state),
      ]),
  };
}

function unionPlan(trails: Trails, alternatives: Trails, lists: Lists): UnionPlan {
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
    isOptional: tag.plan.isOptional,
    kind: 'union',
    tag,
    members,
  };
}

/** Remembers a list before the plan of its item is made, since that may hold the same list. */
function rememberedList(trails: Trails, lists: Lists, make: () => ListPlan): ListPlan {
  const [trail] = trails;
  const byContext = lists.get(trail.field) ?? new Map<string, ListPlan>();
  lists.set(trail.field, byContext);
  const isOfOneValidator = trails.every(({ field }) => field === trail.field);
  const holdsPasswords = isPassword(followPath(trail.nodes[0]!, [...trail.path, NEXT_INDEX]));
  const context = [isInBranch(trail), isInOptionalGroup(trail), isInBlankGroup(trail), holdsPasswords].join();
  if (!isOfOneValidator) return make();
  if (!byContext.has(context)) byContext.set(context, make());
  return byContext.get(context)!;
}

function withItem(plan: Omit<ListPlan, 'item'>, makeItem: () => Plan): ListPlan {
  let item: Plan | undefined;
  return {
    ...plan,
    get item() {
      return (item ??= makeItem());
    },
  };
}

function listPlan(trails: Trails, alternatives: Trails, lists: Lists): Plan {
  const shapes = alternatives.map(shapeOf) as ListShape[];
  const items = mapTrails(alternatives, (trail) =>
    stepDown(trail, NEXT_INDEX, (shapeOf(trail) as ListShape).item),
  );
  const isChoice = (item: FieldTrail): boolean => !shapeOf(item).parts && hasChoices(item);
  if (items.every(isChoice)) return multipleChoicePlan(trails, items);
  const mayHaveNone = trails.some((trail) => mayBeBlank(trail) || tryMissing(trail)?.ok);
  const plan = rememberedList(trails, lists, () =>
    withItem(
      {
        ...commonPlan(trails, false),
        kind: 'list',
        isSlot: false,
        isRecursive: items.some(holdsItself),
        min: mayHaveNone ? 0 : Math.min(...shapes.map(({ min }) => min || 1)),
        max: Math.max(...shapes.map(({ max }) => max ?? Infinity)),
      },
      () => shapedPlan(items, lists),
    ),
  );
  // What has no control is to be told when the view is made, and not when someone adds a row.
  if (!plan.isRecursive) void plan.item;
  return plan;
}

const slotPlan = (trails: Trails, lists: Lists): ListPlan =>
  rememberedList(trails, lists, () =>
    withItem(
      {
        ...commonPlan(trails, false),
        isOptional: trails.every((trail) => tryMissing(trail)?.ok),
        needsMarker: false,
        kind: 'list',
        isSlot: true,
        isRecursive: true,
        min: trails.some((trail) => tryMissing(trail)?.ok) ? 0 : 1,
        max: 1,
      },
      () => ({ ...shapedPlan(trails, lists), hint: undefined }),
    ),
  );

/** What the validators of one field must have in common for one set of controls to serve them all. */
function outlineOf(shape: Shape): string {
  if (shape.type === 'union')
    return JSON.stringify([
      shape.tag,
      [...shape.branches].map(([name, branch]) => [name, outlineOf(branch.shape)]),
    ]);
  if (shape.type === 'group' || shape.type === 'tuple') return JSON.stringify([...keysOf(shape)].sort());
  return shape.type === 'list' ? 'list' : 'single';
}

function shapedPlan(trails: Trails, lists: Lists): Plan {
  const alternatives = mapTrails(trails, alternativesOf);
  const shape = shapeOf(alternatives[0]);
  assertField(
    alternatives.every((each) => outlineOf(shapeOf(each)) === outlineOf(shape)),
    trails[0],
    'has validators that need different controls: use a taggedUnion, and a name of its own in each branch',
  );
  if (shape.type === 'group' || shape.type === 'tuple') return groupPlan(trails, alternatives, lists);
  if (shape.type === 'union') return unionPlan(trails, alternatives, lists);
  return shape.type === 'list' ? listPlan(trails, alternatives, lists) : singlePlan(trails, alternatives);
}

function fieldPlan(trails: Trails, lists: Lists): Plan {
  const isEndless = (trail: FieldTrail): boolean => shapeOf(trail).type !== 'list' && holdsItself(trail);
  return trails.some(isEndless) ? slotPlan(trails, lists) : shapedPlan(trails, lists);
}

export type RootPlan = GroupPlan | UnionPlan;

const plans = /* @__PURE__ */ new WeakMap<Node, RootPlan>();

/** It throws for a schema that has a field with no control. */
export function planOf(schema: Node): RootPlan {
  if (!plans.has(schema)) {
    const trail = followPath(relax(schema), []) as FieldTrail;
    const { type } = shapeOf(trail);
    assertField(type === 'group' || type === 'union', trail, 'must be a schema() or a taggedUnion()');
    plans.set(schema, shapedPlan([trail], new Map()) as RootPlan);
  }
  return plans.get(schema)!;
}
