// Gives each validator a function of its own.
import type { Node } from '../core/blueprint.js';
import { settler, withParts } from '../core/node.js';
import { scoped, setsScope, type Runner } from '../core/run.js';
import { acceptTest } from './accept.js';
import { asFunction } from './frame.js';
import { generateGroup } from './generate-group.js';
import { stepsSource } from './generate-steps.js';
import { Program } from './program.js';
import { conversionSource } from './read-part.js';

function conversionOf(node: Node): Runner | undefined {
  const { shape, blueprint } = node;
  const general = blueprint.convertToValue;
  if (!general || !blueprint.withParts) return general;
  if (shape.type === 'group') return generateGroup(shape);
  const source = conversionSource(node);
  return source ? asFunction(source, shape.parts!, general) : general;
}

function generateRead(node: Node): Runner {
  const program = new Program();
  const { blueprint, options } = node;
  const accept = acceptTest(node, 'x', program);
  const settle = program.ref(settler(blueprint, options, 'ifInvalid'));
  const exits = {
    x: 'x',
    unusual: `return ${program.ref(node.read)}(x, run);`,
    halted: (outcome: string) => `return ${settle}(${outcome});`,
    done: (value: string) => `return ${value};`,
  };
  return program.runner(`
    ${accept ? `if (${accept}) return x;` : ''}
    ${setsScope(options) ? `run = ${program.ref(scoped)}(run, ${program.ref(options)});` : ''}
    ${stepsSource(node, conversionOf(node))(exits, program)}`);
}

const compiledNodes = /* @__PURE__ */ new WeakMap<Node, Node>();

/** The same node, with a faster way from input to value. */
export function compileNode(node: Node): Node {
  let compiled = compiledNodes.get(node);
  if (!compiled) {
    const around = withParts(node, compileNode);
    compiled = { ...around, read: generateRead(around) };
    compiledNodes.set(node, compiled).set(compiled, compiled);
  }
  return compiled;
}
