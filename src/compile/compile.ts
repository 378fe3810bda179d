import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Node } from '../core/blueprint.js';
import { DEFAULT_START, scoped, startRun } from '../core/run.js';
import { isPure } from '../core/shape.js';
import type { Result, State, Validator } from '../core/types.js';
import { refuseUnreadable } from '../core/unreadable-input.js';
import { isValidator, nodeOf, publish, unwrap } from '../core/validator.js';
import { acceptTest } from './accept.js';
import { compileNode } from './compile-node.js';
import { haltTest } from './fragments.js';
import { canGenerateCode, Program } from './program.js';
import { createReporter } from './report.js';

type Validate = (input: unknown, state?: State) => Result<unknown>;

/** The entry is generated too, so that the engine can inline the whole validator into it. */
function generateValidate(node: Node): Validate {
  const program = new Program();
  const now = scoped(DEFAULT_START, node.options);
  const start = program.ref((state?: State) => startRun(state, now));
  const accept = acceptTest(node, 'x', program);
  const report = program.ref(createReporter());
  // Users' code could write to the state, so calls share a run only where there is none, and not for messages.
  const shared = program.ref(isPure(node) ? startRun(undefined, now) : undefined);
  const body = `
    ${accept ? `if (${accept}) return { ok: true, value: x };` : ''}
    const run = (state === undefined && ${shared}) || ${start}(state);
    let outcome;
    try {
      outcome = ${program.ref(node.read)}(x, run);
      if (!${haltTest('outcome', program)}) return { ok: true, value: outcome };
    } catch (error) {
      outcome = ${program.ref(refuseUnreadable)}(error, x);
    }
    return ${report}(outcome.faults, run === ${shared} ? ${start}(state) : run);`;
  return program.define('x, state', body);
}

/** `with`, `extend` and the like give compiled validators too. */
const compiling =
  (method: (...args: unknown[]) => unknown) =>
  (...args: unknown[]): unknown => {
    const result = method(...args);
    return isValidator(result) ? compile(result as Validator) : result;
  };

/**
 * The same validator, run by generated code. Where generating code is forbidden, as under a Content
 * Security Policy, it gives the validator back as it is.
 * @example const order = compile(schema({ id: int(), note: string() }, { strict: true }));
 */
export function compile<V extends Validator>(validator: V): V {
  const plain = nodeOf(validator, 'compile');
  if (!canGenerateCode()) return validator;
  const node = compileNode(plain);
  if (node === plain) return validator;
  const published = publish(node, validator.with);
  const validate = generateValidate(node);
  const derived = Object.entries(validator)
    .filter(
      ([name, member]) =>
        typeof member === 'function' && (name === 'with' || name in (node.blueprint.members ?? {})),
    )
    .map(([name, method]) => [name, compiling(method)]);
  return Object.freeze({
    ...validator,
    ...published,
    ...Object.fromEntries(derived),
    validate,
    toValue: (input: unknown, state?: State) => unwrap(validate(input, state), input),
    '~standard': { ...validator['~standard'], ...published['~standard'] } satisfies StandardSchemaV1.Props,
  }) as V;
}
