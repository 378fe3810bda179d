// Runs in a page. It changes a random form with `enhance`, and has the same state written as a server would.
import fc from 'fast-check';
import { enhance } from '../../src/browser/index.js';
import { bootstrap, formView, govuk, plain } from '../../src/forms/index.js';
import { createLocale } from '../../src/i18n/locale.js';
import { outlineOf } from './markup.js';
import { schemaCases } from './schema-cases.js';

const choices = fc.record({
  // Only a route keeps files.
  example: schemaCases.filter((example) => !/file/.test(fc.stringify(example))),
  theme: fc.constantFrom(plain, bootstrap, govuk),
  tag: fc.constantFrom(undefined, 'ar-EG', 'de'),
  isNew: fc.boolean(),
  moves: fc.array(fc.nat(), { minLength: 2, maxLength: 6 }),
});

function formOf(view) {
  const holder = document.createElement('div');
  holder.innerHTML = String(view);
  return holder.firstChild;
}

function sentBy(form, button?) {
  const entries = [...new FormData(form, button)];
  return new URLSearchParams(entries.map((entry) => entry.map((text) => text.replace(/\r?\n/g, '\r\n'))));
}

/** Gives the first state in which the two differ, or else the last. */
export function play(seed) {
  const [{ example, theme, tag, isNew, moves }] = fc.sample(choices, { seed, numRuns: 1 });
  const { validator, value } = example;
  const state = { locale: tag && createLocale(tag) };
  const written = (options) => formOf(formView(validator, { id: 'f', theme, state, ...options }));
  const form = written(isNew ? {} : { value });
  document.body.replaceChildren(form);
  const live = enhance(form, validator, { state });
  const story = [fc.stringify(example)];
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
  const compared = (options) => ({ story, inPlace: outlineOf(form), byServer: outlineOf(written(options)) });

  try {
    for (const move of moves) {
      const targets = shown('button[name],[type=radio]');
      const target = targets[move % targets.length];
      if (!target) break;
      story.push(`${target.name}=${target.value}`);
      const input = target.name.startsWith('_ft.') && sentBy(form, target);
      target.click();
      const outcome = input && compared({ input });
      if (outcome && String(outcome.inPlace) !== String(outcome.byServer)) return outcome;
    }
    for (const [at, control] of shown('[type=text]').entries())
      if (moves[at % moves.length] % 3 === 0) control.value = ['', '?'][at % 2];
    story.push('submit');
    const input = sentBy(form);
    form.addEventListener('submit', (event) => event.preventDefault());
    form.requestSubmit();
    return compared({ input, errors: validator.validate(input, state).errors });
  } finally {
    live.destroy();
  }
}
