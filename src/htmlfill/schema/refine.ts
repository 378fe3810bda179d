import type { Node } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import { commonMessages } from '../../core/messages.js';
import type { Runner } from '../../core/run.js';
import { checking, sequence } from '../../core/steps.js';
import type { Messages, Validator } from '../../core/types.js';
import { build, nodeOf } from '../../core/validator.js';

interface Checks {
  readonly messages?: Messages;
  /** Checks the input, before the validator's own steps. */
  readonly input?: Runner;
  /** Checks the value, after them. */
  readonly value?: Runner;
}

const allOf = (checks: (Runner | undefined)[]): Runner =>
  sequence(checks.filter((check) => !!check).map(checking));

const nodeIn = (validator: Validator): Node => nodeOf(validator, 'parseSchema');

/** A validator with more checks. Unlike a pipe, it keeps the validator's own answer to empty input. */
export function refine(validator: Validator, { messages, input, value }: Checks): Validator {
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
      validateOther: allOf([input, blueprint.validateOther]),
      validateValue: allOf([blueprint.validateValue, value]),
    };
  }, nodeIn(validator).options);
}

/** Each code that a validator may answer with, and its message. */
export function messagesOf(validator: Validator): Messages {
  const collect = ({ blueprint, shape }: Node): Messages =>
    Object.assign({}, ...(shape.parts ?? []).map(collect), blueprint.messages);
  return { ...commonMessages, ...collect(nodeIn(validator)) };
}
