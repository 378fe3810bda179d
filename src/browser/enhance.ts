import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { kindOf } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { controlsOf, isVisible, member, rootOf } from './form.js';
import { liveForm } from './live-form.js';
import { OPTION_NAMES, type Enhancement, type EnhanceOptions } from './options.js';

const enhancements = /* @__PURE__ */ new WeakMap<HTMLFormElement, Enhancement>();

/** The same for two copies of one form, but not for the next step of a flow that has its id. */
const identityOf = (form: HTMLFormElement): string =>
  JSON.stringify([
    member(form, 'getAttribute')('id') || member(form, 'getAttribute')('action'),
    controlsOf(form).find(isVisible)?.name,
  ]);

/** The forms that came into the page with some changes. */
const formsAddedBy = (records: readonly MutationRecord[]): HTMLFormElement[] =>
  records
    .flatMap(({ addedNodes }) => [...addedNodes])
    .flatMap((node) => {
      if (node instanceof HTMLFormElement) return [node];
      return node instanceof Element ? [...node.querySelectorAll('form')] : [];
    });

/**
 * Checks a form in the browser with the server's schema: a field when it is left, again on each input once it
 * has an error, and all of them on submit. Errors look as they do when the server writes them.
 * @example enhance(document.querySelector('form')!, signup, { locale: de, fetch: true });
 */
export function enhance(form: HTMLFormElement, schema: Validator, options: EnhanceOptions = {}): Enhancement {
  assertOption(kindOf(form) === 'HTMLFormElement', 'enhance', 'expected a <form> element');
  assertKnownOptions('enhance', options, OPTION_NAMES);
  nodeOf(schema, 'enhance');
  enhancements.get(form)?.destroy();

  let current = form;
  let identity = identityOf(form);
  let live = liveForm(form, schema, options);

  /** htmx and Turbo put the server's reply in place of a form, or of what is in it. */
  function startAgainOn(next: HTMLFormElement): void {
    live.detach();
    enhancements.delete(current);
    current = next;
    identity = identityOf(next);
    live = liveForm(next, schema, options);
    enhancements.set(next, enhancement);
  }

  const swaps = new MutationObserver((records) => {
    if (member(current, 'isConnected')) {
      const touchesForm = records.some(({ target }) => member(current, 'contains')(target));
      if (touchesForm && live.wasRewritten()) startAgainOn(current);
      else if (touchesForm) live.noticeRows();
      return;
    }
    const next = formsAddedBy(records).find(
      (added) => member(added, 'isConnected') && identityOf(added) === identity,
    );
    if (!next) return;
    // The page may have enhanced the new form itself.
    if (enhancements.has(next)) enhancement.destroy();
    else startAgainOn(next);
  });
  const changes = { childList: true, subtree: true, characterData: true, attributeFilter: ['novalidate'] };
  swaps.observe(rootOf(form), changes);

  const enhancement: Enhancement = {
    showErrors: (errors) => live.showErrors(errors),
    destroy(): void {
      swaps.disconnect();
      live.destroy();
    },
  };
  enhancements.set(form, enhancement);
  return enhancement;
}
