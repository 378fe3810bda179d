// Validates a form again and again, and always answers at once. An async field is asked only when its own
// input has changed, and counts as undecided until then, so a slow check never holds up the other fields.
import type { Run } from '../core/definition.js';
import { toErrors } from '../core/issues.js';
import { kindOf } from '../core/type-guards.js';
import { fail, Failure, Pending } from '../core/outcome.js';
import { stateWith } from '../core/state.js';
import type { Errors, State, Validator } from '../core/types.js';
import { nodeOf, publish } from '../core/validator.js';
import type { Schema } from '../schema/schema-types.js';
import { isUnknownField, skippingUnknown, withoutFields } from '../schema/unknown-fields.js';
import { coercing } from '../schema/coercing.js';

// These stand as faults in place of an answer, so that form-wide checks wait for the field too.
const WAITING = ' waiting';
const UNCHECKED = ' unchecked';

/** While someone is `typing`, async checks are put off. A `submit` asks again where the answer was no. */
export type Occasion = 'typing' | 'pause' | 'submit';

export interface Checker {
  check(form: FormData | URLSearchParams, occasion: Occasion): { errors: Errors; isDecided: boolean };
  /** Aborts all that is running, and forgets all answers. */
  cancel(): void;
}

const fingerprint = (input: unknown): string =>
  JSON.stringify([input], (_, part) =>
    kindOf(part) === 'File' ? [part.name, part.size, part.size && part.lastModified] : part,
  );

/** `onAnswer` is called when an async check has answered, and the form is worth checking again. */
export function createChecker(schema: Validator, state: State, onAnswer: () => void): Checker {
  let occasion: Occasion;
  /** Counts the changes in what is known of the fields, each of which outdates an answer for the whole form. */
  let version = 0;
  const cancels: (() => void)[] = [];

  function remembering(validator: Validator, isWhole?: boolean): Validator {
    const node = nodeOf(validator, 'enhance');
    const keyOf = (input: unknown, at: number): string =>
      fingerprint(isWhole ? [at, ...(input as FormData)] : input);
    /** Only a call shows that a step is async. */
    let isAsync = false;
    let key: string | undefined;
    let known: unknown;
    let running: AbortController | undefined;

    function cancel(): void {
      running?.abort();
      key = running = undefined;
    }

    function remember(outcome: unknown): void {
      known = outcome;
      if (!isWhole) version++;
    }

    /** The errors of a list's other rows stay meanwhile, or they would flicker. */
    function wait(): void {
      const parts = known instanceof Failure ? known.faults.filter(({ path }) => path.length) : [];
      remember(new Failure([...parts, ...fail(WAITING).faults]));
    }

    function ask(input: unknown, run: Run): void {
      const startedAt = version;
      const controller = new AbortController();
      const { signal } = controller;
      const outcome = node.forward(input, { ...run, sync: false, state: stateWith(run.state, { signal }) });
      if (outcome instanceof Pending) {
        isAsync = true;
        running = controller;
        wait();
        const settle = (settled: unknown): void => {
          if (signal.aborted) return;
          running = undefined;
          remember(settled);
          onAnswer();
        };
        outcome.finish(settle).catch((error: unknown) => {
          // A check that cannot be made must not lock the form. The server makes it again.
          if (!signal.aborted) reportError(error);
          settle(fail(UNCHECKED));
        });
      } else known = outcome;
      if (isAsync) key = keyOf(input, startedAt);
    }

    function forward(input: unknown, run: Run): unknown {
      const retries = occasion === 'submit' && !running && known instanceof Failure;
      if (!isAsync || retries || key !== keyOf(input, version)) {
        cancel();
        if (isAsync && occasion === 'typing') wait();
        else ask(input, run);
      }
      // Containers change the faults that pass through them.
      return known instanceof Failure ? new Failure(known.faults.map((fault) => ({ ...fault }))) : known;
    }

    cancels.push(cancel);
    return publish({ ...node, forward }, validator.with);
  }

  const root = nodeOf(schema, 'enhance');
  const lenient = skippingUnknown(schema) as Schema;
  const fields = Object.entries(lenient.fields ?? {}).map(([name, field]) => [
    name,
    remembering(coercing(field)),
  ]);
  const whole = remembering(
    fields.length ? lenient.extend(Object.fromEntries(fields)).with({ strict: false }) : coercing(lenient),
    true,
  );

  return {
    check(form, now) {
      occasion = now;
      const result = whole.validate(
        withoutFields(form, (name) => isUnknownField(root, name)),
        state,
      );
      const issues = result.ok ? [] : result.issues;
      return {
        errors: toErrors(issues.filter(({ code }) => code !== WAITING && code !== UNCHECKED)),
        isDecided: !issues.some(({ code }) => code === WAITING),
      };
    },
    cancel: () => cancels.forEach((cancel) => cancel()),
  };
}
