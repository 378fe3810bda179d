// A number arrives in plain digits from widgets, JSON and `<input type="number">`, and in the local form from people.
import { localeOf, writeParam } from '../core/messages.js';
import { Failure } from '../core/outcome.js';
import type { Runner } from '../core/run.js';
import { nodeOf } from '../core/validator.js';
import { choiceMessages } from '../validators/choice/choices.js';
import { failWith } from './rule.js';

type NumberFactory = (options: { localized: boolean }) => unknown;

/** `1.500`, which `String` never writes, and which is 1500 to many who type it. */
const MAYBE_GROUPED = /^\s*[+-]?[1-9]\d{0,2}\.\d\d0\s*$/;

const GROUPED = /^\s*[+-]?[1-9]\d{0,2}\.\d{3}\s*$/;

/** Reads plain digits first, then the local form. The two disagree only on a lone dot before three digits. */
export function numberProvider(factory: NumberFactory, whole: boolean): Runner {
  const plain = nodeOf(factory({ localized: false }), 'provider').read;
  const local = nodeOf(factory({ localized: true }), 'provider').read;
  return (input, run) => {
    const asPlain = plain(input, run);
    if (asPlain instanceof Failure) return typeof input === 'string' ? local(input, run) : asPlain;
    if (typeof input !== 'string' || !(whole ? GROUPED : MAYBE_GROUPED).test(input)) return asPlain;
    const asLocal = local(input, run);
    if (asLocal instanceof Failure || asLocal === asPlain) return asPlain;
    // A whole number has no fraction, so its dot can only group.
    if (whole) return asLocal;
    const items = [writeParam(asPlain, localeOf(run.state)?.tag ?? 'en'), String(asLocal)];
    return failWith('ambiguous', choiceMessages.notIn, { items });
  };
}
