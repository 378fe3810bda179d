import { iso31662 } from 'iso-3166/2.js';
import type { Blueprint } from '../../core/blueprint.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { build } from '../../core/validator.js';
import {
  codeList,
  codeListBlueprint,
  namedCodes,
  type Choice,
  type CodeList,
  type CodeListOptions,
} from './code-list.js';

export interface UsStateOptions extends CodeListOptions {
  /** More codes to take, such as those of military mail: `['AA', 'AE', 'AP']`. */
  readonly extraStates?: readonly string[] | undefined;
}

const stateMessages = { invalid: 'Please check the name of the state' };

const COMMON_NAMES: Record<string, string[]> = {
  DC: ['Washington DC'],
  VI: ['Virgin Islands', 'US Virgin Islands'],
};

function states(extraStates: readonly string[] = []): CodeList {
  // The minor outlying islands have no mail, and so no code in addresses.
  const standard = iso31662.filter(({ code }) => code.startsWith('US-') && code !== 'US-UM');
  const names = new Map(standard.map(({ code, name }) => [code.slice(3), name]));
  const codes = [...new Set([...names.keys(), ...extraStates.map((code) => code.toUpperCase())])];
  return codeList({
    codes: () => codes,
    hasDottedCodes: true,
    name: (code) => names.get(code) ?? code,
    aliases: (code) => [`US-${code}`, ...(COMMON_NAMES[code] ?? [])],
  });
}

function usStateBlueprint(options: UsStateOptions): Blueprint<string, string> {
  assertOption(Array.isArray(options.extraStates ?? []), 'usState', 'extraStates must be a list of codes');
  return {
    ...codeListBlueprint(states(options.extraStates), options),
    name: 'usState',
    inputHints: { autocomplete: 'address-level1' },
    optionNames: ['showName', 'extraStates'],
    messages: stateMessages,
  };
}

/**
 * A state or territory of the United States, or DC, from its code or its name. It gives the two-letter code.
 * @example usState().toValue('new york') // 'NY'
 */
export const usState = <const O extends UsStateOptions = None>(
  options?: ExactOptions<O, UsStateOptions>,
): ValidatorOf<'usState', TypedOptions<O>> => build(usStateBlueprint, options);

/**
 * The code and name of each state and territory, sorted by name.
 * @example w.state.dropdown({ choices: usStateChoices() })
 */
export const usStateChoices = (): Choice[] => namedCodes(states());
