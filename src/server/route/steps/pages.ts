// The pages of a form in steps, checked and planned when the route is made.
import type { Node } from '../../../core/blueprint.js';
import { isWording, type Wording } from '../../../core/field-options.js';
import { assertKnownOptions, assertOption } from '../../../core/option-checks.js';
import { probe } from '../../../core/probe.js';
import { scoped, startRun, type Run } from '../../../core/run.js';
import { layersOf, unwrapped, type GroupShape } from '../../../core/shape.js';
import type { GroupPlan, Plan } from '../../../forms/plan/plan-types.js';
import { planOf } from '../../../forms/plan/plan.js';
import { reachableFrom } from '../../../forms/plan/reachable.js';
import { parseName } from '../../../names/grammar.js';
import { relax } from '../../../schema/coercing.js';
import { readMissing } from '../../../schema/group-rule.js';
import { asRequired, withField } from '../../../schema/reshape.js';
import type { Step } from '../types.js';

export interface StepPlan {
  /** The review has none of its own. */
  readonly title: Wording | undefined;
  readonly fields: readonly string[];
  readonly when: Step['when'];
  /** Its own fields, and all the others, each as a form. */
  readonly plan: GroupPlan;
  readonly others: GroupPlan;
}

export interface Pages {
  readonly whole: GroupPlan;
  /** The steps, and then the review. */
  readonly all: readonly StepPlan[];
  readonly hasReview: boolean;
  /** The fields of the steps that have a `when`. */
  readonly conditional: readonly string[];
  /** The read-only fields that are in no step. Their values are known from the start. */
  readonly unasked: readonly string[];
}

export const isReview = ({ all, hasReview }: Pages, page: number): boolean =>
  hasReview && page === all.length - 1;

export const fieldsWhere = ({ all }: Pages, holds: (page: number) => boolean): string[] =>
  all.flatMap(({ fields }, page) => (holds(page) ? fields : []));

/** The page of a field, or of one beneath it. */
export function pageOfField({ all, whole }: Pages, name: string): number | undefined {
  const [key] = parseName(name, 1, whole.node);
  const page = all.findIndex(({ fields }) => fields.includes(String(key)));
  return page < 0 ? undefined : page;
}

const OWNER = 'formRoute';

/** The run that the fields of a schema's group are read in. */
export const runWithin = (schema: Node, run: Run): Run =>
  layersOf(schema).reduce((outer, { options }) => scoped(outer, options), run);

function assertMayBeMissing(schema: Node, name: string): void {
  const isLeftOut = (root: Node): boolean => {
    const group = unwrapped(root).shape as GroupShape;
    const read = (_: unknown, run: Run): unknown => readMissing(group.child(name)!, group.missingFields, run);
    return probe(read, undefined, runWithin(root, startRun()), 'hopeful')?.ok !== false;
  };
  assertOption(
    isLeftOut(schema) && isLeftOut(relax(schema)),
    OWNER,
    `the field "${name}" is in a step with "when", so the schema must let it be missing: wrap it in optional()`,
  );
}

function checkSteps(schema: Node, steps: readonly Step[]): void {
  const named = new Set<string>();
  for (const step of steps) {
    assertOption(
      isWording(step?.title) && Array.isArray(step.fields) && typeof (step.when ?? String) === 'function',
      OWNER,
      'each step needs a title and a list of fields, and its "when" must be a function',
    );
    assertKnownOptions(`${OWNER} steps`, step, ['title', 'fields', 'when']);
    for (const name of step.fields) {
      assertOption(
        unwrapped(schema).child(name),
        OWNER,
        `a step names "${name}", which is no field at the top of the schema`,
      );
      assertOption(!named.has(name), OWNER, `the field "${name}" is in the steps twice`);
      named.add(name);
      if (step.when) assertMayBeMissing(schema, name);
    }
  }
}

const isPassword = (plan: Plan): boolean => plan.kind === 'text' && plan.control === 'password';

function assertNoPassword({ plan }: StepPlan): void {
  for (const [field, name] of reachableFrom(plan))
    assertOption(
      !isPassword(field),
      OWNER,
      `the password "${name.slice(1)}" cannot travel to a later page: ask it in the last step or, with a review, in none`,
    );
}

/** `readOnly` fields need no page, since nothing is asked of them. */
export function pagesOf(
  schema: Node,
  steps: readonly Step[],
  hasReview: boolean,
  readOnly: readonly string[],
): Pages {
  const { shape } = unwrapped(schema);
  assertOption(shape.type === 'group', OWNER, 'a form in steps needs a schema()');
  assertOption(Array.isArray(steps) && steps.length, OWNER, 'steps must be a list of at least one step');
  checkSteps(schema, steps);
  const unnamed = shape.names.filter((name) => !steps.some(({ fields }) => fields.includes(name)));
  for (const name of hasReview ? [] : unnamed)
    assertOption(readOnly.includes(name), OWNER, `the field "${name}" is in no step`);

  const conditional = steps.flatMap(({ when, fields }) => (when ? fields : []));
  const whole = planOf(
    conditional.reduce((node, name) => withField(node, [name], asRequired), schema),
  ) as GroupPlan;
  const pageOf = ({
    title,
    fields,
    when,
  }: Pick<StepPlan, 'title' | 'fields'> & Pick<Step, 'when'>): StepPlan => ({
    title,
    fields,
    when,
    plan: { ...whole, members: fields.map((name) => whole.members.find(({ key }) => key === name)!) },
    others: { ...whole, members: whole.members.filter(({ key }) => !fields.includes(key as string)) },
  });
  const all = [...steps, ...(hasReview ? [{ title: undefined, fields: unnamed }] : [])].map(pageOf);
  all.slice(0, -1).forEach(assertNoPassword);
  return { whole, all, hasReview, conditional, unasked: unnamed.filter((name) => readOnly.includes(name)) };
}
