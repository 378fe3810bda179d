import type { Node } from '../core/definition.js';
import { Failure } from '../core/outcome.js';
import type { Limits } from '../core/types.js';
import { decode } from '../schema/decode.js';

/** Decodes forms for one schema. It gives `undefined` for one that is past a limit. */
export const formDecoder =
  (node: Node) =>
  (form: FormData | URLSearchParams, limits: Limits): object | undefined => {
    const data = decode(form, limits, node);
    return data instanceof Failure ? undefined : data;
  };
