// Which fields of a submitted form a schema has no use for, on the server and in the browser alike.
import type { Node } from '../core/blueprint.js';
import { isWrapper } from '../core/shape.js';
import type { Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { findField } from '../names/find-field.js';
import { splitDashes } from '../names/grammar.js';
import { isOwnField } from '../names/own-fields.js';
import type { SchemaOptions } from './schema-types.js';

/** Whether a node would refuse any key that it does not declare. A pre-validator may have a use for one. */
export function isClosed({ shape }: Node): boolean {
  if (isWrapper(shape)) return isClosed(shape.parts[0]!);
  if (shape.type === 'union' || shape.type === 'alternatives') return shape.parts.every(isClosed);
  if (shape.type !== 'group') return false;
  return (
    shape.unknownFields === 'refuse' && shape.preValidators.every(({ blueprint }) => blueprint.onlyDecodes)
  );
}

/** The node at which a name leaves what the schema declares, or `undefined` if it never does. */
export function strayAt(root: Node, name: string): Node | undefined {
  const { field, nodes } = findField(root, name);
  return field ? undefined : nodes.at(-1);
}

/** Whether a schema would refuse a field as unknown: a submit button, a token. */
export function isUnknownField(root: Node, name: string): boolean {
  const node = isOwnField(name) ? undefined : strayAt(root, name);
  // `address-2` beside a single `address` is another control, and no item of a list.
  return !!node && (isClosed(node) || (!!node.blueprint.accepts && splitDashes(name).length > 1));
}

/** A copy of a form without some fields, or the form itself if it has none of them. */
export function withoutFields<Form extends FormData | URLSearchParams>(
  form: Form,
  isDropped: (name: string) => boolean,
): Form {
  let hasAny = false;
  form.forEach((_, name) => (hasAny ||= isDropped(name)));
  if (!hasAny) return form;
  const copy = new (form.constructor as new () => Form)();
  form.forEach((value, name) => isDropped(name) || copy.append(name, value as string));
  return copy;
}

/** Makes a schema with `preValidators` skip the unknown fields that those leave. */
export function skippingUnknown(schema: Validator): Validator {
  const node = nodeOf(schema, 'schema');
  const skip: SchemaOptions = { allowExtraFields: true, filterExtraFields: true };
  const needsIt = node.shape.type === 'group' && node.shape.unknownFields === 'refuse' && !isClosed(node);
  return needsIt ? schema.with(skip) : schema;
}
