// Adds rows to a draft and removes them, within the bounds of the list and the limits of a form.
import type { Run } from '../../core/run.js';
import { parseName } from '../../names/grammar.js';
import type { ListPlan, Plan } from '../plan/plan-types.js';
import { blankDraft, partOf, setPart, type Draft } from './draft.js';
import { draftOfValue } from './of-value.js';
import { branchIn, fieldsOf, nameIn, rowsIn, type Row } from './walk.js';

function setRows(plan: ListPlan, draft: Draft, rows: readonly Draft[]): void {
  draft.texts = [];
  draft.parts = plan.isSlot ? rows[0]?.parts : new Map(rows.entries());
}

interface Filling {
  readonly run: Run;
  /** Whether this part may turn out not to be needed: it is in an optional group, or a branch that is not chosen. */
  readonly isInDoubt: boolean;
  /** The lists around it that are getting new rows. */
  readonly lists: readonly ListPlan[];
}

const blankRow = (list: ListPlan, { run, lists }: Filling): Draft =>
  filled(list.item, draftOfValue(list.item, undefined, run), {
    run,
    isInDoubt: false,
    lists: [...lists, list],
  });

/** A list that holds itself gets rows only where it is sure to need them, since they would otherwise have no end. */
function filledList(plan: ListPlan, draft: Draft, filling: Filling): Draft {
  const rows = rowsIn(plan, '', draft);
  const mayBeEndless = plan.isRecursive && (filling.isInDoubt || filling.lists.includes(plan));
  const fewest = mayBeEndless ? 0 : plan.min;
  const inRow = { ...filling, isInDoubt: false };
  if (plan.isSlot) {
    if (rows.length) return filled(plan.item, draft, inRow);
    return fewest ? blankRow(plan, filling) : draft;
  }
  const parts = new Map(rows.map(({ index, draft: row }) => [index!, filled(plan.item, row, inRow)]));
  for (let index = (rows.at(-1)?.index ?? -1) + 1; parts.size < fewest; index++)
    parts.set(index, blankRow(plan, filling));
  return { texts: [], parts };
}

function filled(plan: Plan, given: Draft | undefined, filling: Filling): Draft {
  const draft = given ?? blankDraft();
  if (plan.kind === 'list') return filledList(plan, draft, filling);
  if (!('members' in plan)) return draft;
  const branch = plan.kind === 'union' ? branchIn(plan, draft) : '';
  for (const member of plan.members) {
    if (member.plan.kind !== 'list' && !('members' in member.plan)) continue;
    const isInDoubt =
      'branches' in member ? !member.branches.includes(branch) : filling.isInDoubt || member.plan.isOptional;
    setPart(draft, member.key, filled(member.plan, partOf(draft, member.key), { ...filling, isInDoubt }));
  }
  return draft;
}

/** Gives each list in a draft its fewest rows, and each group a place. */
export const completed = (plan: Plan, given: Draft | undefined, run: Run): Draft =>
  filled(plan, given, { run, isInDoubt: false, lists: [] });

export const newRow = (list: ListPlan, run: Run): Draft =>
  blankRow(list, { run, isInDoubt: false, lists: [] });

/** The most entries that the controls of one field send. */
function entryCount(plan: Plan): number {
  const marker = plan.needsMarker ? 1 : 0;
  if (plan.kind === 'date') return plan.parts.size;
  if (plan.kind === 'file') return 2;
  if (plan.kind === 'union') return marker + (plan.tag.plan.hasBlank ? 1 : 0);
  if (plan.kind === 'text') return plan.needsNumberNote ? 2 : 1;
  return marker + (plan.kind === 'choice' || plan.kind === 'checkbox' ? 1 : 0);
}

/** What a form sends beside its fields: a button, tokens, the locale, the step, and a few of the application's. */
const OWN_ENTRIES = 12;

/** Whether the server would take a form that holds a draft. */
function isWithinLimits(root: Plan, draft: Draft, { limits }: Run): boolean {
  let count = OWN_ENTRIES;
  for (const { plan, name, draft: own } of fieldsOf(root, draft)) {
    count += entryCount(plan);
    if (plan.kind === 'list' && !plan.item.isAlwaysSent) count += rowsIn(plan, name, own).length;
    const depth =
      parseName(name, limits.depth).length + (plan.kind === 'date' || plan.kind === 'file' ? 1 : 0);
    if (count > limits.fields || depth > limits.depth) return false;
  }
  return true;
}

interface List {
  readonly plan: ListPlan;
  readonly name: string;
  readonly draft: Draft;
  readonly rows: readonly Row[];
}

function* listsIn(root: Plan, whole: Draft): Generator<List> {
  for (const { plan, name, draft } of fieldsOf(root, whole))
    if (plan.kind === 'list' && draft) yield { plan, name, draft, rows: rowsIn(plan, name, draft) };
}

const draftsOf = (rows: readonly Row[]): Draft[] => rows.map(({ draft }) => ({ ...draft! }));

/** Gives the name of the new row, if there was room for one. The draft must be `completed`. */
export function addRow(root: Plan, whole: Draft, listName: string, run: Run): string | undefined {
  for (const { plan, name, draft, rows } of listsIn(root, whole)) {
    if (name !== listName || rows.length >= plan.max) continue;
    const before = draftsOf(rows);
    setRows(plan, draft, [...before, newRow(plan, run)]);
    if (isWithinLimits(root, whole, run)) return plan.isSlot ? name : nameIn(name, before.length);
    setRows(plan, draft, before);
    return undefined;
  }
  return undefined;
}

/** Numbers the other rows afresh, since a gap in a list of checkboxes is a row. Gives the name of the list. */
export function removeRow(root: Plan, whole: Draft, rowName: string): string | undefined {
  for (const { plan, name, draft, rows } of listsIn(root, whole)) {
    const others = rows.filter((row) => row.name !== rowName);
    if (others.length === rows.length) continue;
    if (others.length >= plan.min) setRows(plan, draft, draftsOf(others));
    return name;
  }
  return undefined;
}

/** A few bytes can name a row that takes many controls to show. Rows past what a form can send are dropped. */
export function dropRowsPastLimit(root: Plan, whole: Draft, { limits }: Run): void {
  let room = limits.fields;
  for (const { plan, draft, rows } of listsIn(root, whole)) {
    if (!rows.length) continue;
    const perRow = Math.max(1, alwaysSentCount(plan.item));
    const fitting = Math.min(rows.length, Math.floor(room / perRow));
    room -= fitting * perRow;
    if (fitting < rows.length) setRows(plan, draft, draftsOf(rows.slice(0, fitting)));
  }
}

const alwaysSentCount = (item: Plan): number =>
  [...fieldsOf(item, undefined)].filter(({ plan }) => plan.isAlwaysSent && !('members' in plan)).length;
