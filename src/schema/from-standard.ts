import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Blueprint } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import type { Infer, InferInput, ValidatorOf } from '../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../core/option-types.js';
import { assertOption } from '../core/option-checks.js';
import { after, Failure, type Fault } from '../core/outcome.js';
import { isFormData, isObject } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { userStep } from '../core/user-code.js';
import { build, isValidator } from '../core/validator.js';
import { fieldSetReader } from '../names/field-set.js';
import { restoreIndices } from '../names/submitted-indices.js';
import { foreignGuide } from './foreign-guide.js';
import { withoutUnchosenFiles } from './unchosen-files.js';
import type { Foreign } from './container-types.js';

type Standard = StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;

/** Some libraries quote all of the input. */
const LONGEST_MESSAGE = 300;

/** The standard has no codes, but Zod and ArkType have `code`, and Valibot has `type`. */
function toFault({
  path = [],
  message,
  code,
  type,
}: StandardSchemaV1.Issue & { code?: unknown; type?: unknown }): Fault {
  const text = message.length > LONGEST_MESSAGE ? `${message.slice(0, 99)}…` : message;
  return {
    path: Array.from(path, (step) => {
      const key = isObject(step) ? step.key : step;
      return typeof key === 'number' ? key : String(key);
    }),
    code: [code, type].find((name) => typeof name === 'string') ?? 'invalid',
    params: {},
    message: () => text,
  };
}

function standardBlueprint(schema: StandardSchemaV1): Blueprint {
  const standard: Standard = schema['~standard'];
  const child = foreignGuide(schema);
  const readForm = fieldSetReader({ child });
  const ask = userStep((input) => standard.validate(input));
  return {
    name: 'fromStandard',
    optionNames: [],
    textual: true,
    handlesEmpty: true,
    missingIsEmpty: () => true,
    child,
    describe: (side, options) => standard.jsonSchema?.[side](options) ?? {},
    convertToValue(input, run) {
      const sent = isFormData(input) ? readForm(input, run) : input;
      if (sent instanceof Failure) return sent;
      const data = run.strict ? sent : withoutUnchosenFiles(sent, run.limits.depth);
      return after(ask(data, run), (answer) => {
        if (answer instanceof Failure) return answer;
        const result = answer as StandardSchemaV1.Result<unknown>;
        if (!result.issues) return result.value;
        // One more than is reported shows that there are too many.
        const length = Math.min(result.issues.length, run.limits.issues + 1);
        const failure = new Failure(Array.from({ length }, (_, at) => toFault(result.issues[at]!)));
        restoreIndices(failure, undefined, data);
        return failure;
      });
    },
    convertFromValue: (value) =>
      typeof value === 'number' || typeof value === 'bigint' ? String(value) : (value ?? ''),
  };
}

/**
 * Makes a validator of any Standard Schema, such as one from Zod or Valibot. It keeps its own messages.
 * @example schema({ id: fromStandard(z.uuid()), age: int() })
 */
export function fromStandard<Schema extends StandardSchemaV1, const O extends FieldOptions = None>(
  schema: Schema,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<Foreign<Infer<Schema>, InferInput<Schema>>, TypedOptions<O>> {
  const standard = schema?.['~standard'];
  assertOption(typeof standard?.validate === 'function', 'fromStandard', 'expected a Standard Schema');
  if (isValidator(schema)) return (schema as unknown as Validator).with({ ...options }) as never;
  return build(() => standardBlueprint(schema), options);
}
