// `express.urlencoded({ extended: true })` reads `lines[0].what` as `lines[0]`, and what it drops cannot be had back.
// Nothing tells how a parser is set up, so behind any, a form with such names is sent in a way that it leaves alone.
import type { Entry } from '../../forms/draft/entries.js';
import type { Plan } from '../../forms/plan/plan-types.js';
import { mayHold } from '../../forms/plan/reachable.js';
import type { LookOptions } from '../../forms/types.js';
import type { Content } from '../body/content.js';
import type { Exchange } from '../exchange.js';
import { malformed } from '../request-error.js';
import type { RoutePlan } from './route-plan.js';

/** A hidden input is named like a field of a row, and arrives under this name if its end was cut off. */
const PROBE_FIELD = '_ft.probe';

function writesBrackets(plan: Plan): boolean {
  if (plan.kind === 'group') return typeof plan.members[0]?.key === 'number';
  return plan.kind === 'list' || (plan.kind === 'choice' && plan.nameSuffix !== '');
}

export interface ParserGuard {
  readonly attributes: LookOptions['attributes'];
  readonly entries: readonly Entry[];
}

/** A form with `hidden` keeps its encoding, since the application's XSRF check must find its token in the parsed body. */
export function parserGuard({ plan, options }: RoutePlan, { hasBodyParser }: Exchange<unknown>): ParserGuard {
  const { attributes, hidden } = options;
  if (!hasBodyParser || !mayHold(plan, writesBrackets)) return { attributes, entries: [] };
  return {
    attributes: hidden ? attributes : { enctype: 'multipart/form-data', ...attributes },
    entries: [[`${PROBE_FIELD}[0].name`, '']],
  };
}

export function assertNamesAreWhole({ form, hasLostOrder }: Content): void {
  if (hasLostOrder && form?.has(PROBE_FIELD))
    throw malformed('A body parser has cut the names of the rows: give express.urlencoded "extended: false"');
}
