// Validates all of a form in steps, at its end. The fields of a page that is not asked are dropped.
import { createNode } from '../../../core/node.js';
import type { Run } from '../../../core/run.js';
import type { Result } from '../../../core/types.js';
import { call } from '../../../core/validator.js';
import { withInnermost } from '../../../schema/reshape.js';
import type { Answers } from './answers.js';
import { courseOf, type Course } from './course.js';
import { fieldsWhere } from './pages.js';

export interface Verdict {
  readonly result: Result<unknown>;
  readonly course: Course;
}

/** Runs the schema, with its options and all that is around its group, but with another reading of that group. */
async function validateWith({ source }: Answers, readGroup: (run: Run) => unknown): Promise<Result<unknown>> {
  const node = withInnermost(source.schema, ({ blueprint, options }) =>
    createNode({ ...blueprint, convertToValue: (_, run) => readGroup(run) }, options),
  );
  return call(node.read, source.input, source.run);
}

export async function validateWhole(answers: Answers): Promise<Verdict> {
  const { group, pages, data, refusal } = answers;
  if (refusal) return { result: await validateWith(answers, () => refusal), course: [] };

  // These need not wait for one another, as the fields of a step with `when` must.
  await answers.check(group.names.filter((name) => !pages.conditional.includes(name)));
  const everyPage = (): boolean => true;
  const course = await courseOf(answers, everyPage, everyPage);
  const skipped = fieldsWhere(pages, (page) => !course[page]);
  const unknown = Object.keys(data).filter((name) => !group.child(name));
  const result = await validateWith(answers, (run) => {
    const outcomes = group.names.map((name) =>
      skipped.includes(name) ? answers.skippedOutcomeOf(name) : answers.outcomeOf(name),
    );
    return answers.join(outcomes, group.chainedValidators, unknown, run);
  });
  return { result, course };
}
