// A number arrives in plain digits from widgets, JSON and `<input type="number">`, and in the local form from people.
import { localeOf, writeParam } from '../core/messages.js';
import { Failure } from '../core/outcome.js';
import type { Runner } from '../core/run.js';
import { nodeOf } from '../core/validator.js';
import { choiceMessages } from '../validators/choice/choices.js';
import { MAYBE_THOUSANDS, plainDigits } from '../validators/number/number-text.js';
import { failWith } from './rule.js';

type NumberFactory = (options: { localized: boolean }) => unknown;

/** `1.500`, which `String` never writes, and which is 1500 to many who type it. */
const MAYBE_GROUPED = /^[+-]?[1-9]\d{0,2}\.\d\d0$/;

const numberIn = (outcome: unknown): number => (outcome instanceof Failure ? NaN : Number(outcome));

/** Reads plain digits first, then the local form. The two disagree only on a lone dot before three digits. */
export function numberProvider(factory: NumberFactory): Runner {
  const plain = nodeOf(factory({ localized: false }), 'provider').read;
  const local = nodeOf(factory({ localized: true }), 'provider').read;
  return (input, run) => {
    const asPlain = plain(input, run);
    if (typeof input !== 'string') return asPlain;
    const digits = plainDigits(input, false, run);
    if (asPlain instanceof Failure) {
      const asLocal = local(input, run);
      // Where a dot does not group, `1.000` may still be the thousand of someone who thinks that it does.
      return MAYBE_THOUSANDS.test(digits) && Number(digits) === numberIn(asLocal) ? asPlain : asLocal;
    }
    if (!MAYBE_GROUPED.test(digits)) return asPlain;
    const asLocal = local(input, run);
    if (asLocal instanceof Failure || asLocal === asPlain) return asPlain;
    const items = [writeParam(asPlain, localeOf(run.state)?.tag ?? 'en'), String(asLocal)];
    return failWith('ambiguous', choiceMessages.notIn, { items });
  };
}
