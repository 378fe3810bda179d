import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Node } from '../core/definition.js';
import { scoped } from '../core/node.js';
import { Failure } from '../core/outcome.js';
import type { Result, State, Validator } from '../core/types.js';
import { recover } from '../core/unreadable-input.js';
import { isValidator, nodeOf, publish, startRun, unwrap } from '../core/validator.js';
import { acceptTest } from './accept.js';
import { canGenerateCode, Program } from './program.js';
import { isInlinable, isPureScalar } from './purity.js';
import { createReporter } from './report.js';
import { compileNode } from './structure.js';

type Validate = (input: unknown, state?: State) => Result<unknown>;

/** The entry is generated too, so that the engine can inline the whole validator into it. */
function generateValidate(node: Node): Validate {
  const program = new Program();
  const start = (state?: State): unknown => scoped(startRun(state, true), node.options);
  const accept = acceptTest(node, 'x', program);
  const report = createReporter();
  // Custom code could write to the state, so calls share a run only where there is none.
  const sharedRun =
    isInlinable(node) || isPureScalar(node) ? `state === undefined ? ${program.ref(start())} : ` : '';
  const body = `
    ${accept ? `if (${accept}) return { ok: true, value: x };` : ''}
    const run = ${sharedRun}${program.ref(start)}(state);
    try {
      const outcome = ${program.ref(node.forward)}(x, run);
      return outcome instanceof ${program.ref(Failure)} ? ${program.ref(report)}(outcome.faults, run) : { ok: true, value: outcome };
    } catch (error) {
      return ${program.ref(report)}(${program.ref(recover)}(error, x).faults, run);
    }`;
  return program.evaluate(program.define('x, state', body));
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
