// The five real engines behind one interface, and one way to write a widget call in the syntax of each.
import ejs from 'ejs';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import * as forEjs from '../../src/widgets/dialects/ejs.js';
import * as forEta from '../../src/widgets/dialects/eta.js';
import * as forHandlebars from '../../src/widgets/dialects/handlebars.js';
import * as forLiquid from '../../src/widgets/dialects/liquidjs.js';
import * as forNunjucks from '../../src/widgets/dialects/nunjucks.js';

const quoted = (text) => `"${text.replace(/["\\]/g, '\\$&')}"`;
const inJavaScript = (text) => quoted(text).replaceAll('\n', '\\n').replaceAll('\r', '\\r');
const pairs = (attributes, separator) => attributes.map(([name, code]) => `${name}${separator}${code}`);
const list = (...items) => items.flat().filter((item) => item !== undefined);

/** In a call, `text`, `format` and each attribute's value are code. */
const method = (root, { path, format, widget, text }, attributes) =>
  `${root}${path && `.${path}`}${format ? `.format(${format})` : ''}.${widget}(${list(text, attributes).join(', ')})`;

const objectOf = ({ attributes }) =>
  attributes.length ? `{ ${attributes.map(([name, code]) => `'${name}': ${code}`).join(', ')} }` : [];

export const engines = [
  {
    name: 'nunjucks',
    dialect: forNunjucks,
    quoted,
    variable: (name) => name,
    write: (call) => `{{ ${method('model', call, pairs(call.attributes, '='))} }}`,
    create(options, escapes = true, config = {}) {
      const env = new nunjucks.Environment([], { autoescape: escapes, throwOnUndefined: true, ...config });
      forNunjucks.install(env, options);
      return (source) => {
        const template = nunjucks.compile(source, env);
        return (data) => template.render(data);
      };
    },
  },
  {
    name: 'ejs',
    dialect: forEjs,
    quoted: (text) => inJavaScript(text).replaceAll('%', '\\x25'),
    variable: (name) => name,
    write: (call) => `<%= ${method('model', call, objectOf(call))} %>`,
    create:
      (options, escapes = true, config = {}) =>
      (source) =>
        forEjs.install(ejs, options).compile(source, { ...(!escapes && { escape: String }), ...config }),
  },
  {
    name: 'eta',
    dialect: forEta,
    quoted: inJavaScript,
    variable: (name) => `it.${name}`,
    write: (call) => `<%= ${method('it.model', call, objectOf(call))} %>`,
    create(options, escapes = true, config = {}) {
      const eta = forEta.install(new Eta({ autoEscape: escapes, ...config }), options);
      return (source) => {
        const template = eta.compile(source);
        return (data) => eta.render(template, data);
      };
    },
  },
  {
    name: 'handlebars',
    dialect: forHandlebars,
    quoted: (text) => `"${text.replaceAll('"', '\\"')}"`,
    variable: (name) => name,
    write: ({ widget, path, text, format, attributes }) =>
      `{{${list(widget, `model${path && `.${path}`}`, text, format && `format=${format}`, pairs(attributes, '=')).join(' ')}}}`,
    create(options, escapes = true, config = {}) {
      const handlebars = forHandlebars.install(Handlebars.create(), options);
      return (source) => handlebars.compile(source, { noEscape: !escapes, strict: true, ...config });
    },
  },
  {
    name: 'liquidjs',
    dialect: forLiquid,
    quoted,
    variable: (name) => name,
    write({ widget, path, text, format, attributes }) {
      const args = list(text, pairs(attributes, ': ')).join(', ');
      return `{{ model${path && `.${path}`}${format ? ` | format: ${format}` : ''} | ${widget}${args && `: ${args}`} }}`;
    },
    create(options, escapes = true, config = {}) {
      const strict = { strictVariables: true, strictFilters: true };
      const liquid = new Liquid({ ...strict, ...(escapes && { outputEscape: 'escape' }), ...config });
      forLiquid.install(liquid, options);
      return (source) => {
        const template = liquid.parse(source);
        return (data) => liquid.renderSync(template, data);
      };
    },
  },
];

export const engineNamed = (name) => engines.find((engine) => engine.name === name);

/**
 * Writes `[path, widget, { text, format, ...attributes }]` for an engine. Arguments are literals where they can be,
 * unless `asVariables`; the others are added to `data`.
 */
export function writeCall(
  engine,
  [path, widget, { text, format, ...attributes } = {}],
  data = {},
  asVariables = false,
) {
  const code = (value) => {
    if (value === undefined) return undefined;
    if (!asVariables && typeof value === 'string') return engine.quoted(value);
    if (!asVariables && /^(number|boolean)$/.test(typeof value)) return String(value);
    const name = `v${Object.keys(data).length}`;
    data[name] = value;
    return engine.variable(name);
  };
  const named = Object.entries(attributes).map(([name, value]) => [name, code(value)]);
  return engine.write({ path, widget, text: code(text), format: code(format), attributes: named });
}

/** The same call on a runtime factory. */
export function callFactory(factory, [path, widget, { text, format, ...attributes } = {}]) {
  const field = (path.match(/\w+/g) ?? []).reduce((parent, key) => parent[key], factory);
  const target = format ? field.format(format) : field;
  return (text === undefined ? target[widget](attributes) : target[widget](text, attributes)).html;
}
