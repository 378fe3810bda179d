// Draws the form of a route, as one request has left it.
import { isMarkup, type Markup } from '../../core/markup.js';
import { assertOption } from '../../core/option-checks.js';
import { wordsOf } from '../../describe/annotations.js';
import { partOf, setPart, type Draft } from '../../forms/draft/draft.js';
import type { Entry } from '../../forms/draft/entries.js';
import { draftOfValue } from '../../forms/draft/of-value.js';
import { completed } from '../../forms/draft/rows.js';
import { Form } from '../../forms/view/form.js';
import { hiddenInputs, Page } from '../../forms/view/page.js';
import { headingHtml } from '../../forms/view/steps.js';
import { holderOf } from '../../html/generated-form.js';
import { plainTextOf } from '../../html/plain-text.js';
import { parserGuard } from './body-parsers.js';
import { defaultPage } from './default-page.js';
import { keepFiles, withFileErrors } from './kept-files.js';
import type { Turn } from './flow.js';
import { localeEntries } from './form-locale.js';
import { showStored } from './read-only.js';
import type { RouteRequest } from './route-request.js';
import { stepParts } from './steps/step-page.js';
import type { FormPage } from './types.js';

export interface Scene extends Turn {
  /** What was sent. Without it, the form starts afresh. */
  readonly draft: Draft | undefined;
  readonly tokens: readonly Entry[];
  /** What the option `hidden` gave. */
  readonly hidden: unknown;
}

export interface Drawing extends FormPage {
  /** The form in a page of its own. */
  inDefaultPage(): string;
}

/** What was sent, with the stored value in the fields that are read-only or that are asked for the first time. */
async function draftToShow(request: RouteRequest<unknown>, { draft, step }: Scene): Promise<Draft> {
  const { plan, pages, readOnly } = request.route;
  const isNew = step && !step.progress.seen.has(step.progress.at);
  if (draft && !isNew && !readOnly.length) return draft;
  const initial = draftOfValue(plan, (await request.stored()) ?? undefined, request.run);
  if (!draft) return initial;
  showStored(draft, initial, readOnly);
  for (const name of isNew ? pages!.all[step.progress.at]!.fields : [])
    setPart(draft, name, partOf(initial, name)!);
  return draft;
}

function isWithin(names: readonly string[], name: string): boolean {
  return name !== '' && (names.includes(name) || isWithin(names, holderOf(name)));
}

function markupHtml(hidden: unknown): string {
  const markup = [hidden ?? []].flat();
  assertOption(markup.every(isMarkup), 'formRoute', 'hidden must be Markup, or a list of it');
  return markup.join('');
}

const joinTitles = (titles: readonly (string | Markup | undefined)[]): string =>
  titles.flatMap((title) => (title ? plainTextOf(title) : [])).join(' – ');

export async function draw(request: RouteRequest<unknown>, scene: Scene): Promise<Drawing> {
  const { route, exchange, run, locale } = request;
  const { options, plan, pages, look } = route;
  const { focus, step } = scene;
  const page = new Page({ ...look, run });
  const draft = completed(plan, await draftToShow(request, scene), run);
  const fileErrors = await keepFiles(plan, draft, run, (name) => isWithin(look.readOnly!, name));
  const errors = withFileErrors(scene.errors ?? {}, fileErrors);

  const parts = step && stepParts(page, pages!, step.course, step.progress, draft);
  const guard = parserGuard(route, exchange);
  const entries = [localeEntries(locale, options), scene.tokens, guard.entries, parts?.carried ?? []];
  const titlePrefix = `${page.text('errorPrefix')} `;
  const form = new Form(page, {
    plan: parts?.plan ?? plan,
    draft,
    errors,
    focus,
    step: parts?.step,
    titlePrefix,
    submit: options.submit,
    attributes: guard.attributes,
    hiddenHtml: hiddenInputs(entries.flat()) + markupHtml(scene.hidden),
  });

  const ownTitle = wordsOf(options.title ?? plan.label, page.state);
  const heading = ownTitle ?? wordsOf(options.submit, page.state) ?? page.text('submitButton');
  const prefix = Object.keys(errors).length ? titlePrefix : '';
  const title = prefix + joinTitles(parts ? [parts.title, ownTitle] : [heading]);
  return {
    form,
    title,
    errors,
    locale,
    status: scene.errors ? 422 : 200,
    inDefaultPage: () => defaultPage(page, title, (parts ? '' : headingHtml(page, heading, '')) + form.html),
  };
}
