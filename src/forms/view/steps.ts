// What only a form in steps shows: the heading of a step, and the review of the answers.
import type { Node } from '../../core/blueprint.js';
import type { Markup } from '../../core/markup.js';
import type { UnionShape } from '../../core/shape.js';
import { escapeHtml, toHtml } from '../../html/escape.js';
import { BUTTONS } from '../../html/generated-form.js';
import { plainTextOf } from '../../html/plain-text.js';
import { withNotesApplied } from '../../names/control-notes.js';
import { partOf, textOf, type Draft } from '../draft/draft.js';
import { noteEntries } from '../draft/entries.js';
import { containerOf } from '../draft/of-value.js';
import { branchIn } from '../draft/walk.js';
import type { RootPlan } from '../plan/plan.js';
import type { TextPlan } from '../plan/plan-types.js';
import { answerText, textOfBlank } from './answer-text.js';
import type { Field } from './field.js';
import { rootSpot } from './form.js';
import { makeField } from './make-field.js';
import type { Page } from './page.js';

export function headingHtml(page: Page, title: string | Markup, caption: string): string {
  const above = caption && page.element('p', 'caption', escapeHtml(caption));
  return above + page.element('h1', 'heading', toHtml(title));
}

const linesHtml = (text: string): string =>
  text.trim() && `<bdi>${escapeHtml(text).replace(/\r\n?|\n/g, '<br />')}</bdi>`;

/** What the text of a typed control is to its validator. */
function meaningOf({ name, value, spot }: Field, plan: TextPlan): unknown {
  const entries = [[name, value], ...noteEntries(plan, name, spot.draft)];
  return withNotesApplied({ names: entries.map(([key]) => key!), values: entries.map(([, text]) => text) })
    .values[0];
}

/** The answer of a field that holds no others, as HTML. */
function answerHtml(field: Field, node: Node): string {
  const { plan, page, spot, value } = field;
  const { run } = page.settings;
  if (plan.kind === 'checkbox') return page.say(value ? 'yesChoice' : 'noChoice');
  if (plan.kind === 'choice') {
    const chosen = field.choices.filter((choice) => choice.isChosen && choice.value !== '');
    return chosen.map(({ label }) => escapeHtml(plainTextOf(label))).join('<br />');
  }
  if (plan.kind === 'date') {
    const parts = [...plan.parts.keys()].map((key) => [key, textOf(partOf(spot.draft, key))]);
    return linesHtml(
      answerText(node, Object.fromEntries(parts), run) ?? parts.map(([, text]) => text).join(' '),
    );
  }
  if (plan.kind !== 'text') return linesHtml(value);
  const text = value || textOfBlank(node, run);
  return linesHtml(text && (answerText(node, value ? meaningOf(field, plan) : text, run) || text));
}

const isShown = ({ plan }: Field): boolean =>
  !plan.isHidden && !(plan.kind === 'text' && plan.control === 'password');

/** The fields in one that have answers to show, each with the validator that reads it. */
function answeredParts(field: Field, node: Node): [Field, Node][] {
  const { plan, children, spot } = field;
  const holder = containerOf(node);
  if (plan.kind === 'list') {
    // A `set` has no validator for its items.
    const item = plan.isSlot ? node : (holder.child(0) ?? plan.item.node);
    return children.map((row) => [row, item]);
  }
  if (plan.kind === 'group')
    return children.map((child, at) => [child, holder.child(plan.members[at]!.key)!]);
  if (plan.kind !== 'union') return [];
  const branch = (holder.shape as UnionShape).branches.get(branchIn(plan, spot.draft));
  return [plan.tag, ...plan.members].flatMap(({ key }, at) => {
    const reader = at ? branch?.child(key) : holder.child(key);
    return reader ? [[children[at]!, reader]] : [];
  });
}

function isBlank(field: Field, node: Node): boolean {
  if (field.plan.kind === 'checkbox' || field.plan.kind === 'text') return !field.value.trim();
  return (
    !answerHtml(field, node) && answeredParts(field, node).every(([part, reader]) => isBlank(part, reader))
  );
}

/** The fields of a union stand beside its tag, and the one row of a slot in the slot's place. */
function entriesHtml(field: Field, node: Node): string {
  const { plan, page } = field;
  if (!isShown(field)) return '';
  const isLeftOut = plan.kind === 'group' && plan.isOptional && isBlank(field, node);
  const inner = (isLeftOut ? [] : answeredParts(field, node))
    .map(([part, reader]) => entriesHtml(part, reader))
    .join('');
  if (plan.kind === 'union' || (plan.kind === 'list' && plan.isSlot)) return inner;
  const answer = inner ? page.element('dl', 'innerAnswers', inner) : answerHtml(field, node);
  const [term, definition] =
    inner && page.theme.classes.groupAnswer
      ? (['groupQuestion', 'groupAnswer'] as const)
      : (['question', 'answer'] as const);
  const question = page.element('dt', term, escapeHtml(plainTextOf(field.label)));
  return page.element(
    'div',
    'answerRow',
    question + page.element('dd', definition, answer || page.say('noAnswer')),
  );
}

export interface Section {
  /** The number of its step. */
  readonly at: number;
  readonly title: string | Markup;
  readonly plan: RootPlan;
}

export function reviewHtml(page: Page, sections: readonly Section[], draft: Draft): string {
  const sectionHtml = ({ at, title, plan }: Section): string => {
    const root = makeField(plan, rootSpot(page, draft), page);
    const entries = answeredParts(root, plan.node)
      .map(([field, node]) => entriesHtml(field, node))
      .join('');
    const about = page.element('span', 'hiddenText', ` (${escapeHtml(plainTextOf(title))})`);
    const change = page.button(
      'link',
      { name: BUTTONS.change, value: String(at) },
      page.say('changeButton') + about,
    );
    const head = page.element(
      'div',
      'reviewHead',
      page.element('h2', 'reviewHeading', toHtml(title)) + change,
    );
    return head + (entries && page.element('dl', 'answers', entries));
  };
  return sections.map(sectionHtml).join('');
}
