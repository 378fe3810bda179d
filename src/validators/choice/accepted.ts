import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, WithOptions } from '../../core/option-types.js';
import { fail } from '../../core/outcome.js';
import { isEmpty } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { isTicked } from '../../html/checkbox.js';
import { boolBlueprint } from './boolean.js';

const acceptedMessages = { empty: 'Please tick this box' };

function acceptedBlueprint(): Blueprint<boolean> {
  const box = boolBlueprint();
  const isUnticked = (input: unknown, strict: boolean): boolean =>
    isEmpty(input) || input === false || (!strict && isTicked(input) === false);
  return {
    ...box,
    name: 'accepted',
    defaults: { notEmpty: true },
    messages: { ...box.messages, ...acceptedMessages },
    jsonSchema: { type: 'boolean', enum: [true] },
    // An unticked box is refused as empty input is, whether it sent nothing or a stand-in such as `0`.
    isEmpty: isUnticked,
    textual: true,
    missingIsEmpty: () => true,
    validateValue: (isOn) => (isOn ? undefined : fail('empty')),
  };
}

/**
 * A checkbox that must be ticked. Its value is `true`.
 * @example schema({ terms: accepted({ label: 'I accept the terms' }) })
 */
export const accepted = <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'accepted', WithOptions<{ notEmpty: true }, O>> => build(acceptedBlueprint, options);
