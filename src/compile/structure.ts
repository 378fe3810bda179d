// Generates the walk over objects and lists. Input of an unusual shape is handed to the plain validator
// before any field has run, so that no custom code runs twice.
import type { Node, Run, Runner } from '../core/definition.js';
import { isFormData } from '../core/kinds.js';
import { createNode, scoped, settler } from '../core/node.js';
import { after, collect, Failure, Halt } from '../core/outcome.js';
import { nodeOf } from '../core/validator.js';
import { joinItems, type ForEachOptions } from '../schema/for-each.js';
import { fieldJoiner, readField } from '../schema/schema-steps.js';
import type { SchemaOptions } from '../schema/schema-types.js';
import {
  fieldsOf,
  isLiteral,
  objectLiteral,
  plainObjectTest,
  readFields,
  unlessAccepted,
  type Field,
} from './objects.js';
import { formDecoder } from '../schema/layouts.js';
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
  const fields = fieldsOf(node, program, 'v');
  const chained = (options.chainedValidators ?? []).map((validator) => nodeOf(validator, 'compile'));
  const join = fieldJoiner(new Map(fields.map((field) => [field.name, field.node])), options, chained);
  const settle = settler(blueprint, options, 'ifInvalid');
  const decode = formDecoder(node);

  const finish = (outcomes: unknown[], data: Record<string, unknown>, run: Run): unknown =>
    after(join(outcomes, data, run), settle);

  const unusual: Runner = (input, run) => {
    const data = isFormData(input) && decode(input, scoped(run, options).limits);
    return data ? runner(data, run) : forward(input, run);
  };

  // Several values for a single field are left to `finish`, which has the message for them.
  const check = ({ node: field, value }: Field): string => {
    const compiled = compileNode(field);
    const missing = (run: Run): unknown => readField(compiled, undefined, run, options);
    return unlessAccepted(
      field,
      value,
      program,
      `
      ${field.blueprint.accepts ? `if (Array.isArray(${value})) isSimple = false;` : ''}
      ${value} = ${value} === undefined ? ${program.ref(missing)}(run) : ${program.ref(compiled.forward)}(${value}, run);
      if (${value} instanceof ${program.ref(Halt)}) {
        if (${value} instanceof ${program.ref(Failure)}) hasFailed = true;
        else isSimple = false;
      } else if (${value} === undefined) hasAbsent = true;`,
    );
  };

  const each = (line: (field: Field) => string, separator = '\n'): string => fields.map(line).join(separator);
  const ignoresExtras = options.allowExtraFields && options.filterExtraFields;
  const body = `
    if (!(${plainObjectTest('x')})) return ${program.ref(unusual)}(x, run);
    ${enterScope(node, program)}
    ${readFields(fields, 'x', program)}
    let count = 0, hasFailed = false, hasAbsent = false;
    for (const key in x) count++;
    if (count > run.limits.fields) return ${program.ref(forward)}(x, run);
    let isSimple = ${isLiteral(node)}${ignoresExtras ? '' : ` && count === 0${each(({ value }) => ` + (${value} === undefined ? 0 : 1)`, '')}`};
    ${each(check)}
    if (!isSimple) return ${program.ref(finish)}([${each(({ value }) => value, ', ')}], x, run);
    if (hasFailed) {
      const faults = [];
      ${each(({ key, value }) => `if (${value} instanceof ${program.ref(Failure)}) ${program.ref(collect)}(faults, ${value}, ${key});`)}
      return ${program.ref(settle)}(new ${program.ref(Failure)}(faults));
    }
    if (!hasAbsent) return ${objectLiteral(fields)};
    const values = {};
    ${each(({ key, value }) => `if (${value} !== undefined) values[${key}] = ${value};`)}
    return values;`;
  const runner = program.evaluate<Runner>(program.define('x, run', body));
  return runner;
}

function generateList(node: Node): Runner {
  const program = new Program();
  const { min, max }: ForEachOptions = node.options;
  const item = node.blueprint.parts!()[0]!;
  const settle = settler(node.blueprint, node.options, 'ifInvalid');
  const finish = (outcomes: unknown[], list: unknown[]): unknown => after(joinItems(outcomes, list), settle);
  const check = `
    item = ${program.ref(compileNode(item).forward)}(item, run);
    if (item instanceof ${program.ref(Halt)}) {
      halted = true;
      if (item instanceof ${program.ref(Failure)} && (faults += item.faults.length) > run.limits.issues) values.length = at + 1;
    }`;
  const plain = `return ${program.ref(node.forward)}(x, run);`;
  const body = `
    if (!Array.isArray(x) || x.length < ${program.literal(Math.max(min ?? 0, 1))} || x.length > ${program.literal(max ?? Infinity)}) ${plain}
    ${enterScope(node, program)}
    if (x.length > run.limits.fields && x.includes(undefined)) ${plain}
    const values = new Array(x.length);
    let halted = false, faults = 0;
    for (let at = 0; at < values.length; at++) {
      let item = x[at];
      ${unlessAccepted(item, 'item', program, check)}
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
