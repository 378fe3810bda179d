import type { Node, Runner } from '../../core/definition.js';
import { commonMessages } from '../../core/messages.js';
import { runSteps, type Steps } from '../../core/steps.js';
import type { CommonOptions, Messages, Validator } from '../../core/types.js';
import { build, nodeOf } from '../../core/validator.js';
import { jsonSchemaOf } from '../../validators/json-schema-of.js';

interface Checks {
  readonly messages?: Messages;
  /** Checks the input, before the validator's own steps. */
  readonly input?: Runner;
  /** Checks the value, after them. */
  readonly value?: Runner;
}

/** No step is the converter, so each hands its input on. */
const allOf =
  (checks: Steps): Runner =>
  (input, run) =>
    runSteps(checks, input, run, -1);

const nodeIn = (validator: Validator): Node => nodeOf(validator, 'parseSchema');

/** A validator with more checks. Unlike a pipe, it keeps the validator's own answer to empty input. */
export function refine(validator: Validator, { messages, input, value }: Checks): Validator {
  return build((options: CommonOptions) => {
    const node = nodeIn(validator.with(options));
    const { blueprint } = node;
    return {
      ...blueprint,
      // Tools that know the original kind would leave the new checks out.
      kind: 'control',
      withParts: undefined,
      jsonSchema: jsonSchemaOf(node),
      messages: { ...messages, ...blueprint.messages },
      validateOther: allOf([input, blueprint.validateOther]),
      validateValue: allOf([blueprint.validateValue, value]),
    };
  }, nodeIn(validator).options);
}

/** Each code that a validator may answer with, and its message. */
export function messagesOf(validator: Validator): Messages {
  const collect = ({ blueprint }: Node): Messages =>
    Object.assign({}, ...(blueprint.parts?.() ?? []).map(collect), blueprint.messages);
  return { ...commonMessages, ...collect(nodeIn(validator)) };
}
