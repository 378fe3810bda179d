// The stages of validating a schema. `compile` replaces the loop over the fields, and shares the rest.
import type { Node, Run } from '../core/definition.js';
import { clip } from '../core/messages.js';
import { after, afterAll, collect, fail, Failure, type Fault } from '../core/outcome.js';
import { setOwn } from '../core/own-properties.js';
import { submittedIndices } from '../names/decode.js';
import type { SchemaOptions } from './schema-types.js';

type Values = Record<string, unknown>;

export const fieldNamesOf = ({ blueprint }: Node): string[] =>
  Object.keys((blueprint.members as { fields: object }).fields);

/** Whether a field's validator has an answer of its own when nothing was sent for it. */
export const mayBeMissing = ({ options, blueprint }: Node, strict: boolean): boolean =>
  'ifMissing' in options || !!blueprint.missingIsEmpty?.(options.strict ?? strict);

/** Runs one field, given `undefined` if it was not sent. It gives `undefined` to stay out of the value. */
export function readField(node: Node, input: unknown, run: Run, options: SchemaOptions): unknown {
  if (input !== undefined || mayBeMissing(node, run.strict)) return node.forward(input, run);
  if ('ifKeyMissing' in options) return node.forward(options.ifKeyMissing, run);
  return options.ignoreKeyMissing
    ? input
    : fail('missingValue', {}, [], node.options.messages?.missing ?? node.options.messages?.empty);
}

/** Several values for a field that takes one get an error that says so. */
export const fieldFailure = (node: Node, input: unknown, failure: Failure): Failure =>
  node.blueprint.accepts && Array.isArray(input) && input.length > 1 ? fail('singleValueExpected') : failure;

/** A chained validator sees lists with their gaps closed, but its errors must name the controls. */
export function restoreIndices({ faults }: Failure, data: unknown): void {
  for (const fault of faults) {
    let part = data as Values;
    fault.path = fault.path.map((key) => {
      const index = submittedIndices.get(part)?.[+key];
      part = part?.[key] as Values;
      return index ?? key;
    });
  }
}

/** Makes the value or the failure of a schema from the outcome of each field. */
export type Join = (outcomes: unknown[], data: Values, run: Run) => unknown;

export const fieldJoiner =
  (
    fields: ReadonlyMap<unknown, Node>,
    options: SchemaOptions & { readonly partial?: boolean },
    chained: readonly Node[],
  ): Join =>
  (outcomes, data, run) =>
    afterAll(outcomes, (settled) => {
      const values: Values = {};
      const faults: Fault[] = [];
      /** The fields that a chained validator would have to do without. */
      const failed: string[] = [];
      let at = 0;
      for (const [key, node] of fields as Map<string, Node>) {
        const outcome = settled[at++];
        if (outcome instanceof Failure) {
          collect(faults, fieldFailure(node, data[key], outcome), key);
          failed.push(key);
        } else if (outcome !== undefined) setOwn(values, key, outcome);
        else if (options.partial) failed.push(key);
      }
      for (const key of Object.keys(data)) {
        if (fields.has(key) || data[key] === undefined) continue;
        if (!options.allowExtraFields) collect(faults, fail('notExpected', { name: clip(key) }), key);
        else if (!options.filterExtraFields) setOwn(values, key, data[key]);
      }
      // A chained validator that names its fields runs once those are valid; any other waits for all.
      const next = (at: number, value: unknown): unknown => {
        const node = chained[at];
        if (!node) return faults.length ? new Failure(faults) : value;
        const waits = failed.some((key) => node.blueprint.reads?.includes(key) ?? true);
        return after(waits ? value : node.forward(value, run), (outcome) => {
          if (!(outcome instanceof Failure)) return next(at + 1, outcome);
          restoreIndices(outcome, data);
          collect(faults, outcome);
          return next(at + 1, value);
        });
      };
      return next(0, values);
    });
