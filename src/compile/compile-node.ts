// Gives each validator a function of its own, which calls its steps directly. The engine can inline those calls,
// which it cannot in the interpreter that all validators share. Users' steps are called like any others.
import type { Node } from '../core/blueprint.js';
import { leavesEmptyToSteps, strips, trim } from '../core/emptiness.js';
import { settler, withParts } from '../core/node.js';
import { Failure } from '../core/outcome.js';
import { scoped, setsScope, type Run, type Runner } from '../core/run.js';
import { checking, ifPassed, resumeSteps } from '../core/steps.js';
import { isEmpty } from '../core/type-guards.js';
import { acceptTest } from './accept.js';
import { haltTest } from './fragments.js';
import { generateAlternatives, generatePipe, generateTuple, generateUnion } from './generate-containers.js';
import { generateGroup } from './generate-group.js';
import { generateList } from './generate-list.js';
import { Program } from './program.js';

/** A container's conversion around its compiled parts. Where nothing is generated for a shape, its own serves. */
function conversionOf({ shape, blueprint }: Node): Runner | undefined {
  const general = blueprint.convertToValue;
  if (!general || !blueprint.withParts) return general;
  switch (shape.type) {
    case 'group':
      return generateGroup(shape);
    case 'list':
      return generateList(shape, general);
    case 'tuple':
      return generateTuple(shape.parts, general);
    case 'alternatives':
      return generateAlternatives(shape.parts);
    case 'union':
      return generateUnion(shape, general);
    case 'pipe':
      return generatePipe(shape.parts);
    default:
      return general;
  }
}

/** Holds for the input in `v` that the common options answer, which is the interpreter's to do. */
function needsInterpreter(node: Node, program: Program): string {
  const { accepts, isEmpty: ownTest } = node.blueprint;
  const looksEmpty = ownTest ? `${program.ref(ownTest)}(v, run.strict)` : `${program.ref(isEmpty)}(v)`;
  if (accepts === 'text') return `typeof v !== "string" || ${ownTest ? looksEmpty : 'v === ""'}`;
  return leavesEmptyToSteps(node) ? 'v === undefined' : looksEmpty;
}

function stepsSource(node: Node, program: Program): string {
  const { blueprint, options } = node;
  const settle = settler(blueprint, options, 'ifInvalid');
  const steps = [
    { call: blueprint.validateOther, isCheck: true },
    { call: conversionOf(node), isCheck: false },
    { call: blueprint.validateValue, isCheck: true },
  ].filter(({ call }) => call);
  const runners = steps.map(({ call, isCheck }) => (isCheck ? checking(call!) : call!));

  const sources = steps.map(({ call, isCheck }, at) => {
    const resume = (outcome: unknown, input: unknown, run: Run): unknown =>
      settle(resumeSteps(runners, isCheck ? ifPassed(outcome, input) : outcome, run, at + 1));
    const halt = `outcome instanceof ${program.ref(Failure)} ? ${program.ref(settle)}(outcome) : ${program.ref(resume)}(outcome, v, run)`;
    return `
      outcome = ${program.ref(call)}(v, run);
      if (${haltTest('outcome', program)}) return ${halt};
      ${isCheck ? '' : 'v = outcome;'}`;
  });
  return `let outcome;${sources.join('')}\nreturn v;`;
}

function generateRead(node: Node): Runner {
  const program = new Program();
  const { options } = node;
  const accept = acceptTest(node, 'x', program);
  const stripsNow = strips(node, true) ? '' : ' && !run.strict';
  return program.runner(`
    ${accept ? `if (${accept}) return x;` : ''}
    ${setsScope(options) ? `run = ${program.ref(scoped)}(run, ${program.ref(options)});` : ''}
    let v = x;
    ${strips(node, false) ? `if (typeof v === "string"${stripsNow}) v = ${program.ref(trim)}(v);` : ''}
    if (${needsInterpreter(node, program)}) return ${program.ref(node.read)}(x, run);
    ${stepsSource(node, program)}`);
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
