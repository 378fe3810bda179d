import type { Blueprint } from '../../core/blueprint.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions, Unchanged } from '../../core/option-types.js';
import type { Converter } from '../../core/traits.js';
import { clip } from '../../core/messages.js';
import { fail } from '../../core/outcome.js';
import { build } from '../../core/validator.js';
import { nodeModule } from '../built-in-modules.js';
import { networkMessages } from '../messages.js';
import { addressesOf, networkBlueprint, recordsOf, type DnsResolver, type NetworkOptions } from './lookup.js';

/** One for each check, so that cancelling it touches no other. */
function systemResolver(signal: AbortSignal): DnsResolver {
  const { Resolver } = nodeModule('node:dns/promises');
  const resolver = new Resolver();
  signal.addEventListener('abort', () => resolver.cancel());
  return resolver;
}

function domainExistsBlueprint(options: NetworkOptions): Blueprint<string> {
  const { domainDoesNotExist, noMail, socketError } = networkMessages;
  return {
    messages: { domainDoesNotExist, noMail, socketError },
    ...networkBlueprint('domainExists', options, [], async (text, signal) => {
      const typed = text.slice(text.lastIndexOf('@') + 1);
      const params = { domain: clip(typed) };
      const domain = typed.length < 255 && nodeModule('node:url').domainToASCII(typed);
      if (!domain) return fail('domainDoesNotExist', params);
      const resolver = options.resolver ?? systemResolver(signal);
      const servers = await recordsOf(resolver.resolveMx(domain));
      // A null MX (RFC 7505) names the root as its server.
      if (servers.length)
        return servers.some(({ exchange }) => exchange && exchange !== '.')
          ? undefined
          : fail('noMail', params);
      return (await addressesOf(domain, resolver)).length ? undefined : fail('domainDoesNotExist', params);
    }),
  };
}

/**
 * Asks DNS whether the domain of an email address can receive mail: MX, then A or AAAA. Async.
 * @example await pipe(email(), domainExists()).validateAsync('ada@example.com')
 */
export const domainExists = <const O extends NetworkOptions = None>(
  options?: ExactOptions<O, NetworkOptions>,
): ValidatorOf<Converter<Unchanged<string>, string, NetworkOptions>, TypedOptions<O>> =>
  build(domainExistsBlueprint, options);
