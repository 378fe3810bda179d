import { nameIn } from '../draft/walk.js';
import { isOwnField } from '../../names/own-fields.js';
import { assertField, type FieldTrail } from './common.js';
import type { Plan } from './plan-types.js';

/** A name is split at these, unless all that is left of it is one key. */
const SEPARATOR = /[.[\]]/;

/** Whether the names of some of its controls go on after its own. */
const hasLongerNames = (plan: Plan): boolean =>
  plan.kind === 'choice' ? plan.nameSuffix !== '' : plan.kind !== 'text' && plan.kind !== 'checkbox';

/** What is typed into a control whose name leads elsewhere would be lost. */
export function assertSendable(trail: FieldTrail, plan: Plan): void {
  const key = String(trail.path.at(-1));
  const isSplit = SEPARATOR.test(key) && hasLongerNames(plan);
  assertField(
    key !== '' && !isSplit && !isOwnField(trail.path.reduce<string>(nameIn, '')),
    trail,
    'has a name that a form cannot send: rename it, with no dot or bracket and no "_ft" at its start',
  );
}
