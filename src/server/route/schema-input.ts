// A generated form sends some things that its schema knows nothing of. This gives the form that the schema expects.
import { partOf, textOf, type Draft } from '../../forms/draft/draft.js';
import { branchIn, fieldsOf, nameIn } from '../../forms/draft/walk.js';
import type { Plan } from '../../forms/plan/plan-types.js';
import { holderOf, KEPT_PART } from '../../html/generated-form.js';
import { readKeptUpload } from '../../validators/file/kept-upload.js';
import type { Form } from '../body/content.js';

/** A name with more levels than this is none that a form has. */
const MOST_LEVELS = 256;

/** Whether a name is one of some, or beneath one. */
function isIn(names: { has(name: string): boolean }, name: string): boolean {
  for (let depth = 0; name && depth < MOST_LEVELS; depth++, name = holderOf(name))
    if (names.has(name)) return true;
  return false;
}

/**
 * The file of a plain `file()`. A text stays a text, which the validator refuses: a hidden one that is broken, or the
 * name that a browser sends for a file when the form is not multipart.
 */
function fileIn(draft: Draft | undefined): File | string {
  const kept = partOf(draft, KEPT_PART);
  const chosen = draft?.upload ?? textOf(draft);
  return chosen || (kept?.upload ?? readKeptUpload(textOf(kept)) ?? textOf(kept));
}

export function schemaInput(form: Form, root: Plan, whole: Draft): Form {
  const dropped = new Set<string>();
  const files = new Map<string, File | string>();
  for (const { plan, name, draft } of fieldsOf(root, whole)) {
    if (plan.kind === 'file' && !plan.isKeeper && partOf(draft, KEPT_PART)) files.set(name, fileIn(draft));
    // With the blank choice, what is left in the branches would keep an optional union from being left out.
    if (plan.kind === 'union' && plan.tag.plan.hasBlank && !branchIn(plan, draft))
      for (const { key } of plan.members) dropped.add(nameIn(name, key));
  }
  if (!dropped.size && !files.size) return form;

  const input = new FormData();
  for (const [name, value] of form) if (!isIn(dropped, name) && !isIn(files, name)) input.append(name, value);
  for (const [name, file] of files) if (!isIn(dropped, name)) input.append(name, file);
  return input;
}
