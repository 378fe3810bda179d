import assert from 'node:assert/strict';
import { widget } from 'formtrip/widgets';
import { install as installInEjs } from 'formtrip/widgets/ejs';
import { install as installInEta } from 'formtrip/widgets/eta';
import { install as installInNunjucks } from 'formtrip/widgets/nunjucks';
import { asParsed, times } from '../payloads.js';
import type { Task, Workload } from '../workload.js';
import { joined } from './joined.js';
import { byHand, withFactory, withWidgets, type Page, type Syntax } from './order-form.js';

const COUNTRIES = [
  'Austria',
  'Brazil',
  'Canada',
  "Côte d'Ivoire",
  'Germany',
  'India',
  'Japan',
  'Trinidad & Tobago',
];
const PLANS = ['Free', 'Team', 'Business'];
const FIELDS = ['name', 'email', 'password', 'city', 'country', 'plan', 'items[1].qty', 'note'];

const pairs = (labels: string[]): [string, string][] =>
  labels.map((label) => [label.slice(0, 3).toLowerCase(), label]);

/** Every other page has three fields in error. No value has a `"`, which the engines escape in different ways. */
const page = (n: number): Page => ({
  model: {
    token: `c2lnbmVk${n}.ZXhwaXJlcw`,
    name: n % 4 ? `Ada Lovelace ${n}` : `Conan O'Brien ${n}`,
    email: `ada${n}@example.com`,
    password: 'correct horse',
    street: `${n} St James Square`,
    city: 'London',
    country: pairs(COUNTRIES)[n % COUNTRIES.length]![0],
    plan: pairs(PLANS)[n % PLANS.length]![0],
    note: n % 3 ? `Please ring twice, flat ${n}` : 'Leave at <reception> & call',
    news: n % 3 === 0,
    items: times(5, (at) => ({ qty: n + at })),
  },
  errors: Object.fromEntries(
    times(n % 2 ? 3 : 0, (at) => [FIELDS[(n + at) % FIELDS.length], ['Please check this value']]),
  ),
  countries: pairs(COUNTRIES),
  plans: pairs(PLANS),
});

const JINJA: Syntax = {
  data: '',
  index: 'loop.index0',
  show: (code) => `{{ ${code} }}`,
  raw: (code) => `{{ ${code} }}`,
  when: (test, html) => `{% if ${test} %}${html}{% endif %}`,
  each: (item, list, html) => `{% for ${item} in ${list} %}${html}{% endfor %}`,
  set: (name, code) => `{% set ${name} = ${code} %}`,
  attribute: (name, code) => `${name}=${code}`,
};

const embedded = (data: string, rawMark: string): Syntax => ({
  data,
  index: 'i',
  show: (code) => `<%= ${code} %>`,
  raw: (code) => `<%${rawMark} ${code} %>`,
  when: (test, html) => `<% if (${test}) { %>${html}<% } %>`,
  each: (item, list, html) =>
    `<% for (let i = 0, list = ${list}; i < list.length; i++) { const ${item} = list[i]; %>${html}<% } %>`,
  set: (name, code) => `<% const ${name} = ${code}; %>`,
  attribute: (name, code) => `{ ${name}: ${code} }`,
});

type Render = (data: Page) => string;

/**
 * Compiles a template with the engine's default options, and with `install` only if it has widgets. An engine is
 * loaded only in its own processes: Nunjucks extends `String.prototype`, which slows everyone's strings.
 */
type Compile = (source: string, hasWidgets: boolean) => Promise<Render>;

const ENGINES: Record<string, [Syntax, Compile]> = {
  Nunjucks: [
    JINJA,
    async (source, hasWidgets) => {
      const { default: nunjucks } = await import('nunjucks');
      const env = new nunjucks.Environment([]);
      const template = nunjucks.compile(source, hasWidgets ? installInNunjucks(env) : env);
      return (data) => template.render(data);
    },
  ],
  EJS: [
    embedded('', '-'),
    async (source, hasWidgets) => {
      const { default: ejs } = await import('ejs');
      return (hasWidgets ? installInEjs(ejs) : ejs).compile(source);
    },
  ],
  Eta: [
    embedded('it.', '~'),
    async (source, hasWidgets) => {
      const { Eta } = await import('eta');
      const eta = hasWidgets ? installInEta(new Eta()) : new Eta();
      const template = eta.compile(source);
      return (data) => eta.render(template, data);
    },
  ],
};

const task =
  (render: Render): Task<Page> =>
  (data) =>
    joined(render(data));

const fromFactory = (data: Page): string => withFactory(widget(data.model, data.errors), data);

export const widgetWorkloads = Object.entries(ENGINES).map(([engine, [syntax, compile]]): Workload<Page> => ({
  name: `widgets in ${engine}`,
  inputs: () => asParsed(times(16, page)),
  check: (output, data) => assert.equal(output, fromFactory(data)),
  contenders: {
    'formtrip preprocessed': async () => task(await compile(withWidgets(syntax), true)),
    'by hand': async () => task(await compile(byHand(syntax), false)),
    'formtrip factory': () => task(fromFactory),
  },
  goals: [{ ours: 'formtrip preprocessed', against: ['by hand'], atLeast: 0.9 }],
}));
