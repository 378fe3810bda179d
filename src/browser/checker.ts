// Validates a form again and again, and always answers at once. An async field is asked only when its own
// input has changed, and counts as undecided until then, so a slow check never holds up the other fields.
import type { Node } from '../core/blueprint.js';
import { toErrors } from '../core/issues.js';
import { withParts } from '../core/node.js';
import { fail, Failure, Pending } from '../core/outcome.js';
import type { Run } from '../core/run.js';
import { isPure } from '../core/shape.js';
import { stateWith } from '../core/state.js';
import { isFormData, kindOf } from '../core/type-guards.js';
import type { Errors, State, Validator } from '../core/types.js';
import { nodeOf, publish } from '../core/validator.js';
import { relax } from '../schema/coercing.js';
import { isUnknownField, skippingUnknown, withoutFields } from '../schema/unknown-fields.js';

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

function standIn(_: string, part: unknown): unknown {
  if (isFormData(part)) return [...part];
  if (kindOf(part) !== 'File') return part;
  const { name, size, lastModified } = part as File;
  return [name, size, size && lastModified];
}

/** `onAnswer` is called when an async check has answered, and the form is worth checking again. */
export function createChecker(schema: Validator, state: State, onAnswer: () => void): Checker {
  let occasion: Occasion;
  const cancels: (() => void)[] = [];

  /**
   * The same node, but it answers at once, as does each field in it. The rows of a list share one validator,
   * so a list answers as a whole. `onChange` is told when more is known.
   */
  function remembering(given: Node, onChange: () => void): Node {
    if (isPure(given)) return given;
    /** Counts the changes in what is known of its fields, each of which outdates its own answer. */
    let version = 0;
    /** Only a call shows that a step is async. */
    let isAsync = false;
    let key: string | undefined;
    let known: unknown;
    let running: AbortController | undefined;

    const node = withFields(given, (field) =>
      remembering(field, () => {
        version++;
        onChange();
      }),
    );
    const keyOf = (input: unknown, at: number): string => JSON.stringify([at, input], standIn);

    function cancel(): void {
      running?.abort();
      key = running = undefined;
    }

    function remember(outcome: unknown): void {
      known = outcome;
      onChange();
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
      const outcome = node.read(input, { ...run, sync: false, state: stateWith(run.state, { signal }) });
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

    function read(input: unknown, run: Run): unknown {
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
    return { ...node, read };
  }

  const root = nodeOf(schema, 'enhance');
  const lenient = relax(nodeOf(skippingUnknown(schema), 'enhance'));
  const whole = publish(
    remembering(lenient, () => {}),
    schema.with,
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

/** The same node with each named field replaced that its input goes to at most once a call. */
function withFields(node: Node, replace: (field: Node) => Node): Node {
  const { shape } = node;
  if (shape.type === 'group')
    return withParts(node, (part) => (shape.fields.includes(part) ? replace(part) : part));
  const leadsToFields = ['pipe', 'optional', 'union'].includes(shape.type);
  return leadsToFields ? withParts(node, (part) => withFields(part, replace)) : node;
}
