// Generates one function for a whole pure tree of schemas and lists. Where the input is unusual, that part
// of it or all of it goes to the plain validator, which is safe at any point since nothing here has effects.
import type { Node, Runner } from '../core/definition.js';
import { scoped } from '../core/node.js';
import { Failure } from '../core/outcome.js';
import type { ForEachOptions } from '../schema/for-each.js';
import type { SchemaOptions } from '../schema/schema-types.js';
import { acceptTest } from './accept.js';
import { fieldsOf, objectLiteral, plainObjectTest, readFields, type Field } from './object-source.js';
import { Program } from './program.js';
import { isContainer, mayStayOut } from './purity.js';
import { siteCall, type Site, type Step } from './site.js';

/** Where in the generated function a value is. */
interface Spot {
  /** The variable that holds the input, and then the value. */
  readonly value: string;
  /** The variable of the run there. */
  readonly run: string;
  readonly path: readonly Step[];
}

function merge(known: Failure | undefined, more: Failure): Failure {
  if (!known) return more;
  for (let at = 0; at < more.faults.length; at++) known.faults.push(more.faults[at]!);
  return known;
}

class Inliner {
  readonly program = new Program();
  /** The statement that hands all of the input to the plain validator. */
  readonly #startOver: string;

  constructor(root: Node) {
    this.#startOver = `return ${this.program.ref(root.forward)}(x, run);`;
  }

  /** Source that turns a container's input into its value, or runs `otherwise` if its shape is unusual. */
  container(node: Node, spot: Spot, otherwise: string): string {
    const { program } = this;
    const { strict, limits } = node.options;
    const run = `${spot.value}_run`;
    const enter = `${program.ref(scoped)}(${spot.run}, ${program.ref(node.options)})`;
    const scope = limits
      ? enter
      : strict === undefined
        ? spot.run
        : `${spot.run}.strict === ${program.literal(strict)} ? ${spot.run} : ${enter}`;
    const inner = { ...spot, run };
    return `${spot.value}_done: {
      const ${run} = ${scope};
      ${node.blueprint.kind === 'schema' ? this.#object(node, inner) : this.#list(node, inner)}
      ${otherwise}
    }`;
  }

  #part(site: Site, { value, run }: Omit<Spot, 'path'>, first = ''): string {
    const { program } = this;
    const otherwise = `${first}
      if ((${value} = ${siteCall(site, value, run, program)}) instanceof ${program.ref(Failure)}) {
        failure = ${program.ref(merge)}(failure, ${value});
        if (failure.faults.length > ${run}.limits.issues) ${this.#startOver}
      }`;
    if (isContainer(site.node)) return this.container(site.node, { value, run, path: site.path }, otherwise);
    const accept = acceptTest(site.node, value, program);
    return accept ? `if (!(${accept})) {${otherwise}\n}` : otherwise;
  }

  #object(node: Node, { value, run, path }: Spot): string {
    const options: SchemaOptions = node.options;
    const fields = fieldsOf(node, this.program, `${value}_`);
    const count = `${value}_count`;
    const ignoresExtras = options.allowExtraFields && options.filterExtraFields;
    const sent = ['0', ...fields.map((field) => `(${field.value} === undefined ? 0 : 1)`)].join(' + ');
    const hasNoExtras = ignoresExtras ? 'true' : `(${count} === ${fields.length} || ${count} === ${sent})`;
    const check = (field: Field): string =>
      this.#part(
        { node: field.node, parent: node, path: [...path, field.name] },
        { value: field.value, run },
        // With as many keys as fields and one field missing, some key is unknown.
        ignoresExtras
          ? ''
          : `if (${field.value} === undefined && ${count} === ${fields.length}) ${this.#startOver}`,
      );
    const optionalAt = fields.findIndex((field) => mayStayOut(field.node, options));
    const rest = optionalAt < 0 ? [] : fields.slice(optionalAt);
    return `if (${plainObjectTest(value)}) {
      ${readFields(fields, value, this.program)}
      let ${count} = 0;
      for (const key in ${value}) ${count}++;
      if (${hasNoExtras} && ${count} <= ${run}.limits.fields) {
        ${fields.map(check).join('\n')}
        if (failure === undefined) {
          ${value} = ${objectLiteral(fields.slice(0, fields.length - rest.length))};
          ${rest.map((field) => `if (${field.value} !== undefined) ${value}[${field.key}] = ${field.value};`).join('\n')}
        }
        break ${value}_done;
      }
    }`;
  }

  #list(node: Node, { value, run, path }: Spot): string {
    const { min = 0, max = Infinity }: ForEachOptions = node.options;
    const [at, item, values] = ['at', 'item', 'values'].map((name) => `${value}_${name}`) as [
      string,
      string,
      string,
    ];
    const site = { node: node.blueprint.parts!()[0]!, parent: node, path: [...path, { list: value, at }] };
    const bounds = `${value}.length >= ${this.program.literal(Math.max(min, 1))} && ${value}.length <= ${this.program.literal(max)}`;
    return `if (Array.isArray(${value}) && ${bounds} && (${value}.length <= ${run}.limits.fields || !${value}.includes(undefined))) {
      const ${values} = new Array(${value}.length);
      for (let ${at} = 0; ${at} < ${values}.length; ${at}++) {
        let ${item} = ${value}[${at}];
        ${this.#part(site, { value: item, run })}
        ${values}[${at}] = ${item};
      }
      ${value} = ${values};
      break ${value}_done;
    }`;
  }
}

/** `unusual` gets the input if its outermost shape is unusual. */
export function generateInline(root: Node, unusual: Runner): Runner {
  const inliner = new Inliner(root);
  const { program } = inliner;
  const body = `
    let top = x, failure;
    ${inliner.container(root, { value: 'top', run: 'run', path: [] }, `return ${program.ref(unusual)}(x, run);`)}
    return failure === undefined ? top : failure;`;
  return program.evaluate(program.define('x, run', body));
}
