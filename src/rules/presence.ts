import { commonMessages } from '../core/messages.js';
import { nodeOf } from '../core/validator.js';
import { empty, notEmpty } from '../validators/general/size.js';
import { bareRule, failWith, type Check } from './rule.js';
import type { BareRule } from './rule-types.js';

/** To a model, an unticked checkbox is `false`, and a number that could not be read is `NaN`. */
function presenceCheck(makeValidator: () => unknown): Check {
  const { read } = nodeOf(makeValidator(), 'rules');
  return (value, { run }) => read(value === false || Number.isNaN(value) ? null : value, run);
}

/**
 * Refuses `null`, `undefined`, `''`, `false`, `NaN` and an empty list, set or map. `0` is a value.
 * @example modelValidator({ name: [required], terms: [required({ message: 'Please accept the terms' })] })
 */
export const required: BareRule = /* @__PURE__ */ bareRule(
  'required',
  /* @__PURE__ */ presenceCheck(notEmpty),
);

/**
 * Passes only what `required` refuses.
 * @example modelValidator({ website: [missing] })
 */
export const missing: BareRule = /* @__PURE__ */ bareRule('missing', /* @__PURE__ */ presenceCheck(empty));

/**
 * Refuses only `null` and `undefined`.
 * @example modelValidator({ answeredYes: [notNull] })
 */
export const notNull: BareRule = /* @__PURE__ */ bareRule('notNull', (value) =>
  value == null ? failWith('noneType', commonMessages.noneType) : undefined,
);
