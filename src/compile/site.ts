// A site is one place in an inlined tree. Its function takes the input that is not plainly valid there.
import type { Node, Run, Runner } from '../core/definition.js';
import { settler } from '../core/node.js';
import { Failure } from '../core/outcome.js';
import type { Message, Path } from '../core/types.js';
import { submittedIndices } from '../names/decode.js';
import { isTrimmed } from '../schema/hot-scalars.js';
import { fieldFailure, readField } from '../schema/fields.js';
import type { Program } from './program.js';

/** A key, or the variables of a list and of an index into it. */
export type Step = string | { readonly list: string; readonly at: string };

export interface Site {
  readonly node: Node;
  readonly parent: Node;
  readonly path: readonly Step[];
}

const indexIn = (list: object, at: number): number => submittedIndices.get(list)?.[at] ?? at;

/** Does all that the parent would do for this one part. */
function partRunner({ node, parent }: Site): Runner {
  if (parent.blueprint.kind !== 'schema') return node.forward;
  return (input, run: Run) => {
    const outcome = readField(node, input, run, parent.options);
    return outcome instanceof Failure ? fieldFailure(node, input, outcome) : outcome;
  };
}

/** Puts the site's path before those of the faults, and has the parent word its own. */
function locator({ parent }: Site): (failure: Failure, path: Path) => Failure {
  const settle = settler(parent.blueprint, parent.options, 'ifInvalid');
  return (failure, path) => {
    for (const fault of failure.faults) fault.path = path.concat(fault.path);
    return settle(failure) as Failure;
  };
}

/** The message that a validator gives to each of its own codes. */
function wording({ blueprint, options }: Node): (code: string) => Message | undefined {
  const settle = settler(blueprint, options, 'ifInvalid');
  return (code) =>
    (settle(new Failure([{ path: [], code, params: {}, message: undefined }])) as Failure).faults[0]!.message;
}

/**
 * For input that no common option has a say in, a scalar's own steps are called from here. The engine can
 * inline those calls, which it cannot in the runner that all validators share.
 */
function directSteps(site: Site, path: string, program: Program): string {
  const { blueprint, options } = site.node;
  const { accepts, trims, parts, handlesEmpty, isEmpty, validateOther, convertToValue, validateValue } =
    blueprint;
  if (
    parts ||
    handlesEmpty ||
    isEmpty ||
    validateOther ||
    'ifInvalid' in options ||
    'strict' in options ||
    options.limits
  )
    return '';
  const isFailure = `instanceof ${program.ref(Failure)}`;
  const isText = `typeof v === "string" && v !== ""${(options.strip ?? trims) ? ` && ${program.ref(isTrimmed)}(v)` : ''}`;
  const last = program.ref({ code: '', message: undefined });
  return `
    if ((${isText})${accepts === 'text' ? '' : ' || typeof v === "number"'}) {
      const value = ${convertToValue ? `${program.ref(convertToValue)}(v, run)` : 'v'};
      const failure = value ${isFailure} ? value : ${validateValue ? `${program.ref(validateValue)}(value, run)` : 'undefined'};
      if (!(failure ${isFailure})) return value;
      const fault = failure.faults[0];
      if (failure.faults.length === 1 && fault.message === undefined && fault.path.length === 0) {
        if (fault.code !== ${last}.code) ${last}.message = ${program.ref(wording(site.node))}(${last}.code = fault.code);
        fault.message = ${last}.message;
        fault.path = ${path};
        return failure;
      }
    }`;
}

/** An expression for the outcome of the variable `value`. The paths of its faults start at the tree's root. */
export function siteCall(site: Site, value: string, run: string, program: Program): string {
  const loops = site.path.flatMap((step) => (typeof step === 'string' ? [] : [step.list, step.at]));
  const path = `[${site.path.map((step) => (typeof step === 'string' ? program.literal(step) : `${program.ref(indexIn)}(${step.list}, ${step.at})`))}]`;
  const name = program.define(
    ['v', 'run', ...loops].join(),
    `${directSteps(site, path, program)}
    const outcome = ${program.ref(partRunner(site))}(v, run);
    return outcome instanceof ${program.ref(Failure)} ? ${program.ref(locator(site))}(outcome, ${path}) : outcome;`,
  );
  return `${name}(${[value, run, ...loops]})`;
}
