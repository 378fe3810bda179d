// Copies each chosen file into the hidden field beside it, so that a refilled page carries it.
import type { Node } from '../core/blueprint.js';
import { formatName } from '../core/paths.js';
import { scoped, startRun, type Run } from '../core/run.js';
import { isFormData, isRecord } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { findField } from '../names/find-field.js';
import { isFile } from '../validators/file/file.js';
import { writeKeptUpload } from '../validators/file/kept-upload.js';

type Entry = [name: string, value: unknown];

/** What was sent for one keeper. */
interface Group {
  readonly keeper: Node;
  /** The name of any one of its controls, and the part of that name that tells which. */
  readonly sample: [name: string, part: string];
  readonly entries: Map<string, Entry>;
}

/** A new upload that is refused leaves the earlier one in place. A hidden value that is refused is dropped. */
async function keptFields({ keeper, entries }: Group, run: Run): Promise<Entry[]> {
  const read = (part: string): unknown => keeper.child(part)!.read(entries.get(part)?.[1], run);
  const chosen = read('upload');
  const file = isFile(chosen) ? chosen : read('static');
  const latest = isFile(chosen) ? chosen : entries.get('static')?.[1];
  const text = isFile(file) && isFile(latest) ? await writeKeptUpload(file) : latest;
  return Object.entries(
    isFile(file) ? { static: text, originalFilename: file.name } : { static: '', originalFilename: '' },
  );
}

/** Changes the entries, and adds those that a keeper lacks. */
async function keepInEntries(entries: Entry[], root: Node, run: Run, depth: number): Promise<Entry[]> {
  const groups = new Map<string, Group>();
  const uses = new Map<string, number>();
  for (const entry of entries.slice(0, run.limits.fields)) {
    const [name, value] = entry;
    const { path, nodes, field } = findField(root, name, run.limits.depth);
    const part = String(path.at(-1));
    const keeper = field && nodes.at(-2);
    if (keeper?.child('static')?.shape.type !== 'keptFile') {
      entry[1] = await keepIn(value, field, run, depth + 1);
      continue;
    }
    // Rows named `photos[].upload` are told apart by their order.
    uses.set(name, (uses.get(name) ?? 0) + 1);
    const key = `${formatName(path.slice(0, -1))} ${uses.get(name)}`;
    if (!groups.has(key)) groups.set(key, { keeper, sample: [name, part], entries: new Map() });
    groups.get(key)!.entries.set(part, entry);
  }
  for (const group of groups.values()) {
    const [name, known] = group.sample;
    const at = name.lastIndexOf(known);
    for (const [part, value] of await keptFields(group, run)) {
      const entry = group.entries.get(part);
      if (entry) entry[1] = value;
      else entries.push([name.slice(0, at) + part + name.slice(at + known.length), value]);
    }
  }
  return entries;
}

async function keepIn(input: unknown, node: Node | undefined, run: Run, depth: number): Promise<unknown> {
  if (!node || depth > run.limits.depth) return input;
  if (Array.isArray(input) && input.length <= run.limits.fields)
    return Promise.all(input.map((item, index) => keepIn(item, node.child(index), run, depth + 1)));
  if (!isFormData(input) && !isRecord(input)) return input;
  const entries = await keepInEntries(
    isFormData(input) ? [...input] : Object.entries(input),
    node,
    run,
    depth,
  );
  if (!isFormData(input)) return Object.fromEntries(entries);
  const copy = new (input.constructor as typeof FormData)();
  for (const [name, value] of entries) copy.append(name, value as string);
  return copy;
}

/**
 * A copy of the input in which each `fileUploadKeeper` has its file in the hidden field `name.static`, and
 * the file's name in `name.originalFilename`. Refill the page from that. `readSubmission` does this itself.
 * @example render(page, await keepUploads(order, formData), result.errors)
 */
export async function keepUploads<Input>(schema: Validator, input: Input): Promise<Input> {
  const node = nodeOf(schema, 'keepUploads');
  return (await keepIn(input, node, scoped(startRun(), { limits: node.options.limits }), 0)) as Input;
}
