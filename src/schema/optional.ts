import type { Blueprint, Node } from '../core/definition.js';
import type { Configurable, Infer, InferForm, Merge, Wrapping } from '../core/inference.js';
import { isEmpty, isRecord } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { pipeBlueprint } from './pipe.js';

interface Absent {
  ifMissing: undefined;
}

type Optional<V extends Validator> = '~infer' extends keyof V
  ? NonNullable<V['~infer']> extends {
      value: infer Value;
      empty: infer Empty;
      given: infer Given;
      options: infer Options;
      form: infer Form;
    }
    ? Configurable<Value, Options, Merge<Given, Absent>, Empty, Form>
    : never
  : Wrapping<Infer<V>, InferForm<V>, Absent>;

/** Whether a validator may stand for several controls. What `lazy` stands for is not known yet. */
const isGroup = ({ blueprint: { kind = '', parts } }: Node): boolean =>
  /^(schema|taggedUnion|tuple|lazy)$/.test(kind) || (/^(pipe|firstOf)$/.test(kind) && isGroup(parts!()[0]!));

const isBlank = (input: unknown, depth: number): boolean =>
  isEmpty(input) ||
  (depth > 0 &&
    (isRecord(input) || Array.isArray(input)) &&
    Object.values(input).every((part) => isBlank(part, depth - 1)));

/** A form cannot leave a group's controls out. It sends them blank. */
const groupBlueprint = (group: Node): Blueprint => ({
  ...pipeBlueprint(group, []),
  withParts: (replace) => groupBlueprint(replace(group)),
  convertToValue(input, run) {
    if ((group.options.strict ?? run.strict) || !isBlank(input, run.limits.depth))
      return group.forward(input, run);
    return 'ifEmpty' in group.options ? group.forward(null, run) : undefined;
  },
});

/**
 * A field that may be left out, and is then left out of the value. So is a group whose controls are all blank.
 * @example schema({ note: optional(string()) }).toValue({}) // {}
 */
export function optional<V extends Validator>(validator: V): Optional<V>;
export function optional(validator: Validator): Validator {
  const node = nodeOf(validator, 'optional');
  const absent = { ifMissing: undefined };
  return isGroup(node) ? build(() => groupBlueprint(node), absent) : validator.with(absent);
}
