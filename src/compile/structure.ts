// Chooses how each part of a validator is compiled, and generates the schemas that have custom code in them.
import type { Node, Run, Runner } from '../core/definition.js';
import { isFormData } from '../core/type-guards.js';
import { createNode, scoped, settler } from '../core/node.js';
import { after, Halt } from '../core/outcome.js';
import { nodeOf } from '../core/validator.js';
import { formDecoder } from '../names/layouts.js';
import { fieldJoiner, readField } from '../schema/fields.js';
import type { SchemaOptions } from '../schema/schema-types.js';
import { acceptTest } from './accept.js';
import { generateInline } from './inline.js';
import {
  fieldsOf,
  isLiteral,
  objectLiteral,
  plainObjectTest,
  readFields,
  type Field,
} from './object-source.js';
import { Program } from './program.js';
import { isInlinable } from './purity.js';

/** Input of an unusual shape goes to `unusual` before any field has run, so that no custom code runs twice. */
function generateSchema(node: Node, unusual: Runner): Runner {
  const program = new Program();
  const options: SchemaOptions = node.options;
  const fields = fieldsOf(node, program, 'v');
  const chained = (options.chainedValidators ?? []).map((validator) => nodeOf(validator, 'compile'));
  const join = fieldJoiner(new Map(fields.map((field) => [field.name, field.node])), options, chained);
  const settle = settler(node.blueprint, options, 'ifInvalid');
  const finish = (outcomes: unknown[], data: Record<string, unknown>, run: Run): unknown =>
    after(join(outcomes, data, run), settle);

  const check = ({ node: field, value }: Field): string => {
    const compiled = compileNode(field);
    const missing = (run: Run): unknown => readField(compiled, undefined, run, options);
    return `if (!(${acceptTest(field, value, program) ?? false})) {
      if (${value} === undefined) sent--;
      ${value} = ${value} === undefined ? ${program.ref(missing)}(run) : ${program.ref(compiled.forward)}(${value}, run);
      if (${value} === undefined || ${value} instanceof ${program.ref(Halt)}) isDone = false;
    }`;
  };

  const body = `
    if (!(${plainObjectTest('x')})) return ${program.ref(unusual)}(x, run);
    run = ${program.ref(scoped)}(run, ${program.ref(options)});
    ${readFields(fields, 'x', program)}
    let count = 0, sent = ${fields.length}, isDone = ${isLiteral(node)};
    for (const key in x) count++;
    if (count > run.limits.fields) return ${program.ref(node.forward)}(x, run);
    ${fields.map(check).join('\n')}
    if (isDone && count === sent) return ${objectLiteral(fields)};
    return ${program.ref(finish)}([${fields.map(({ value }) => value)}], x, run);`;
  return program.evaluate(program.define('x, run', body));
}

/** A form is decoded, and then goes through the generated code like any object. */
function withForms(node: Node, generateFor: (node: Node, unusual: Runner) => Runner): Runner {
  const decode = formDecoder(node);
  const runner = generateFor(node, (input, run) => {
    const data = isFormData(input) && decode(input, scoped(run, node.options).limits);
    return data ? runner(data, run) : node.forward(input, run);
  });
  return runner;
}

function generate(node: Node): Runner {
  const { blueprint, options, forward } = node;
  if (blueprint.kind === 'schema') {
    if ((options as SchemaOptions).preValidators?.length) return forward;
    return withForms(node, isInlinable(node) ? generateInline : generateSchema);
  }
  if (isInlinable(node)) return generateInline(node, forward);
  const rebuilt = blueprint.withParts?.(compileNode);
  return rebuilt ? createNode(rebuilt, options).forward : forward;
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
