// The blueprint of `schema`: a group of named fields.
import type { Blueprint, Node } from '../core/blueprint.js';
import { mayBeMissing } from '../core/emptiness.js';
import type { Runner } from '../core/run.js';
import type { GroupShape } from '../core/shape.js';
import { sequence } from '../core/steps.js';
import type { CommonOptions } from '../core/types.js';
import { eachField, readFields, withFieldSet } from './group-rule.js';

export const groupMessages = {
  badDictType: 'Please send a set of named fields',
  missingValue: 'This field is required',
  notExpected: 'The field {name} is not expected',
  singleValueExpected: 'Please give only one value',
};

export type GroupParts = Omit<GroupShape, 'type' | 'parts' | 'child'>;

function groupShape(given: GroupParts): GroupShape {
  const { names, fields, preValidators, chainedValidators } = given;
  const byName = new Map<unknown, Node>(names.map((name, at) => [name, fields[at]!]));
  return {
    ...given,
    type: 'group',
    parts: [...preValidators, ...fields, ...chainedValidators],
    child: (key) => byName.get(key),
  };
}

/** Whether a field that was not sent stays out of the value. It then stays out of what is written too. */
export const staysAbsent = ({ options }: Node, group: GroupShape): boolean =>
  group.missingFields === 'drop' || ('ifMissing' in options && options.ifMissing === undefined);

/** Writing checks nothing, and leaves out what a stored record has beside the fields. */
const forWriting = (group: GroupShape): GroupShape => ({
  ...group,
  preValidators: [],
  chainedValidators: [],
  unknownFields: group.unknownFields === 'keep' ? 'keep' : 'drop',
});

function writeGroup(group: GroupShape, options: CommonOptions): Runner {
  const unchecked = forWriting(group);
  const writeFields = withFieldSet(
    unchecked,
    eachField(unchecked, (field, value, run) =>
      value === undefined && staysAbsent(field, group) ? value : field.write(value, run),
    ),
  );
  return sequence([
    (value, run) => (value == null && 'ifEmpty' in options ? '' : writeFields(value ?? {}, run)),
    ...group.preValidators.map(({ write }) => write).reverse(),
  ]);
}

export function groupBlueprint(parts: GroupParts, options: CommonOptions): Blueprint {
  const group = groupShape(parts);
  return {
    messages: groupMessages,
    shape: group,
    pure: true,
    handlesEmpty: true,
    missingIsEmpty: (strict) => !strict && group.fields.every((field) => mayBeMissing(field, strict)),
    convertToValue: withFieldSet(group, readFields(group)),
    convertFromValue: writeGroup(group, options),
    child: group.child,
    withParts: (replace) =>
      groupBlueprint(
        {
          ...parts,
          preValidators: parts.preValidators.map(replace),
          fields: parts.fields.map(replace),
          chainedValidators: parts.chainedValidators.map(replace),
        },
        options,
      ),
  };
}
