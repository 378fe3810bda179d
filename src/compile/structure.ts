// Generates the walk over objects and lists. Input of an unusual shape is handed to the plain validator
// before any field has run, so that no custom code runs twice.
import type { Node, Run, Runner } from '../core/definition.js';
import { isFormData } from '../core/kinds.js';
import { createNode, scoped, settler } from '../core/node.js';
import { after, Failure, Halt } from '../core/outcome.js';
import { getOwn } from '../core/own.js';
import { nodeOf } from '../core/validator.js';
import { joinItems, type ForEachOptions } from '../schema/for-each.js';
import { fieldJoiner, fieldRunner } from '../schema/schema-steps.js';
import type { SchemaOptions } from '../schema/schema-types.js';
import { acceptTest } from './accept.js';
import { formDecoder } from './form-decoder.js';
import { Program } from './program.js';

/** The line that applies a container's `strict` and `limits`. */
function enterScope({ options }: Node, program: Program): string {
  const enter = `run = ${program.ref(scoped)}(run, ${program.ref(options)});`;
  if (options.limits) return enter;
  return options.strict === undefined
    ? ''
    : `if (run.strict !== ${program.literal(options.strict)}) ${enter}`;
}

function generateSchema(node: Node): Runner {
  const program = new Program();
  const { blueprint, forward } = node;
  const options: SchemaOptions = node.options;
  const keys = Object.keys((blueprint.members as { fields: object }).fields);
  const chained = (options.chainedValidators ?? []).map((validator) => nodeOf(validator, 'compile'));
  const join = fieldJoiner(keys, options, chained);
  const settle = settler(blueprint, options, 'ifInvalid');
  const decode = formDecoder(node);
  const fields = blueprint.parts!().map((field, at) => ({
    field,
    value: `v${at}`,
    key: program.literal(keys[at]),
  }));

  const finish = (
    outcomes: unknown[],
    data: Record<string, unknown>,
    extraKeys: string[] | undefined,
    run: Run,
  ): unknown => after(join(outcomes, data, extraKeys ?? [], run), settle);

  const unusual: Runner = (input, run) => {
    const data = isFormData(input) && decode(input, scoped(run, options).limits);
    return data ? runner(data, run) : forward(input, run);
  };

  const check = ({ field, value, key }: (typeof fields)[number]): string => {
    const compiled = compileNode(field);
    const accept = acceptTest(field, value, program);
    const general = `${program.ref(fieldRunner(compiled, options))}(${value} === undefined ? ${program.ref(getOwn)}(x, ${key}) : ${value}, run)`;
    const call =
      field.blueprint.accepts || accept
        ? general
        : `${value} === undefined ? ${general} : ${program.ref(compiled.forward)}(${value}, run)`;
    return `${accept ? `if (!(${accept})) ` : ''}{
      ${value} = ${call};
      if (${value} instanceof ${program.ref(Halt)}) halted = true;
      else if (${value} === undefined) absent = true;
    }`;
  };

  const mayIgnoreExtras = options.allowExtraFields && options.filterExtraFields;
  // `__proto__` is a key only when it is computed, and never in an assignment.
  const isPlain = !chained.length && !keys.includes('__proto__');
  const body = `
    if (typeof x !== "object" || x === null || Object.getPrototypeOf(x) !== Object.prototype) return ${program.ref(unusual)}(x, run);
    ${enterScope(node, program)}
    let ${fields.map(({ value }) => `${value}, `).join('')}extra, count = 0, halted = false, absent = false;
    for (const key in x) {
      if (!Object.prototype.hasOwnProperty.call(x, key)) continue;
      count++;
      switch (key) {
        ${fields.map(({ key, value }) => `case ${key}: ${value} = x[key]; break;`).join('\n')}
        default: ${mayIgnoreExtras ? '' : '(extra ??= []).push(key);'}
      }
    }
    if (count > run.limits.fields) return ${program.ref(forward)}(x, run);
    ${fields.map(check).join('\n')}
    if (${isPlain} && !halted && extra === undefined) {
      if (!absent) return { ${fields.map(({ key, value }) => `${key}: ${value}`).join(', ')} };
      const values = {};
      ${fields.map(({ key, value }) => `if (${value} !== undefined) values[${key}] = ${value};`).join('\n')}
      return values;
    }
    return ${program.ref(finish)}([${fields.map(({ value }) => value).join(', ')}], x, extra, run);`;
  const runner = program.evaluate<Runner>(program.define('x, run', body));
  return runner;
}

function generateList(node: Node): Runner {
  const program = new Program();
  const { min, max }: ForEachOptions = node.options;
  const item = node.blueprint.parts!()[0]!;
  const accept = acceptTest(item, 'item', program);
  const settle = settler(node.blueprint, node.options, 'ifInvalid');
  const finish = (outcomes: unknown[], list: unknown[]): unknown => after(joinItems(outcomes, list), settle);
  const plain = `return ${program.ref(node.forward)}(x, run);`;
  const body = `
    if (!Array.isArray(x) || x.length < ${program.literal(Math.max(min ?? 0, 1))} || x.length > ${program.literal(max ?? Infinity)}) ${plain}
    ${enterScope(node, program)}
    if (x.length > run.limits.fields && x.includes(undefined)) ${plain}
    const values = new Array(x.length);
    let halted = false, faults = 0;
    for (let at = 0; at < values.length; at++) {
      let item = x[at];
      ${accept ? `if (!(${accept})) ` : ''}{
        item = ${program.ref(compileNode(item).forward)}(item, run);
        if (item instanceof ${program.ref(Halt)}) {
          halted = true;
          if (item instanceof ${program.ref(Failure)} && (faults += item.faults.length) > run.limits.issues) values.length = at + 1;
        }
      }
      values[at] = item;
    }
    return halted ? ${program.ref(finish)}(values, x) : values;`;
  return program.evaluate(program.define('x, run', body));
}

function generate(node: Node): Runner {
  const { blueprint, options } = node;
  if (blueprint.kind === 'forEach') return generateList(node);
  if (blueprint.kind === 'schema' && !(options as SchemaOptions).preValidators?.length)
    return generateSchema(node);
  return blueprint.withParts ? createNode(blueprint.withParts(compileNode), options).forward : node.forward;
}

const compiledNodes = /* @__PURE__ */ new WeakMap<Node, Node>();

/** The same node, with a faster way from input to value. */
export function compileNode(node: Node): Node {
  let compiled = compiledNodes.get(node);
  if (!compiled) {
    compiled = { ...node, forward: generate(node) };
    compiledNodes.set(node, compiled).set(compiled, compiled);
  }
  return compiled;
}
