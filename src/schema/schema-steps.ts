// The stages of validating a schema. `compile` replaces the loop over the fields and shares the rest.
import type { Node, Run, Runner } from '../core/definition.js';
import { clip } from '../core/messages.js';
import { after, afterAll, collect, fail, Failure, type Fault } from '../core/outcome.js';
import { setOwn } from '../core/own.js';
import { submittedIndices } from './decode.js';
import type { SchemaOptions } from './schema-types.js';

type Values = Record<string, unknown>;

/** Whether a field's validator has an answer of its own when nothing was sent for it. */
export const mayBeMissing = ({ options, blueprint }: Node, strict: boolean): boolean =>
  'ifMissing' in options || !!blueprint.mayBeAbsent?.(options.strict ?? strict);

/** Runs one field, given `undefined` if it was not sent. It gives `undefined` to stay out of the value. */
export const fieldRunner =
  (node: Node, options: SchemaOptions): Runner =>
  (input, run) => {
    if (input === undefined && !mayBeMissing(node, run.strict)) {
      if ('ifKeyMissing' in options) return node.forward(options.ifKeyMissing, run);
      const { messages } = node.options;
      return options.ignoreKeyMissing
        ? input
        : fail('missingValue', {}, [], messages?.missing ?? messages?.missingValue ?? messages?.empty);
    }
    const outcome = node.forward(input, run);
    return outcome instanceof Failure && node.blueprint.accepts && Array.isArray(input) && input.length > 1
      ? fail('singleValueExpected')
      : outcome;
  };

/** A chained validator sees lists with their gaps closed, but its errors must name the controls. */
function restoreIndices({ faults }: Failure, data: Values): void {
  for (const fault of faults) {
    let part = data;
    fault.path = fault.path.map((key) => {
      const index = submittedIndices.get(part)?.[+key];
      part = part?.[key] as Values;
      return index ?? key;
    });
  }
}

/** Makes the value or the failure of a schema from the outcome of each field. */
export const fieldJoiner =
  (keys: readonly string[], options: SchemaOptions, chained: readonly Node[]) =>
  (outcomes: unknown[], data: Values, extraKeys: readonly string[], run: Run): unknown =>
    afterAll(outcomes, (settled) => {
      const values: Values = {};
      const faults: Fault[] = [];
      const failed: string[] = [];
      keys.forEach((key, at) => {
        const outcome = settled[at];
        if (outcome instanceof Failure) {
          collect(faults, outcome, key);
          failed.push(key);
        } else if (outcome !== undefined) setOwn(values, key, outcome);
      });
      for (const key of extraKeys) {
        if (data[key] === undefined) continue;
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
