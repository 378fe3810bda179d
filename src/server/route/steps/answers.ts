// Reads the answers of a form in steps a field at a time, so that each of users' checks runs only when it must.
import type { Node } from '../../../core/blueprint.js';
import { after, Failure, Pending } from '../../../core/outcome.js';
import type { Run } from '../../../core/run.js';
import { unwrapped, type GroupShape } from '../../../core/shape.js';
import { UNDECIDED } from '../../../core/user-code.js';
import { fieldOf, type FieldSet } from '../../../names/field-set.js';
import { joinFields, readMissing, withFieldSet } from '../../../schema/group-rule.js';
import { asRequired, forgiving } from '../../../schema/reshape.js';
import { runWithin, type Pages } from './pages.js';

/** An outcome travels boxed, so that a value with a `then` method is never taken for a promise. */
export const settled = async (outcome: unknown): Promise<[unknown]> =>
  outcome instanceof Pending ? outcome.finish((value): [unknown] => [value]) : [outcome];

/** Containers change the faults that pass through them. */
const copied = ({ faults }: Failure): Failure =>
  new Failure(faults.filter(({ code }) => code !== UNDECIDED).map((fault) => ({ ...fault })));

/** What was sent, as the schema is to read it. */
export interface Source {
  readonly schema: Node;
  readonly input: unknown;
  readonly run: Run;
}

export class Answers {
  readonly group: GroupShape;
  /** The run that the fields are read in. */
  readonly run: Run;
  data: FieldSet = {};
  /** Whether the input is a set of fields at all. */
  isReadable = true;
  /** What is wrong with the input before any field is read. A pre-validator may only be missing a later step. */
  refusal: Failure | undefined;
  /** The form-wide checks that have failed in `join`. */
  readonly failedChecks: Node[] = [];
  /** What a field gives with all its checks, and with users' checks taken to pass. */
  readonly #checked = new Map<string, unknown>();
  readonly #skimmed = new Map<string, unknown>();

  /** It has no answers until `load` is called. */
  constructor(
    readonly source: Source,
    readonly pages: Pages,
  ) {
    this.group = unwrapped(source.schema).shape as GroupShape;
    this.run = runWithin(source.schema, source.run);
  }

  async load(): Promise<void> {
    const preValidators = this.group.preValidators.map((node) =>
      forgiving(node, (refusal) => (this.refusal ??= refusal)),
    );
    const readData = withFieldSet({ ...this.group, preValidators }, (data) => data);
    const [data] = await settled(readData(this.source.input, this.run));
    this.isReadable = !(data instanceof Failure);
    if (data instanceof Failure) this.refusal ??= data;
    else this.data = data as FieldSet;
  }

  #read(name: string, run: Run): unknown {
    const isConditional = this.pages.conditional.includes(name);
    const given = this.group.child(name)!;
    const field = isConditional ? asRequired(given) : given;
    const input = fieldOf(this.data, name);
    if (input !== undefined) return field.read(input, run);
    return readMissing(field, isConditional ? 'refuse' : this.group.missingFields, run);
  }

  /** Runs all the checks of some fields, side by side. None is run twice. */
  async check(names: readonly string[]): Promise<void> {
    const open = names.filter((name) => !this.#checked.has(name));
    const outcomes = await Promise.all(open.map(async (name) => settled(this.#read(name, this.run))));
    open.forEach((name, at) => this.#checked.set(name, outcomes[at]![0]));
  }

  #known(name: string): unknown {
    if (this.#checked.has(name)) return this.#checked.get(name);
    if (!this.#skimmed.has(name))
      this.#skimmed.set(name, this.#read(name, { ...this.run, probing: 'hopeful' }));
    return this.#skimmed.get(name);
  }

  /** The best that is known of a field without running more of users' code: its value, or a `Failure`. */
  outcomeOf(name: string): unknown {
    const outcome = this.#known(name);
    return outcome instanceof Failure ? copied(outcome) : outcome;
  }

  /** What a field gives when its step is skipped. Without `run`, users' code may be called, and it may be pending. */
  skippedOutcomeOf(name: string, run = this.run): unknown {
    return readMissing(this.group.child(name)!, this.group.missingFields, run);
  }

  /** Makes the group's value of an outcome for each field, and runs some form-wide checks on it. */
  join(outcomes: unknown[], checks: readonly Node[], unknownNames: string[], run = this.run): unknown {
    const chainedValidators = checks.map((check) => this.#watched(check));
    return joinFields({ ...this.group, chainedValidators }, outcomes, unknownNames, this.data, run);
  }

  #watched(check: Node): Node {
    const note = (outcome: unknown): unknown => {
      if (outcome instanceof Failure) this.failedChecks.push(check);
      return outcome;
    };
    return { ...check, read: (values, run) => after(check.read(values, run), note) };
  }

  isWrong(name: string): boolean {
    const outcome = this.#known(name);
    return outcome instanceof Failure && outcome.faults.some(({ code }) => code !== UNDECIDED);
  }

  /** Whether only a converter of the user's could tell the value of a field. */
  isUndecided(name: string): boolean {
    return this.#known(name) instanceof Failure && !this.isWrong(name);
  }
}
