import type { Node } from '../../core/blueprint.js';
import type { Constraints, JsonSchema } from '../../core/definition.js';
import type { FieldOptions } from '../../core/field-options.js';
import { commonMessages } from '../../core/messages.js';
import type { Runner } from '../../core/run.js';
import { checking, convertBetween, sequence } from '../../core/steps.js';
import type { Messages, Validator } from '../../core/types.js';
import { build, nodeOf } from '../../core/validator.js';
import { ownConstraints } from '../../describe/control-constraints.js';

interface Checks {
  readonly messages?: Messages;
  /** The attributes that the checks stand for, and the keywords. */
  readonly constraints?: Constraints;
  readonly jsonSchema?: JsonSchema;
  /** Checks the input, before the validator's own steps. */
  readonly input?: Runner;
  /** Checks the value, after them. */
  readonly value?: Runner;
}

const allOf = (checks: (Runner | undefined)[]): Runner =>
  sequence(checks.filter((check) => !!check).map(checking));

const nodeIn = (validator: Validator): Node => nodeOf(validator, 'parseSchema');

/** A validator with more checks. Unlike a pipe, it keeps the validator's own answer to empty input. */
export function refine(validator: Validator, checks: Checks): Validator {
  const { messages, constraints, jsonSchema, input, value } = checks;
  return build((options: FieldOptions) => {
    const node = nodeIn(validator.with(options));
    const { blueprint } = node;
    return {
      ...blueprint,
      // Neither the original's description nor a copy of it around other parts has the new checks.
      fullyDescribed: false,
      withParts: undefined,
      pure: false,
      messages: { ...messages, ...blueprint.messages },
      constraints: { ...ownConstraints(node), ...constraints },
      jsonSchema: blueprint.jsonSchema && { ...blueprint.jsonSchema, ...jsonSchema },
      validateOther: allOf([input, blueprint.validateOther]),
      validateValue: allOf([blueprint.validateValue, value]),
    };
  }, nodeIn(validator).options);
}

/** A validator that takes more. `read` has the first word on input that is not empty, unless it gives `undefined`. */
export function widen(validator: Validator, read: Runner): Validator {
  return build((options: FieldOptions) => {
    const { blueprint } = nodeIn(validator.with(options));
    const ownSteps = convertBetween(
      blueprint.validateOther,
      blueprint.convertToValue,
      blueprint.validateValue,
    );
    return {
      ...blueprint,
      fullyDescribed: false,
      withParts: undefined,
      validateOther: undefined,
      convertToValue: (input, run) => read(input, run) ?? ownSteps(input, run),
      validateValue: undefined,
    };
  }, nodeIn(validator).options);
}

/** Each code that a validator may answer with, and its message. */
export function messagesOf(validator: Validator): Messages {
  const collect = ({ blueprint, shape }: Node): Messages =>
    Object.assign({}, ...(shape.parts ?? []).map(collect), blueprint.messages);
  return { ...commonMessages, ...collect(nodeIn(validator)) };
}
