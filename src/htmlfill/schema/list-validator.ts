import type { Blueprint, Node } from '../../core/blueprint.js';
import { fail } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import type { Validator } from '../../core/types.js';
import { build, nodeOf } from '../../core/validator.js';
import { submittedIndices } from '../../names/submitted-indices.js';
import { forEach } from '../../schema/for-each.js';
import { itemsOf, joinItems } from '../../schema/list-items.js';

/** The validator of some part of a form, and what tells whether two parts are checked alike. */
export interface Field {
  readonly validator: Validator;
  readonly isRequired: boolean;
  /** Whether it has a checkbox or a multiple select that must be answered. */
  readonly needsTick?: boolean;
  readonly signature: string;
}

/** Each item is checked by the controls at its index. A row that a script added is checked as the last one is. */
function byIndexBlueprint(nodes: ReadonlyMap<number, Node>): Blueprint {
  const parts = [...nodes.values()];
  const indices = [...nodes.keys()];
  const nodeAt = (index: number | undefined): Node => nodes.get(index!) ?? parts.at(-1)!;
  const each =
    (direction: 'read' | 'write') =>
    (input: unknown, run: Run): unknown => {
      const list = itemsOf(input);
      if (list.length > run.limits.fields) return fail('tooManyFields', { max: run.limits.fields });
      const sent = submittedIndices.get(list) ?? indices;
      return joinItems(
        list.map((item, at) => nodeAt(sent[at])[direction](item, run)),
        list,
      );
    };
  return {
    name: 'list',
    handlesEmpty: true,
    missingIsEmpty: () => true,
    child: (key) => (typeof key === 'number' ? nodeAt(key) : undefined),
    convertToValue: each('read'),
    convertFromValue: each('write'),
    withParts: (replace) =>
      byIndexBlueprint(new Map([...nodes].map(([index, node]) => [index, replace(node)]))),
  };
}

function byIndex(items: ReadonlyMap<number, Field>): Validator {
  const nodes = new Map([...items].map(([index, item]) => [index, nodeOf(item.validator, 'parseSchema')]));
  return build(() => byIndexBlueprint(nodes));
}

export function listField(items: ReadonlyMap<number, Field>): Field {
  const fields = [...items.values()];
  const signatures = new Set(fields.map(({ signature }) => signature));
  const isRequired = fields.some((field) => field.isRequired);
  const needsTick = fields.some((field) => field.needsTick);
  // `forEach` takes an index that was not sent for a box that was not ticked, though the page may have none there.
  const lacksBoxes = needsTick && Math.max(...items.keys()) >= items.size;
  const validator = signatures.size === 1 && !lacksBoxes ? forEach(fields[0]!.validator) : byIndex(items);
  return {
    validator: validator.with({ notEmpty: isRequired }),
    isRequired,
    needsTick,
    signature: `[${[...signatures]}]`,
  };
}
