// The third way to write a value, beside those for text controls and typed ones.
import type { Node } from '../core/blueprint.js';
import { settler, withParts } from '../core/node.js';
import { fail, Failure } from '../core/outcome.js';
import { formatName } from '../core/paths.js';
import { plainJson } from '../core/plain-json.js';
import { probe } from '../core/probe.js';
import { DEFAULT_START, scoped, startRun, type Run, type Runner } from '../core/run.js';
import { sameValue } from '../core/same-value.js';
import { handOn } from '../core/steps.js';
import { isEmpty, isObject } from '../core/type-guards.js';
import type { Path, State, StateArgument, Validator } from '../core/types.js';
import { call, nodeOf, unwrap } from '../core/validator.js';

const FALLBACKS = ['ifEmpty', 'ifMissing', 'ifInvalid'] as const;

/** Unlike `sameValue`, it tells `null`, `''` and `[]` apart. */
const isExactly = (a: unknown, b: unknown): boolean =>
  isObject(a) && isObject(b) ? sameValue(a, b) : a === b;

function jsonWriter(node: Node): Runner {
  const { blueprint, options } = node;
  const convert = blueprint.convertToJson ?? (blueprint.withParts && blueprint.convertFromValue) ?? handOn;
  const settle = settler(blueprint, { messages: options.messages }, 'ifInvalidValue');
  const fallbacks = FALLBACKS.filter((name) => name in options).map((name) => options[name]);
  // Few validators take both of these. They come first, as a wrapper may refuse empty input.
  const invalidInputs = 'ifInvalid' in options ? [false, {}] : [];
  const standIns = [...invalidInputs, null, '', [], ...('ifMissing' in options ? [undefined] : [])];

  /** Users' code is not written for empty values or for fallbacks. */
  function tryToConvert(value: unknown, run: Run): unknown {
    try {
      return value === null ? null : convert(value, run);
    } catch {
      return fail('invalid');
    }
  }

  /** An empty value or a fallback may be no valid input. It is then written as the input that gives it. */
  function writeSpecial(value: unknown, run: Run): unknown {
    const own = tryToConvert(value, run);
    const candidates = own instanceof Failure ? standIns : [own, ...standIns];
    const at = candidates.findIndex((json) => {
      const read = probe(node.read, plainJson(json), run, 'hopeful');
      return read?.ok && isExactly(read.value, value);
    });
    return at < 0 ? own : candidates[at];
  }

  return (value, outer) => {
    if (value === undefined) return value;
    const run = scoped(outer, options);
    const isSpecial = isEmpty(value) || fallbacks.some((fallback) => isExactly(fallback, value));
    return settle(isSpecial ? writeSpecial(value, run) : convert(value, run));
  };
}

const jsonNodes = /* @__PURE__ */ new WeakMap<Node, Node>();

/** The same node, but it writes JSON. A container then does so by writing its parts. */
export function forJson(node: Node): Node {
  if (!jsonNodes.has(node)) {
    const around = withParts(node, forJson);
    jsonNodes.set(node, { ...around, write: jsonWriter(around) });
  }
  return jsonNodes.get(node)!;
}

function refuseFile(path: Path): never {
  throw new TypeError(
    `toJson: ${path.length ? formatName(path) : 'the value'} is a file, which JSON cannot hold`,
  );
}

/**
 * Writes a value as plain JSON, which the validator reads back when it is `strict`. Throws for a `File`.
 * @example toJson(schema({ on: dateConverter(), id: bigint() }), { on: new Date(0), id: 7n }) // { on: '1970-01-01', id: '7' }
 */
export function toJson<V extends Validator>(
  validator: V,
  value: Parameters<V['fromValue']>[0],
  state?: StateArgument,
): unknown {
  const { write } = forJson(nodeOf(validator, 'toJson'));
  const run = startRun(state as State, { ...DEFAULT_START, strict: true });
  return plainJson(unwrap(call(write, value, run), value), refuseFile);
}
