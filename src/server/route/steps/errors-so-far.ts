// What "Continue" finds wrong with the answers so far.
import type { Node } from '../../../core/blueprint.js';
import { toResult } from '../../../core/issues.js';
import { settler } from '../../../core/node.js';
import { Failure } from '../../../core/outcome.js';
import { unwrapped } from '../../../core/shape.js';
import type { Errors } from '../../../core/types.js';
import { fieldsReadBy } from '../../../schema/reshape.js';
import { settled, type Answers } from './answers.js';

/** The fields of the schema, by where they stand when a page is left. */
export interface Standing {
  /** Those of that page, and of the skipped ones that it leads past. */
  readonly justPassed: readonly string[];
  readonly skipped: readonly string[];
  readonly toCome: readonly string[];
}

/** A form-wide check is due once: when the last of the fields that it reads has been passed. */
function dueChecks({ group }: Answers, { justPassed, toCome }: Standing): Node[] {
  return group.chainedValidators.filter((check) => {
    const reads = fieldsReadBy(check, group);
    return reads.some((name) => justPassed.includes(name)) && !reads.some((name) => toCome.includes(name));
  });
}

export async function errorsSoFar(answers: Answers, standing: Standing): Promise<Errors | undefined> {
  const { group, run, source } = answers;
  const { skipped, toCome } = standing;
  const checks = dueChecks(answers, standing);
  const isRead = (name: string): boolean => checks.some((check) => fieldsReadBy(check, group).includes(name));
  const answered = group.names.filter((name) => !skipped.includes(name) && !toCome.includes(name));
  await answers.check(answered.filter((name) => isRead(name) && answers.isUndecided(name)));

  const outcomes = group.names.map((name) => {
    if (skipped.includes(name)) return answers.skippedOutcomeOf(name);
    return toCome.includes(name) || answers.isUndecided(name) ? undefined : answers.outcomeOf(name);
  });
  const [outcome] = await settled(answers.join(outcomes, checks, []));
  if (!(outcome instanceof Failure)) return undefined;

  const { blueprint, options } = unwrapped(source.schema);
  const { faults } = settler(blueprint, { messages: options.messages }, 'ifInvalid')(outcome) as Failure;
  // A check may put its error on a field that it does not read, and that is yet to be asked.
  const due = faults.filter(({ path }) => !toCome.includes(path[0] as string));
  return due.length ? toResult(due, run).errors : undefined;
}
