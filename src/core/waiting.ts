import { onAbort } from './on-abort.js';
import { Pending } from './outcome.js';

/** An outcome travels boxed, so that input with a `then` method is never taken for a promise. */
type Box = [unknown];

export const box = (outcome: unknown): Box | Promise<Box> =>
  outcome instanceof Pending ? (outcome as Waiting).promise : [outcome];

/** Rejects as soon as the signal aborts, also when the work itself takes no notice of it. */
function cancellable<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const stop = onAbort(signal, () => reject(signal.reason));
    void work.then(resolve, reject).finally(stop);
  });
}

export class Waiting extends Pending {
  constructor(
    readonly promise: Promise<Box>,
    private readonly signal: AbortSignal | undefined,
  ) {
    super();
    // When a sibling throws first, nobody awaits this one.
    promise.catch(() => {});
  }

  override andThen(next: (settled: unknown) => unknown): Pending {
    return this.join([this], ([settled]) => next(settled));
  }

  override join(outcomes: readonly unknown[], next: (settled: unknown[]) => unknown): Pending {
    const joined = Promise.all(outcomes.map(box)).then((boxes) => {
      this.signal?.throwIfAborted();
      return box(next(boxes.map(([settled]) => settled)));
    });
    return new Waiting(joined, this.signal);
  }

  override finish<T>(last: (settled: unknown) => T): Promise<T> {
    return cancellable(this.promise, this.signal).then(([settled]) => last(settled));
  }
}
