// What the buttons that change a form do to its draft.
import type { Run } from '../../core/run.js';
import { BUTTONS } from '../../html/generated-form.js';
import type { Plan } from '../plan/plan-types.js';
import type { Draft } from './draft.js';
import { addRow, removeRow } from './rows.js';
import { fieldsOf } from './walk.js';

/** Where the focus belongs when a page is shown: in a field, or on the "Add" button of a list. */
export interface Focus {
  readonly name: string;
  readonly isOnButton?: boolean;
}

function removeFile(root: Plan, whole: Draft, fieldName: string): void {
  for (const { plan, name, draft } of fieldsOf(root, whole))
    if (plan.kind === 'file' && name === fieldName && draft)
      Object.assign(draft, { parts: undefined, upload: undefined, stored: undefined });
}

/** Applies "Add" or "Remove", if one was pressed. `valueOf` gives what was sent under a button's name. */
export function applyEdit(
  root: Plan,
  draft: Draft,
  valueOf: (name: string) => unknown,
  run: Run,
): Focus | undefined {
  const [list, row, file] = [BUTTONS.add, BUTTONS.remove, BUTTONS.removeFile].map(valueOf);
  if (typeof list === 'string') return { name: addRow(root, draft, list, run) ?? list };
  if (typeof row === 'string') return { name: removeRow(root, draft, row) ?? row, isOnButton: true };
  if (typeof file !== 'string') return undefined;
  removeFile(root, draft, file);
  return { name: file };
}
