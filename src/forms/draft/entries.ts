// A draft as the entries that its controls would send, for fields that travel in hidden inputs.
import { isTicked } from '../../html/checkbox.js';
import { KEPT_PART } from '../../html/generated-form.js';
import { NOTE_FIELD, writeNote } from '../../names/control-notes.js';
import { OPTIONAL_FIELD, SHOWN_FIELD } from '../../names/own-fields.js';
import { fitControl } from '../plan/fit-control.js';
import type { Plan, TextPlan } from '../plan/plan-types.js';
import { partOf, textOf, ticksOf, type Draft } from './draft.js';
import { fieldsOf, nameIn, rowsIn } from './walk.js';

export type Entry = [name: string, text: string];

/** The note that goes with a typed control, if it needs one. */
export function noteEntries(plan: TextPlan, name: string, draft: Draft | undefined): Entry[] {
  if (plan.control === 'password') return [];
  const needsNote = plan.needsNumberNote && fitControl(plan, textOf(draft)).control !== 'text';
  const note = draft?.note ?? (needsNote ? ([plan.control, '', ''] as const) : undefined);
  return note ? [[NOTE_FIELD, writeNote([name, ...note])]] : [];
}

export const optionalEntries = (plan: Plan, name: string): Entry[] =>
  plan.isAbsentWhenBlank && plan.isAlwaysSent ? [[OPTIONAL_FIELD, name]] : [];

/** A blank row of this kind sends nothing of its own, and would be lost without a marker. */
export const rowNeedsMarker = (item: Plan): boolean => !item.isAlwaysSent && !item.needsMarker;

/** Those of a field itself, and not of the fields in it. */
export function ownEntries(plan: Plan, name: string, draft: Draft | undefined): Entry[] {
  const entryAt = (key: string): Entry => [nameIn(name, key), textOf(partOf(draft, key))];
  switch (plan.kind) {
    case 'text':
      if (plan.control === 'password') return [];
      return [[name, textOf(draft)], ...optionalEntries(plan, name), ...noteEntries(plan, name, draft)];
    case 'choice':
      if (plan.isMultiple) return ticksOf(draft).map((text) => [name + plan.nameSuffix, text]);
      return textOf(draft) || plan.isAlwaysSent
        ? [[name, textOf(draft)], ...optionalEntries(plan, name)]
        : [];
    case 'checkbox':
      return isTicked(draft?.texts) ? [[name, '1']] : [];
    case 'file':
      return [entryAt(KEPT_PART), ...optionalEntries(plan, name)];
    case 'date':
      return [...plan.parts.keys()].map(entryAt);
    case 'list':
      return rowsIn(plan, name, draft).flatMap((row) =>
        rowNeedsMarker(plan.item) ? [[SHOWN_FIELD, row.name]] : [],
      );
    default:
      return [];
  }
}

/** No password is among them. */
export const entriesOf = (plan: Plan, name: string, draft: Draft | undefined): Entry[] =>
  [...fieldsOf(plan, draft, name)].flatMap((visit) => {
    const own = ownEntries(visit.plan, visit.name, visit.draft);
    return visit.plan.needsMarker ? [[SHOWN_FIELD, visit.name] as Entry, ...own] : own;
  });
