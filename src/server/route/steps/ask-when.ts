import { assertOption } from '../../../core/option-checks.js';
import { setOwn } from '../../../core/own-properties.js';
import { isThenable } from '../../../core/user-code.js';
import type { FieldSet } from '../../../names/field-set.js';

/** Its type lets a `when` read the field of a later step, which is not there. */
function explained(error: TypeError, names: readonly string[]): TypeError {
  const hint = `it gets only the answers of earlier steps: ${names.join(', ') || 'none'}`;
  return new TypeError(`formRoute: the "when" of a step threw "${error.message}"; ${hint}`, { cause: error });
}

/**
 * Calls a step's `when`, though some of the earlier fields (`names`) may have no valid answer yet. So a step that
 * depends on the first is known to come, or not, from the second on. Reading an answer that is lacking stops the call,
 * which then gives the name of that field.
 */
export function askWhen(
  when: (answers: FieldSet) => unknown,
  names: readonly string[],
  valid: ReadonlyMap<string, unknown>,
): boolean | { readonly lacks: string } {
  const answers: FieldSet = {};
  for (const [name, value] of valid) if (value !== undefined) setOwn(answers, name, value);
  const lacking = names.filter((name) => !valid.has(name));
  let wanted: string | undefined;
  for (const name of lacking) {
    const get = (): never => {
      wanted ??= name;
      throw new Error(`"${name}" has no valid answer yet`);
    };
    Object.defineProperty(answers, name, { get, enumerable: true, configurable: true });
  }

  let holds: unknown;
  try {
    holds = when(answers);
  } catch (error) {
    if (wanted === undefined)
      throw error instanceof TypeError ? explained(error, [...valid.keys(), ...lacking]) : error;
  } finally {
    for (const name of lacking) delete answers[name];
  }
  if (isThenable(holds)) holds.then(undefined, () => {});
  assertOption(!isThenable(holds), 'formRoute', 'the "when" of a step must not be async');
  return wanted === undefined ? !!holds : { lacks: wanted };
}
