/** One call of the work that is measured. */
export type Task<Input> = (input: Input) => unknown;

export interface Goal {
  readonly ours: string;
  /** The ratio is taken against the fastest of these. */
  readonly against: readonly string[];
  readonly atLeast: number;
}

/** The same work, done by several contenders. */
export interface Workload<Input = never> {
  readonly name: string;
  /** Used in rotation, so that no engine can specialise on one of them. */
  inputs(): Input[];
  /** Each is set up in a process of its own. */
  readonly contenders: Readonly<Record<string, () => Task<Input> | Promise<Task<Input>>>>;
  /** Throws unless the output is right. */
  check(output: unknown, input: Input): void;
  readonly goals: readonly Goal[];
}
