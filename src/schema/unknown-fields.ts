// How a schema meets a whole submitted form, on the server and in the browser alike.
import type { Node } from '../core/definition.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { parseName } from '../core/paths.js';
import type { Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import type { SchemaOptions } from './schema-types.js';

/** Whether a node would refuse any key that it does not declare. A `preValidator` may have a use for one. */
export function isClosed({ blueprint: { kind = '', parts }, options }: Node): boolean {
  const { allowExtraFields, preValidators = [] } = options as SchemaOptions;
  if (kind === 'schema') {
    return (
      !allowExtraFields &&
      preValidators.every((step) => nodeOf(step, kind).blueprint.kind === 'nestedVariables')
    );
  }
  const wrapped = /^(forEach|record|tuple)$/.test(kind) ? [] : (parts?.() ?? []);
  return wrapped.length > 0 && (kind === 'pipe' ? isClosed(wrapped[0]!) : wrapped.every(isClosed));
}

/** The node at which a name leaves what the schema declares, or `undefined` if it never does. */
export function strayAt(root: Node, name: string): Node | undefined {
  let node = root;
  for (const key of parseName(name, root.options.limits?.depth ?? DEFAULT_LIMITS.depth, root)) {
    const child = node.child(key);
    if (!child) return node;
    node = child;
  }
  return undefined;
}

/** Whether a schema would refuse a field as unknown: a submit button, a token. */
export function isUnknownField(root: Node, name: string): boolean {
  const node = strayAt(root, name);
  // `address-2` beside a single `address` is another control, and no item of a list.
  return !!node && (isClosed(node) || (!!node.blueprint.accepts && /-\d+$/.test(name)));
}

/** A copy of a form without some fields, or the form itself if it has none of them. */
export function withoutFields<Form extends FormData | URLSearchParams>(
  form: Form,
  isDropped: (name: string) => boolean,
): Form {
  const entries = [...form];
  const kept = entries.filter(([name]) => !isDropped(name));
  if (kept.length === entries.length) return form;
  const copy = new (form.constructor as new () => Form)();
  for (const [name, value] of kept) copy.append(name, value as string);
  return copy;
}

/** Makes a schema with `preValidators` skip the unknown fields that those leave. */
export function skippingUnknown(schema: Validator): Validator {
  const node = nodeOf(schema, 'schema');
  const skip: SchemaOptions = { allowExtraFields: true, filterExtraFields: true };
  const needsIt = node.blueprint.kind === 'schema' && !isClosed(node);
  return needsIt && !(node.options as SchemaOptions).allowExtraFields ? schema.with(skip) : schema;
}
