// The course of a submit: stopped, held until async checks answer, let through, or sent by `fetch`.
import { writeMessage } from '../core/messages.js';
import { FORM_ERROR } from '../core/paths.js';
import type { Errors, State } from '../core/types.js';
import { guardSubmits } from './double-submit.js';
import { member, type Control } from './form.js';
import { browserMessages } from './messages.js';
import type { EnhanceOptions } from './options.js';
import type { Listen } from './press.js';
import { canFetch, follow, send } from './send.js';

/** Milliseconds after which a page that is still here takes it that it was sent a download. */
const LONGEST_LEAVING = 3000;

/** What a submit needs of the form's checks. */
export interface SubmitContext extends Pick<EnhanceOptions, 'fetch' | 'onSuccess'> {
  readonly listen: Listen;
  readonly signal: AbortSignal;
  readonly state: State;
  /** Drops the check that waits for typing to pause. */
  stopTimer(): void;
  /** Checks every field and shows the errors. Gives `undefined` while async checks are out. */
  checkAll(): boolean | undefined;
  showErrors(errors: Errors): void;
}

export interface Submits {
  /** The button last pressed. Its name and value are part of what is checked. */
  submitter(): HTMLElement | null;
  isHeld(): boolean;
  /** Sends the submit that was held. */
  release(): void;
  noticeEdit(): void;
  /** Forgets the submit that is under way. */
  end(): void;
}

const skipsChecks = ({ submitter }: SubmitEvent): boolean =>
  !!(submitter as HTMLButtonElement | null)?.formNoValidate;

export function handleSubmits(form: HTMLFormElement, context: SubmitContext): Submits {
  const { listen, signal, state, onSuccess } = context;
  const guard = guardSubmits(listen);
  let submitter: HTMLElement | null = null;
  /** A submit is `held` until async checks answer, and then `released`. A fetch is `sending`, then perhaps `leaving`. */
  let phase: 'held' | 'released' | 'sending' | 'leaving' | undefined;

  function enter(next?: typeof phase): void {
    phase = next;
    if (next) member(form, 'setAttribute')('aria-busy', 'true');
    else member(form, 'removeAttribute')('aria-busy');
  }

  function leave(): void {
    enter('leaving');
    setTimeout(() => phase === 'leaving' && enter(), LONGEST_LEAVING);
  }

  async function submitByFetch(): Promise<void> {
    enter('sending');
    const { response, errors } = await send(form, submitter, signal);
    if (signal.aborted) return;
    try {
      context.showErrors(
        response ? {} : (errors ?? { [FORM_ERROR]: [writeMessage(browserMessages.notSent, {}, state)] }),
      );
      if (response && onSuccess) await onSuccess(response);
      else if (response && follow(response)) leave();
    } finally {
      if (phase === 'sending') enter();
    }
  }

  function maySubmit(event: SubmitEvent): boolean {
    if (phase === 'released') return true;
    if (phase === 'sending' || phase === 'leaving' || guard.isRepeat(event)) return false;
    context.stopTimer();
    enter();
    if (skipsChecks(event)) return true;
    submitter = event.submitter;
    const isValid = context.checkAll();
    if (isValid === undefined) enter('held');
    return !!isValid;
  }

  // This captures, so that the page's own listeners see only valid submits, as with the browser's validation.
  listen('submit', (event: SubmitEvent) => {
    if (event.target !== form) return;
    if (maySubmit(event)) return guard.pass(event);
    event.preventDefault();
    event.stopImmediatePropagation();
  });

  // This waits its turn, so that the page's listeners can cancel the event.
  listen(
    'submit',
    (event: SubmitEvent) => {
      if (!context.fetch || event.target !== form || event.defaultPrevented || skipsChecks(event)) return;
      if (!canFetch(form, submitter)) return;
      event.preventDefault();
      void submitByFetch();
    },
    false,
  );

  // The back button may bring the page back as it was left.
  function comeBack({ persisted }: PageTransitionEvent): void {
    if (!persisted) return;
    guard.reset();
    enter();
  }
  window.addEventListener('pageshow', comeBack, { signal });

  return {
    submitter: () => submitter,
    isHeld: () => phase === 'held',
    release() {
      enter('released');
      member(form, 'requestSubmit')((submitter as Control | null)?.form === form ? submitter : null);
      if (phase === 'released') enter();
    },
    noticeEdit() {
      // A held submit would send what is half typed. A page that is still here was sent a download.
      if (phase !== 'sending') enter();
      guard.reset();
    },
    end: () => enter(),
  };
}
