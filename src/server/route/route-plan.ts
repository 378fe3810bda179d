// All that a `formRoute` works out once from its schema and its options.
import type { Node } from '../../core/blueprint.js';
import { isWording } from '../../core/field-options.js';
import { assertOption } from '../../core/option-checks.js';
import { formatName } from '../../core/paths.js';
import type { Validator } from '../../core/types.js';
import { nodeOf } from '../../core/validator.js';
import { lookOf } from '../../forms/look.js';
import { planOf, type RootPlan } from '../../forms/plan/plan.js';
import type { PageSettings } from '../../forms/view/page.js';
import { reshaped } from '../../schema/reshape.js';
import { SubmissionReader } from '../submission-reader.js';
import { keepingEveryFile } from './kept-files.js';
import { pagesOf, type Pages } from './steps/pages.js';
import { keepingStored, readOnlyPaths } from './read-only.js';
import type { FormRouteOptions } from './types.js';

export type AnyRouteOptions = FormRouteOptions<unknown, unknown[], unknown>;

export interface RoutePlan {
  readonly options: AnyRouteOptions;
  readonly node: Node;
  readonly plan: RootPlan;
  readonly pages: Pages | undefined;
  readonly reader: SubmissionReader<unknown>;
  readonly readOnly: readonly (readonly string[])[];
  readonly look: Omit<PageSettings, 'run'>;
}

/** The same in every reply and on every server, and another for a form with other fields. */
function idFor({ members }: RootPlan): string {
  let hash = 0;
  for (const character of members.map(({ key }) => key).join())
    hash = (hash * 31 + character.codePointAt(0)!) >>> 0;
  return `form-${hash.toString(36)}`;
}

export function routePlanOf(schema: Validator, options: AnyRouteOptions): RoutePlan {
  const { steps, review = false, title, value, locales, limits, ignoreUnknown, tokens } = options;
  const node = nodeOf(schema, 'formRoute');
  assertOption(
    title === undefined || isWording(title),
    'formRoute',
    'title must be a text, Markup or a function',
  );
  assertOption(typeof (options.page ?? String) === 'function', 'formRoute', 'page must be a function');
  assertOption(Array.isArray(options.readOnly ?? []), 'formRoute', 'readOnly must be a list of names');
  assertOption(steps || !review, 'formRoute', 'review needs steps');
  assertOption(
    value !== undefined || !options.readOnly?.length,
    'formRoute',
    'readOnly needs the option "value"',
  );
  const readOnly = readOnlyPaths(node, options.readOnly ?? []);
  const readOnlyNames = readOnly.map(formatName);
  const pages = steps && pagesOf(node, steps, review, readOnlyNames);
  const plan = pages?.whole ?? planOf(node);
  const read = readOnly.length ? reshaped(schema, (root) => keepingStored(root, readOnly)) : schema;
  return {
    options,
    node,
    plan,
    pages,
    reader: new SubmissionReader(read, { locales, limits, ignoreUnknown, tokens }, keepingEveryFile),
    readOnly,
    look: { ...lookOf('formRoute', node, options, idFor(plan)), readOnly: readOnlyNames, keepsFiles: true },
  };
}
