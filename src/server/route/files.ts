// Keeps the files of a generated form in its hidden inputs, be they of a `file()` or of a `fileUploadKeeper()`.
import { toResult } from '../../core/issues.js';
import { collect, Failure, type Fault } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { unwrapped } from '../../core/shape.js';
import type { Errors } from '../../core/types.js';
import { UNDECIDED } from '../../core/user-code.js';
import { partOf, setPart, textOf, type Draft } from '../../forms/draft/draft.js';
import { fieldsOf } from '../../forms/draft/walk.js';
import type { Plan } from '../../forms/plan/plan-types.js';
import { holderOf, KEPT_PART } from '../../html/generated-form.js';
import { describeKeptUpload, writeKeptUpload } from '../../validators/file/kept-upload.js';
import type { Uploads } from '../uploads.js';

/** The hidden input of a plain file counts as that file for the limits of a request, as that of a keeper does. */
export function keepingEveryFile(uploads: Uploads): Uploads {
  const plainFileOf = (name: string): string | undefined =>
    name.endsWith(`.${KEPT_PART}`) && uploads.takesFile(holderOf(name)) ? holderOf(name) : undefined;
  return {
    ...uploads,
    hasKeepers: uploads.hasFiles,
    isKept: (name) => uploads.isKept(name) || plainFileOf(name) !== undefined,
    maxSize: (name) => uploads.maxSize(uploads.isKept(name) ? name : (plainFileOf(name) ?? name)),
    keeperOf: (name) => uploads.keeperOf(name) ?? plainFileOf(name),
  };
}

/** What the field's own validator has against a file. */
function refusalOf({ node }: Plan, file: File, run: Run): Failure | undefined {
  const outcome = unwrapped(node).read(file, { ...run, probing: 'hopeful' });
  return outcome instanceof Failure && outcome.faults[0]!.code !== UNDECIDED ? outcome : undefined;
}

/**
 * Turns each file of a draft into the text of its hidden input. A new one that is refused cannot be kept, and leaves
 * the earlier one in place. It gives the errors of those, since they must not go unseen.
 */
export async function keepFiles(
  root: Plan,
  whole: Draft,
  run: Run,
  isShownOnly: (name: string) => boolean,
): Promise<Errors> {
  const faults: Fault[] = [];
  for (const { plan, name, draft, isIdle } of fieldsOf(root, whole)) {
    if (plan.kind !== 'file' || !draft || isShownOnly(name)) continue;
    const chosen = draft.upload ?? partOf(draft, 'upload')?.upload;
    const refusal = chosen && refusalOf(plan, chosen, run);
    if (refusal && !isIdle) collect(faults, refusal, name);
    const file = (refusal ? undefined : chosen) ?? draft.stored;
    const text = file ? await writeKeptUpload(file) : textOf(partOf(draft, KEPT_PART));
    setPart(draft, KEPT_PART, { texts: describeKeptUpload(text).name || file ? [text] : [] });
    draft.stored = undefined;
  }
  return toResult(faults, run).errors;
}
