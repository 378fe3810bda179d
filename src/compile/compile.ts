import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { State, Validator } from '../core/types.js';
import { isValidator, nodeOf, publish, unwrap } from '../core/validator.js';
import { compileNode } from './compile-node.js';
import { generateValidate, waitingValidate } from './generate-entry.js';
import { canGenerateCode } from './program.js';
import { createReporter } from './report.js';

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
  const report = createReporter(node.options);
  const validate = generateValidate(node, report);
  const whenever = waitingValidate(node, report);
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
    validateAsync: async (input: unknown, state?: State) => whenever(input, state),
    toValueAsync: async (input: unknown, state?: State) => unwrap(await whenever(input, state), input),
    '~standard': {
      ...validator['~standard'],
      validate: (input, standard) => whenever(input, standard?.libraryOptions),
    } satisfies StandardSchemaV1.Props,
  }) as V;
}
