// What becomes of a POST: a page to show, or a value for the handler.
import type { Errors, Issue, State } from '../../core/types.js';
import type { Draft } from '../../forms/draft/draft.js';
import type { Focus } from '../../forms/draft/edits.js';
import type { Content } from '../body/content.js';
import type { AnyRequest } from '../request.js';
import type { Course } from './steps/course.js';
import type { Progress } from './steps/progress.js';
import type { RoutePlan } from './route-plan.js';

/** A page to show. With errors, its status is 422. */
export interface Turn {
  readonly errors?: Errors | undefined;
  /** Why the form was not validated at all, if so. */
  readonly issues?: Issue[] | undefined;
  readonly focus?: Focus | undefined;
  /** Of a form in steps. */
  readonly step?: { readonly progress: Progress; readonly course: Course } | undefined;
}

/** The whole value is valid. */
export interface Arrival {
  readonly value: unknown;
}

export interface Sent {
  /** As the schema is to read it. */
  readonly content: Content;
  readonly draft: Draft;
  readonly state: State;
}

export interface Flow {
  /** The page that was sent. */
  stay(): Promise<Turn>;
  /** Does what the button that was pressed asks for. */
  advance(): Promise<Turn | Arrival>;
  /** The page for the errors of the handler. */
  reject(errors: Errors): Promise<Turn>;
}

export const onePage = ({ reader }: RoutePlan, request: AnyRequest, { content, state }: Sent): Flow => ({
  stay: async () => ({}),
  async advance() {
    const result = await reader.validate(request, content, state, state.locale);
    return result.ok ? { value: result.value } : { errors: result.errors };
  },
  reject: async (errors) => ({ errors }),
});
