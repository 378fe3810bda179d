// Lists and tuples whose entries are their items, and as many as they may have.
import type { Node } from '../core/blueprint.js';
import type { Run } from '../core/run.js';
import type { ListShape } from '../core/shape.js';
import { submittedIndices } from '../names/submitted-indices.js';
import { eachItem, joinItems } from '../schema/list-items.js';
import { haltTest } from './fragments.js';
import type { Source } from './frame.js';
import { beneath, FAULT_COUNT, gatherRest, hasFailed } from './gather.js';
import { readPart } from './read-part.js';

export const listSource =
  (shape: ListShape): Source =>
  (frame, program) => {
    const { item: node, min = 0, max = Infinity, isAsSent } = shape;
    const { x } = frame;
    const [item, at, values, before] = [`${x}_item`, `${x}_at`, `${x}_values`, `${x}_before`];
    const position = beneath(frame.position, at);
    const resume = (
      list: unknown[],
      outcomes: unknown[],
      count: number,
      outcome: unknown,
      run: Run,
    ): unknown => joinItems(eachItem(list, node.read, run, [...outcomes.slice(0, count), outcome]), list);
    const then = `if (${haltTest(item, program)}) {
    if (!${position.isSettled}) ${frame.halted(`${program.ref(resume)}(${x}, ${values}, ${at}, ${item}, run)`)}
    ${gatherRest(item, position, program)}
    if (faults.length - ${before} > run.limits.issues) ${frame.failed}
  }`;
    const fits = [
      `Array.isArray(${x})`,
      ...(min ? [`${x}.length >= ${program.literal(min)}`] : []),
      ...(max < Infinity ? [`${x}.length <= ${program.literal(max)}`] : []),
      `${x}.length <= run.limits.fields`,
      `${program.ref(isAsSent)}(${x}, run)`,
    ];
    return `
    if (!(${fits.join(' && ')})) ${frame.unusual}
    const ${values} = new Array(${x}.length);
    const ${before} = ${FAULT_COUNT};
    for (let ${at} = 0; ${at} < ${values}.length; ${at}++) {
      let ${item} = ${x}[${at}];
      ${readPart({ node, value: item, then }, position, program)}
      ${values}[${at}] = ${item};
    }
    if (${hasFailed(position, before)}) ${frame.failed}
    ${frame.done(values)}`;
  };

export const tupleSource =
  (items: readonly Node[]): Source =>
  ({ x, position, unusual, failed, halted, done }, program) => {
    const values = items.map((_, at) => `${x}_${at}`);
    const places = items.map((node, at) => {
      const [value, place] = [values[at]!, beneath(position, String(at))];
      const then = `if (${haltTest(value, program)}) {
        ${x}_isUsual = false;
        if (${position.isSettled}) ${gatherRest(value, place, program)}
      }`;
      return `let ${value} = ${x}[${at}];\n${readPart({ node, value, then }, place, program)}`;
    });
    const fits = [
      `Array.isArray(${x})`,
      `${x}.length === ${items.length}`,
      ...items.map((_, at) => `${x}[${at}] !== undefined`),
      `!${program.ref(submittedIndices)}.has(${x})`,
    ];
    return `
      if (!(${fits.join(' && ')})) ${unusual}
      const ${x}_before = ${FAULT_COUNT};
      let ${x}_isUsual = true;
      ${places.join('\n')}
      if (${hasFailed(position, `${x}_before`)}) ${failed}
      if (!${x}_isUsual) ${halted(`${program.ref(joinItems)}([${values.join()}], ${x})`)}
      ${done(`[${values.join()}]`)}`;
  };
