// What both network checks share: DNS answers, the time-out, and what "could not check" means.
import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import { onAbort } from '../../core/on-abort.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import { userStep } from '../../core/user-code.js';
import { hasNodeModules } from '../built-in-modules.js';

/** The part of `Resolver` from `node:dns/promises` that is used. */
export interface DnsResolver {
  resolveMx(name: string): Promise<readonly { exchange: string }[]>;
  resolve4(name: string): Promise<readonly string[]>;
  resolve6(name: string): Promise<readonly string[]>;
}

export interface NetworkOptions extends FieldOptions {
  /** Milliseconds for the whole check. Default 5,000. */
  readonly timeout?: number | undefined;
  /** Accept input that could not be checked, so that an outage does not block the form. */
  readonly acceptUnchecked?: boolean | undefined;
  /** Asks other DNS servers than the system's. */
  readonly resolver?: DnsResolver | undefined;
}

/** An answer that there is no such name or record gives `[]`. No answer at all still throws. */
export async function recordsOf<T>(query: Promise<readonly T[]>): Promise<readonly T[]> {
  try {
    return await query;
  } catch (error) {
    if (/^(ENOTFOUND|ENODATA|EBADNAME)$/.test((error as { code?: string }).code ?? '')) return [];
    throw error;
  }
}

/** IPv4 first. One family's addresses are an answer even when the query for the other fails. */
export async function addressesOf(name: string, resolver: DnsResolver): Promise<readonly string[]> {
  const ipv6 = recordsOf(resolver.resolve6(name));
  ipv6.catch(() => {});
  const ipv4 = recordsOf(resolver.resolve4(name));
  const found = await ipv4.catch(() => []);
  if (found.length) return found;
  return (await ipv6).length ? ipv6 : ipv4;
}

const NEEDS_NODE =
  "needs Node's DNS and sockets, which this runtime does not offer (process.getBuiltinModule)";

const UNCHECKED = /^(socketError|httpError|status)$/;

/** The blueprint of a check that may throw or never answer. Its signal fires once it is no longer needed. */
export function networkBlueprint(
  name: string,
  { timeout = 5000, acceptUnchecked }: NetworkOptions,
  moreOptions: string[],
  check: (text: string, signal: AbortSignal) => Promise<Failure | undefined>,
): Blueprint<string> {
  assertOption(timeout > 0 && timeout < 2 ** 31, name, 'timeout must be milliseconds, above 0');

  async function checkInTime(text: string, outer: AbortSignal | undefined): Promise<Failure | undefined> {
    // This is no outage, so it is thrown: `acceptUnchecked` must not turn the check off unseen.
    assertOption(hasNodeModules(), name, NEEDS_NODE);
    const controller = new AbortController();
    let giveUp!: () => void;
    const late = new Promise<never>((_, reject) => (giveUp = () => reject({ code: 'ETIMEOUT' })));
    const timer = setTimeout(giveUp, timeout);
    const stop = outer && onAbort(outer, giveUp);
    const failure = await Promise.race([check(text, controller.signal), late]).catch(
      ({ code = 'EFAILED' }: { code?: string }) =>
        fail(/^HPE_/.test(code) ? 'httpError' : 'socketError', { error: code }),
    );
    clearTimeout(timer);
    stop?.();
    controller.abort();
    return acceptUnchecked && UNCHECKED.test(failure?.faults[0]?.code ?? '') ? undefined : failure;
  }

  return {
    name,
    optionNames: ['timeout', 'acceptUnchecked', 'resolver', ...moreOptions],
    accepts: 'text',
    // A sync call throws on any promise, so it must not start a request.
    validateValue: userStep<string>((text, { sync, state }) =>
      sync ? Promise.resolve() : checkInTime(text, state.signal),
    ),
  };
}
