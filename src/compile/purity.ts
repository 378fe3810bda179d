// A pure validator runs no custom code. It is never async, and running it twice does no harm.
import type { Node } from '../core/definition.js';
import { fieldNamesOf } from '../schema/fields.js';
import type { SchemaOptions } from '../schema/schema-types.js';
import { isLiteral } from './object-source.js';

const PURE_KINDS = new Set(
  `bigint bool cidr country dateConverter dateTimeConverter decimal email file int ipAddress language macAddress maxLength minLength
  notEmpty number oneOf phoneNumber plainText postalCode regex string stringBool timeConverter url usState uuid`.split(
    /\s+/,
  ),
);

/** The engine does not optimise a function much longer than this many values make it. */
const MOST_VALUES = 120;

export const isContainer = ({ blueprint: { kind } }: Node): boolean =>
  kind === 'schema' || kind === 'forEach';

const partsOf = (node: Node): readonly Node[] =>
  node.blueprint.kind === 'schema'
    ? fieldNamesOf(node).map((name) => node.child(name)!)
    : (node.blueprint.parts?.() ?? []);

export function isPureScalar(node: Node): boolean {
  const { kind = '' } = node.blueprint;
  const hasCallback = Object.values(node.options).some((option) => typeof option === 'function');
  return (
    !hasCallback &&
    (kind === 'pipe' || kind === 'firstOf' ? partsOf(node).every(isPureScalar) : PURE_KINDS.has(kind))
  );
}

/** Whether a container and all beneath it can be one function: it is pure, small, and has no fallback. */
export function isInlinable(root: Node): boolean {
  let values = 0;
  const fits = (node: Node): boolean => {
    if (++values > MOST_VALUES) return false;
    if (!isContainer(node)) return isPureScalar(node);
    const { options } = node;
    return (
      !('ifInvalid' in options) &&
      (node === root || !options.limits) &&
      (node.blueprint.kind === 'forEach' || isLiteral(node)) &&
      partsOf(node).every(fits)
    );
  };
  return isContainer(root) && fits(root);
}

/** Whether a pure field may give `undefined`, and so stay out of its schema's value. */
export function mayStayOut(node: Node, parent: SchemaOptions = {}): boolean {
  const { options, blueprint } = node;
  return (
    !!parent.ignoreKeyMissing ||
    (['ifMissing', 'ifEmpty', 'ifInvalid'] as const).some(
      (name) => name in options && options[name] === undefined,
    ) ||
    !!(blueprint.jsonSchema?.enum as unknown[] | undefined)?.includes(undefined) ||
    (!isContainer(node) && partsOf(node).some((part) => mayStayOut(part)))
  );
}
