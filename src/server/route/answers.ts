// Reads the answers of a form in steps a field at a time, so that each of users' checks runs only when it must.
import type { Node } from '../../core/blueprint.js';
import { toResult } from '../../core/issues.js';
import { createNode, settler } from '../../core/node.js';
import { after, Failure, Pending } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { unwrapped, type GroupShape } from '../../core/shape.js';
import type { Result } from '../../core/types.js';
import { UNDECIDED } from '../../core/user-code.js';
import { call } from '../../core/validator.js';
import { fieldOf, type FieldSet } from '../../names/field-set.js';
import { joinFields, readMissing, withFieldSet } from '../../schema/group-rule.js';
import { asRequired, withInnermost } from '../../schema/reshape.js';
import { askWhen } from './ask-when.js';
import { runWithin, type StepPlan } from './pages.js';

/** An outcome travels boxed, so that a value with a `then` method is never taken for a promise. */
const settled = async (outcome: unknown): Promise<[unknown]> =>
  outcome instanceof Pending ? outcome.finish((value): [unknown] => [value]) : [outcome];

const isUndecided = (outcome: unknown): boolean =>
  outcome instanceof Failure && outcome.faults.every(({ code }) => code === UNDECIDED);

/** Containers change the faults that pass through them. */
const copied = (outcome: unknown): unknown =>
  outcome instanceof Failure
    ? new Failure(outcome.faults.filter(({ code }) => code !== UNDECIDED).map((fault) => ({ ...fault })))
    : outcome;

/** Whether each page is asked. It is `undefined` while that depends on an answer that is not there yet. */
export type Course = readonly (boolean | undefined)[];

export class Answers {
  readonly #group: GroupShape;
  readonly #run: Run;
  /** What a field gives with all its checks, and with users' checks taken to pass. */
  readonly #checked = new Map<string, unknown>();
  readonly #skimmed = new Map<string, unknown>();

  private constructor(
    private readonly schema: Node,
    private readonly pages: readonly StepPlan[],
    private readonly outerRun: Run,
    private readonly data: FieldSet | Failure,
  ) {
    this.#group = unwrapped(schema).shape as GroupShape;
    this.#run = runWithin(schema, outerRun);
  }

  /** For a form that starts afresh. */
  static none(schema: Node, pages: readonly StepPlan[], run: Run): Answers {
    return new Answers(schema, pages, run, {});
  }

  static async of(schema: Node, pages: readonly StepPlan[], input: unknown, run: Run): Promise<Answers> {
    const readData = withFieldSet(unwrapped(schema).shape as GroupShape, (data) => data);
    const [data] = await settled(readData(input, runWithin(schema, run)));
    return new Answers(schema, pages, run, data as FieldSet | Failure);
  }

  /** Whether the input is a set of fields at all. */
  get isReadable(): boolean {
    return !(this.data instanceof Failure);
  }

  #read(name: string, run: Run): unknown {
    if (this.data instanceof Failure) return this.data;
    const isConditional = this.pages.some(({ when, fields }) => when && fields.includes(name));
    const given = this.#group.child(name)!;
    const field = isConditional ? asRequired(given) : given;
    const input = fieldOf(this.data, name);
    if (input !== undefined) return field.read(input, run);
    return readMissing(field, isConditional ? 'refuse' : this.#group.missingFields, run);
  }

  /** Runs all the checks of some fields, side by side. None is run twice. */
  async check(names: readonly string[]): Promise<void> {
    const open = names.filter((name) => !this.#checked.has(name));
    const outcomes = await Promise.all(open.map((name) => settled(this.#read(name, this.#run))));
    open.forEach((name, at) => this.#checked.set(name, outcomes[at]![0]));
  }

  /** The best that is known of a field without running users' code. */
  #outcome(name: string): unknown {
    if (this.#checked.has(name)) return this.#checked.get(name);
    if (!this.#skimmed.has(name))
      this.#skimmed.set(name, this.#read(name, { ...this.#run, probing: 'hopeful' }));
    return this.#skimmed.get(name);
  }

  isWrong(name: string): boolean {
    const outcome = this.#outcome(name);
    return outcome instanceof Failure && !isUndecided(outcome);
  }

  async #holds(
    at: number,
    course: Course,
    isAnswered: (page: number) => boolean,
  ): Promise<boolean | undefined> {
    const { when } = this.pages[at]!;
    if (!when) return true;
    const earlier = [...course.keys()].filter((page) => course[page] !== false);
    const answered = earlier.filter((page) => course[page] && isAnswered(page));
    if (earlier.length && !answered.length) return undefined;
    const namesOn = (pages: number[]): string[] => pages.flatMap((page) => this.pages[page]!.fields);
    const known = namesOn(answered);
    for (;;) {
      const valid = known
        .map((name) => [name, this.#outcome(name)] as const)
        .filter(([, outcome]) => !(outcome instanceof Failure));
      const answer = askWhen(when, namesOn(earlier), new Map(valid));
      if (typeof answer === 'boolean') return answer;
      // Only users' own converter can tell this value, so it is run after all.
      if (!known.includes(answer) || !isUndecided(this.#outcome(answer))) return undefined;
      await this.check([answer]);
    }
  }

  /** Which pages are asked, by the answers of some. `onAsked` is awaited for each that is, before the next is decided. */
  async course(
    isAnswered: (page: number) => boolean,
    onAsked?: (page: StepPlan) => Promise<void>,
  ): Promise<Course> {
    const course: (boolean | undefined)[] = [];
    for (const [at, page] of this.pages.entries()) {
      course.push(await this.#holds(at, course, isAnswered));
      if (course[at]) await onAsked?.(page);
    }
    return course;
  }

  /** Runs the schema with something else in place of its group's own reading. */
  #asWhole(readGroup: (run: Run) => unknown): Result<unknown> | Promise<Result<unknown>> {
    const node = withInnermost(this.schema, ({ blueprint, options }) =>
      createNode({ ...blueprint, convertToValue: (_, run) => readGroup(run) }, options),
    );
    return call(node.read, this.data instanceof Failure ? { unreadable: true } : this.data, this.outerRun);
  }

  /** The form-wide checks that are due when a page is left: they read a field of it, and none that is yet to be asked. */
  dueChecks({ fields }: StepPlan, isSettled: (name: string) => boolean): Node[] {
    return this.#group.chainedValidators.filter(({ blueprint: { reads = this.#group.names } }) => {
      const own = reads.filter((name) => this.#group.child(name));
      return own.some((name) => fields.includes(name)) && own.every(isSettled);
    });
  }

  /** The errors of some fields and of some form-wide checks. `skipped` fields count as missing. */
  async errorsOf(
    names: readonly string[],
    skipped: readonly string[],
    checks: readonly Node[],
  ): Promise<Result<unknown>> {
    const isRead = (name: string): boolean =>
      checks.some(({ blueprint }) => blueprint.reads?.includes(name) ?? true);
    await this.check(names.filter((name) => isRead(name) && isUndecided(this.#outcome(name))));
    const outcomeOf = (name: string): unknown => {
      if (skipped.includes(name)) return this.#missing(name);
      return names.includes(name) && !isUndecided(this.#outcome(name))
        ? copied(this.#outcome(name))
        : undefined;
    };
    const group = { ...this.#group, chainedValidators: checks };
    const [outcome] = await settled(
      joinFields(group, group.names.map(outcomeOf), [], this.data as FieldSet, this.#run),
    );
    if (!(outcome instanceof Failure)) return { ok: true, value: outcome };
    const { blueprint, options } = unwrapped(this.schema);
    return toResult(
      (settler(blueprint, { messages: options.messages }, 'ifInvalid')(outcome) as Failure).faults,
      this.#run,
    );
  }

  #missing(name: string): unknown {
    return readMissing(this.#group.child(name)!, this.#group.missingFields, this.#run);
  }

  /** Checks everything. The fields of a page that is not asked are dropped. `onRefusal` is told of each form-wide check that fails. */
  async validate(onRefusal?: (check: Node) => void): Promise<{ result: Result<unknown>; course: Course }> {
    if (this.data instanceof Failure)
      return { result: await this.#asWhole(() => copied(this.data)), course: [] };
    const { data } = this;
    const conditional = this.pages.flatMap(({ when, fields }) => (when ? fields : []));
    await this.check(this.#group.names.filter((name) => !conditional.includes(name)));
    const course = await this.course(
      () => true,
      ({ fields }) => this.check(fields),
    );

    const watched = this.#group.chainedValidators.map((check): Node => ({
      ...check,
      read: (values, run) =>
        after(check.read(values, run), (outcome) => {
          if (outcome instanceof Failure) onRefusal?.(check);
          return outcome;
        }),
    }));
    const group = { ...this.#group, chainedValidators: watched };
    const unknown = Object.keys(data).filter((name) => !group.child(name));
    const result = await this.#asWhole((run) => {
      const outcomes = group.names.map((name) =>
        this.#checked.has(name) ? copied(this.#checked.get(name)) : this.#missing(name),
      );
      return joinFields(group, outcomes, unknown, data, run);
    });
    return { result, course };
  }
}
