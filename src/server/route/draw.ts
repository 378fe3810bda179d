// Draws the form of a route, as one request has left it.
import { isMarkup, type Markup } from '../../core/markup.js';
import { localeOf } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import type { Run } from '../../core/run.js';
import type { Errors } from '../../core/types.js';
import { wordsOf } from '../../describe/annotations.js';
import { partOf, setPart, type Draft } from '../../forms/draft/draft.js';
import type { Focus } from '../../forms/draft/edits.js';
import type { Entry } from '../../forms/draft/entries.js';
import { draftOfValue } from '../../forms/draft/of-value.js';
import { completed } from '../../forms/draft/rows.js';
import { Form } from '../../forms/view/form.js';
import { hiddenInputs, Page } from '../../forms/view/page.js';
import { headingHtml } from '../../forms/view/steps.js';
import { holderOf, LOCALE_FIELD } from '../../html/generated-form.js';
import { plainTextOf } from '../../html/plain-text.js';
import type { Course } from './answers.js';
import { defaultPage } from './default-page.js';
import { keepFiles } from './files.js';
import type { Progress } from './progress.js';
import { showStored } from './read-only.js';
import type { RoutePlan } from './route-plan.js';
import { stepParts } from './step-page.js';
import type { FormPage } from './types.js';

export interface Scene {
  readonly run: Run;
  /** Gives the option `value`. It is asked only where the page needs it. */
  stored(): Promise<unknown>;
  /** What was sent. Without it, the form starts afresh. */
  readonly draft?: Draft | undefined;
  readonly errors?: Errors | undefined;
  readonly focus?: Focus | undefined;
  /** Of a form in steps. */
  readonly step?: { readonly progress: Progress; readonly course: Course } | undefined;
}

export interface Drawing extends FormPage {
  /** The form in a page of its own. */
  inDefaultPage(): string;
}

/** What was sent, with the stored value in the fields that are read-only or that are asked for the first time. */
async function draftToShow(
  { plan, pages, readOnly }: RoutePlan,
  { run, stored, draft, step }: Scene,
): Promise<Draft> {
  const isNew = step && !step.progress.seen.has(step.progress.at);
  if (draft && !isNew && !readOnly.length) return draft;
  const initial = draftOfValue(plan, (await stored()) ?? undefined, run);
  if (!draft) return initial;
  showStored(draft, initial, readOnly);
  for (const name of isNew ? pages!.all[step.progress.at]!.fields : [])
    setPart(draft, name, partOf(initial, name)!);
  return draft;
}

function isWithin(names: readonly string[], name: string): boolean {
  return name !== '' && (names.includes(name) || isWithin(names, holderOf(name)));
}

function hiddenHtml(page: Page, entries: readonly Entry[], more: unknown): string {
  const markup = [more ?? []].flat();
  assertOption(markup.every(isMarkup), 'formRoute', 'hidden must be Markup, or a list of it');
  const tag = localeOf(page.state)?.tag;
  return hiddenInputs(tag ? [[LOCALE_FIELD, tag], ...entries] : entries) + markup.join('');
}

/** `tokens` and `hidden` go at the start of the form. */
export async function draw(
  route: RoutePlan,
  scene: Scene,
  tokens: readonly Entry[],
  hidden: unknown,
): Promise<Drawing> {
  const { options, plan, pages, look } = route;
  const { run, focus, step } = scene;
  const page = new Page({ ...look, run });
  const draft = completed(plan, await draftToShow(route, scene), run);
  const errors = {
    ...(await keepFiles(plan, draft, run, (name) => isWithin(look.readOnly!, name))),
    ...scene.errors,
  };

  const parts = step && stepParts(page, pages!, step.course, step.progress, draft);
  const form = new Form(page, {
    plan: step ? pages!.all[step.progress.at]!.plan : plan,
    draft,
    errors,
    focus,
    step: parts?.step,
    submit: options.submit,
    attributes: options.attributes,
    hiddenHtml: hiddenHtml(page, [...tokens, ...(parts?.carried ?? [])], hidden),
  });

  const ownTitle = wordsOf(options.title ?? plan.label, page.state);
  const heading: string | Markup =
    ownTitle ?? wordsOf(options.submit, page.state) ?? page.text('submitButton');
  const titles = parts ? [parts.title, ...(ownTitle ? [plainTextOf(ownTitle)] : [])] : [plainTextOf(heading)];
  const prefix = Object.keys(errors).length ? `${page.text('errorPrefix')} ` : '';
  const title = prefix + titles.join(' – ');
  return {
    form,
    title,
    errors,
    locale: localeOf(page.state),
    status: scene.errors ? 422 : 200,
    inDefaultPage: () => defaultPage(page, title, (parts ? '' : headingHtml(page, heading, '')) + form.html),
  };
}
