// How generated code reads a part of a container. A small one is written out in place, which spares a call.
import type { Node } from '../core/blueprint.js';
import { leavesEmptyToSteps, strips } from '../core/emptiness.js';
import { setsScope } from '../core/run.js';
import { acceptTest } from './accept.js';
import { callOf, inPlace, type Part, type Source } from './frame.js';
import type { Position } from './gather.js';
import { groupSource } from './generate-group.js';
import { listSource, tupleSource } from './generate-list.js';
import { stepsSource } from './generate-steps.js';
import { alternativesSource, optionalSource, pipeSource, unionSource } from './generate-wrappers.js';
import { MOST_VALUES, type Program } from './program.js';

/** The source of a container's conversion of ordinary input. Where there is none, its own conversion serves. */
export function conversionSource({ shape, blueprint }: Node): Source | undefined {
  if (!blueprint.withParts) return undefined;
  switch (shape.type) {
    case 'group':
      return shape.preValidators.length ? undefined : groupSource(shape);
    case 'list':
      return shape.unique ? undefined : listSource(shape);
    case 'tuple':
      return tupleSource(shape.parts);
    case 'union':
      return unionSource(shape);
    case 'alternatives':
      return alternativesSource(shape.parts);
    case 'pipe':
      return pipeSource(shape.parts);
    case 'optional':
      return shape.parts[0]!.blueprint.isEmpty ? undefined : optionalSource(shape.parts[0]!);
    default:
      return undefined;
  }
}

/** The whole source of a container, if ordinary input goes past all its options. */
function containerSource(node: Node): Source | undefined {
  const { options } = node;
  const isOnlyItsParts =
    leavesEmptyToSteps(node) && !strips(node, false) && !setsScope(options) && !('ifInvalid' in options);
  return isOnlyItsParts ? conversionSource(node) : undefined;
}

/** Counts no further than `room`. */
const valuesIn = (node: Node, room: number): number =>
  containerSource(node)
    ? node.shape.parts!.reduce((sum, part) => (sum > room ? sum : sum + valuesIn(part, room - sum)), 1)
    : 1;

/** Steps that are written in place take about twice the room of a call. */
const STEPS_SIZE = 2;

/** Source that turns the input of a part into its outcome. Any faults are in that outcome, and none are gathered. */
export function readWhole(part: Part, position: Position, program: Program): string {
  const { node, value, then } = part;
  const accept = acceptTest(node, value, program);
  const isOnlyItsSteps = !node.blueprint.withParts && !setsScope(node.options);
  if (!accept && isOnlyItsSteps && program.values + STEPS_SIZE <= MOST_VALUES) {
    program.values += STEPS_SIZE;
    return inPlace(stepsSource(node, node.blueprint.convertToValue), part, position, program);
  }
  program.values++;
  const byCall = `${value} = ${callOf(part, program)};\n${then}`;
  return accept ? `if (!(${accept})) {\n${byCall}\n}` : byCall;
}

/** As `readWhole`, but a container is written in place too while there is room, and gathers the faults of its parts. */
export function readPart(part: Part, position: Position, program: Program): string {
  const source = containerSource(part.node);
  if (!source || program.values + valuesIn(part.node, MOST_VALUES) > MOST_VALUES)
    return readWhole(part, position, program);
  program.values++;
  return inPlace(source, part, position, program);
}
