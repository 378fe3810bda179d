import { addError } from '../core/issues.js';
import { writeMessage } from '../core/messages.js';
import { FORM_ERROR } from '../core/paths.js';
import type { Errors, Locale, Message, Params, State } from '../core/types.js';
import { tryUpdateModel } from './bind.js';
import type { UpdateOptions } from './bind-types.js';
import type { ModelArgument, ModelOrMap, ModelValidator, ValidateOptions, WithState } from './rule-types.js';

export interface ValidationContextOptions extends ValidateOptions {
  /** Errors to add to, so that a handler and its services share one set. */
  readonly errors?: Errors | undefined;
}

/**
 * Holds the errors and the locale of one request, for a service layer. Extend it, or pass it around.
 * @example
 * const context = new ValidationContext({ locale: de });
 * if (context.validate(user, userValidator) && !found) context.error('Wrong name or password');
 */
export class ValidationContext {
  readonly errors: Errors;
  /** May be changed, such as once the user's language is known. */
  locale: Locale | undefined;
  readonly #state: object;

  /** The options are also the state of each call. */
  constructor(options: WithState<ValidationContextOptions> = {}) {
    this.errors = options.errors ?? {};
    this.locale = options.locale;
    this.#state = options;
  }

  /** The state keeps its prototype, and with it any methods that custom rules call. */
  #stateWith(options?: object): State {
    const state = Object.create(Object.getPrototypeOf(this.#state)) as State;
    return Object.defineProperties(
      state,
      Object.getOwnPropertyDescriptors({ ...this.#state, locale: this.locale, ...options }),
    );
  }

  /** Checks a model, and adds what is wrong to `errors`. */
  validate<Model, Name, Given extends ModelOrMap<Model>>(
    model: ModelArgument<Given, Name>,
    validator: ModelValidator<Model, Name>,
    options?: WithState<ValidateOptions>,
  ): boolean {
    return validator.validate<Given>(model, this.errors, this.#stateWith(options));
  }

  /** `validate`, where a rule may be async. */
  validateAsync<Model, Name, Given extends ModelOrMap<Model>>(
    model: ModelArgument<Given, Name>,
    validator: ModelValidator<Model, Name>,
    options?: WithState<ValidateOptions>,
  ): Promise<boolean> {
    return validator.validateAsync<Given>(model, this.errors, this.#stateWith(options));
  }

  /** Binds input to a model, and adds what could not be read to `errors`. */
  tryUpdateModel<Model extends object>(
    model: Model,
    values: unknown,
    options?: WithState<NoInfer<UpdateOptions<Model>>>,
  ): boolean {
    return tryUpdateModel(model, values, this.errors, this.#stateWith(options));
  }

  /** Adds a message, translated, to a field or to the form as a whole. */
  error(message: Message, field: string = FORM_ERROR, params: Params = {}): void {
    addError(this.errors, field, writeMessage(message, params, this.#stateWith()));
  }
}
