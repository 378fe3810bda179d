// Keeps the files of a generated form in its hidden inputs, be they of a `file()` or of a `fileUploadKeeper()`.
import type { Node } from '../../core/blueprint.js';
import { toResult } from '../../core/issues.js';
import { collect, Failure, type Fault } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { unwrapped, type UnionShape } from '../../core/shape.js';
import type { Errors } from '../../core/types.js';
import { UNDECIDED } from '../../core/user-code.js';
import { partOf, setPart, textOf, type Draft } from '../../forms/draft/draft.js';
import { containerOf } from '../../forms/draft/of-value.js';
import { fieldsOf } from '../../forms/draft/walk.js';
import type { Plan } from '../../forms/plan/plan-types.js';
import { holderOf, KEPT_PART } from '../../html/generated-form.js';
import { comparable } from '../../htmlfill/supply.js';
import { findField } from '../../names/find-field.js';
import { isFile } from '../../validators/file/file.js';
import { readKeptUpload, writeKeptUpload } from '../../validators/file/kept-upload.js';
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

/** The validator of a field, in the branches that are chosen. */
function readerOf(root: Node, whole: Draft, name: string): Node | undefined {
  let node: Node | undefined = root;
  let draft: Draft | undefined = whole;
  for (const key of findField(root, name).path) {
    const holder: Node | undefined = node && containerOf(node);
    const union: UnionShape | undefined = holder?.shape.type === 'union' ? holder.shape : undefined;
    const branch: Node | undefined = union?.branches.get(comparable(textOf(partOf(draft, union.tag))));
    node = branch?.child(key) ?? holder?.child(key);
    draft = partOf(draft, key);
  }
  return node;
}

/** What a field's own validator makes of a file. Where only users' code could tell, the file passes. */
function verdictOn(file: File, field: Node, run: Run): unknown {
  const outcome = unwrapped(field).read(file, { ...run, probing: 'hopeful' });
  return outcome instanceof Failure && outcome.faults[0]!.code === UNDECIDED ? file : outcome;
}

/** No file has a name and a type that are this long together. */
const LONGEST_LABEL = 10_000;

/** A broken text is not sent back: it would pose as a file, and escaping could make a huge page of it. */
const isKeptText = (text: string): boolean => text.lastIndexOf(':') < LONGEST_LABEL && !!readKeptUpload(text);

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
    const verdict = chosen && verdictOn(chosen, readerOf(root.node, whole, name) ?? plan.node, run);
    if (verdict instanceof Failure && !isIdle) collect(faults, verdict, name);
    const file = isFile(verdict) ? chosen : draft.stored;
    const sent = textOf(partOf(draft, KEPT_PART));
    setPart(draft, KEPT_PART, { texts: file ? [await writeKeptUpload(file)] : [sent].filter(isKeptText) });
    draft.stored = undefined;
  }
  return toResult(faults, run).errors;
}

/** The errors of a page. One that validation has found for a file is not told twice. */
export function withFileErrors(errors: Errors, ofFiles: Errors): Errors {
  const untold = Object.entries(ofFiles).filter(([name]) => !Object.hasOwn(errors, `${name}.upload`));
  return { ...Object.fromEntries(untold), ...errors };
}
