// What becomes of a POST: a page to show, or a value for the handler.
import type { Errors, State } from '../../core/types.js';
import type { Draft } from '../../forms/draft/draft.js';
import type { Content } from '../body/content.js';
import type { AnyRequest } from '../request.js';
import type { Scene } from './draw.js';
import type { RoutePlan } from './route-plan.js';

/** A page to show. With errors, its status is 422. */
export type Turn = Pick<Scene, 'errors' | 'focus' | 'step'>;

export interface Sent {
  readonly request: AnyRequest;
  /** As the schema is to read it. */
  readonly content: Content;
  readonly draft: Draft | undefined;
  readonly state: State;
}

export interface Flow {
  /** The first page. */
  start(errors?: Errors): Promise<Turn>;
  /** The page that was sent. */
  stay(): Promise<Turn>;
  /** Does what the button that was pressed asks for. */
  advance(): Promise<Turn | { readonly value: unknown }>;
  /** The page for the errors of the handler. */
  reject(errors: Errors): Promise<Turn>;
}

export const onePage = ({ reader }: RoutePlan, { request, content, state }: Sent): Flow => ({
  start: async (errors) => ({ errors }),
  stay: async () => ({}),
  async advance() {
    const result = await reader.validate(request, content, state, state.locale);
    return result.ok ? { value: result.value } : { errors: result.errors };
  },
  reject: async (errors) => ({ errors }),
});
