import type { State } from './types.js';

/** A copy with more members, since one state may serve many calls. It keeps its getters and the methods of its class. */
export const stateWith = (state: object, more: State): State =>
  Object.create(Object.getPrototypeOf(state), {
    ...Object.getOwnPropertyDescriptors(state),
    ...Object.getOwnPropertyDescriptors(more),
  });
