// What one request to a `formRoute` is read and answered with: its locale, its state and the stored value.
import { startRun, type Run } from '../../core/run.js';
import { stateWith } from '../../core/state.js';
import type { Locale, State, StateArgument } from '../../core/types.js';
import type { Exchange } from '../exchange.js';
import { whileConnected } from '../request.js';
import { holdingStored } from './read-only.js';
import type { RoutePlan } from './route-plan.js';

export class RouteRequest<Reply> {
  /** That of the request, until a form says which it began in. */
  locale: Locale | undefined;
  #stored: Promise<unknown> | undefined;

  constructor(
    readonly route: RoutePlan,
    readonly exchange: Exchange<Reply>,
    readonly args: unknown[],
    private readonly state: StateArgument,
  ) {
    this.locale = route.reader.localeFor(exchange.request, { locale: state.locale ?? route.options.locale });
  }

  /** The option `value`. It is asked at most once, and only where it is needed. */
  stored(): Promise<unknown> {
    const { value } = this.route.options;
    return (this.#stored ??= Promise.resolve(typeof value === 'function' ? value(...this.args) : value));
  }

  /** For writing a form, and for what can be told of one without waiting. */
  get run(): Run {
    const { limits } = this.route.reader.bounds;
    return startRun(stateWith(this.state, { locale: this.locale }), { strict: false, limits, sync: true });
  }

  /** Gives `work` the state to validate with, whose signal fires when the client has gone. */
  async withState<T>(work: (state: State) => Promise<T>): Promise<T> {
    const stored = this.route.readOnly.length ? holdingStored(await this.stored()) : {};
    return whileConnected(this.exchange.request, this.state.signal, (signal) =>
      work(stateWith(this.state, { ...stored, locale: this.locale, signal })),
    );
  }
}
