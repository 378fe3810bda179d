// Fields that keep their stored value, whatever is sent.
import type { Node } from '../../core/blueprint.js';
import { createNode } from '../../core/node.js';
import { assertOption } from '../../core/option-checks.js';
import { getOwn } from '../../core/own-properties.js';
import { formatName } from '../../core/paths.js';
import { isPure, unwrapped } from '../../core/shape.js';
import { isObject, isRecord } from '../../core/type-guards.js';
import type { State } from '../../core/types.js';
import { partOf, setPart, blankDraft, type Draft } from '../../forms/draft/draft.js';
import { fieldOf, type FieldSet } from '../../names/field-set.js';
import { findField } from '../../names/find-field.js';
import { relax } from '../../schema/coercing.js';
import { readMissing } from '../../schema/group-rule.js';
import { withField } from '../../schema/reshape.js';
import type { Content } from '../body/content.js';

type Keys = readonly string[];

/** The stored value goes with the state, so that one compiled schema serves every request. */
const STORED = Symbol('stored');

export const holdingStored = (value: unknown): State => ({ [STORED]: value });

const valueAt = (whole: unknown, keys: Keys): unknown =>
  keys.reduce((holder, key) => (isObject(holder) ? fieldOf(holder as FieldSet, key) : undefined), whole);

/** A row has no lasting name, and a branch may not be the stored one. So only groups may lead to such a field. */
export function readOnlyPaths(schema: Node, names: readonly string[]): Keys[] {
  return names.map((name) => {
    const { field, nodes, path } = findField(schema, name);
    assertOption(field, 'formRoute', `readOnly names "${name}", which is no field`);
    assertOption(
      nodes.slice(0, -1).every((node) => unwrapped(node).shape.type === 'group'),
      'formRoute',
      `readOnly names "${name}", which is in a list or a union: name that as a whole`,
    );
    return path as string[];
  });
}

/** The value is not checked again: a date that had to be in the future may have passed. */
function keeper(field: Node, keys: Keys): Node {
  return createNode(
    {
      pure: isPure(field),
      handlesEmpty: true,
      missingIsEmpty: () => true,
      child: field.child,
      convertToValue(_, run) {
        const stored = valueAt((run.state as Record<symbol, unknown>)[STORED], keys);
        return stored === undefined ? readMissing(relax(field), 'refuse', { ...run, strict: false }) : stored;
      },
    },
    {},
  );
}

export const keepingStored = (schema: Node, paths: readonly Keys[]): Node =>
  paths.reduce((node, keys) => withField(node, keys, (field) => keeper(field, keys)), schema);

/** Any input will do, since it is not read. */
const MARK = 'stored';

function markedJson(json: unknown, [key, ...rest]: Keys): unknown {
  if (key === undefined) return MARK;
  if (!isRecord(json)) return json;
  return { ...json, [key]: markedJson(getOwn(json, key) || {}, rest) };
}

/** An optional group that is blank or left out would take its read-only fields with it, so they count as filled in. */
export function withStoredMarked(content: Content, paths: readonly Keys[], stored: unknown): Content {
  const marked = paths.filter((keys) => keys.length > 1 && valueAt(stored, keys) !== undefined);
  if (!marked.length) return content;
  if (!content.form) return { json: marked.reduce(markedJson, content.json) };
  const form = new FormData();
  for (const [name, value] of content.form) form.append(name, value);
  for (const keys of marked) form.set(formatName(keys), MARK);
  return { ...content, form };
}

/** Puts the stored texts of some fields in place of those that were sent. */
export function showStored(draft: Draft, stored: Draft, paths: readonly Keys[]): void {
  for (const keys of paths) {
    const holder = keys
      .slice(0, -1)
      .reduce((part, key) => partOf(part, key) ?? setPart(part, key, blankDraft()), draft);
    setPart(holder, keys.at(-1)!, keys.reduce<Draft | undefined>(partOf, stored) ?? blankDraft());
  }
}
