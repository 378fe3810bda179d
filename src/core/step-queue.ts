// Keeps the async steps of one call within `limits.concurrency`. The rest wait their turn, in order.
import { DEFAULT_LIMITS } from './limits.js';
import type { Run } from './run.js';

interface Turn {
  readonly run: Run;
  readonly start: () => void;
  next: Turn | undefined;
}

/** Shared by all the runs of a call. */
export interface StepQueue {
  running: number;
  waiting: number;
  first: Turn | undefined;
  last: Turn | undefined;
}

/** Each step that waits costs far more memory than its input, so a list reads no further ahead than this. */
const LONGEST_BACKLOG = 1000;

const hasRoom = ({ queue, limits }: Run): boolean =>
  queue!.running < (limits.concurrency ?? DEFAULT_LIMITS.concurrency);

export const mustWait = (run: Run): boolean => !!run.queue && (run.queue.waiting > 0 || !hasRoom(run));

export const isBacklogged = ({ queue }: Run): boolean => !!queue && queue.waiting >= LONGEST_BACKLOG;

export function enqueue(run: Run, start: () => void): void {
  const queue = run.queue!;
  const turn: Turn = { run, start, next: undefined };
  if (queue.waiting++) queue.last!.next = turn;
  else queue.first = turn;
  queue.last = turn;
}

/** Counts a step as running until it has settled. */
export function occupy(queue: StepQueue, work: Promise<unknown>): void {
  function release(): void {
    queue.running--;
    for (let turn; (turn = queue.first) && hasRoom(turn.run);) {
      queue.first = turn.next;
      queue.waiting--;
      turn.start();
    }
  }
  queue.running++;
  work.then(release, release);
}
