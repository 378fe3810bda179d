// The variables of the templates in fixtures/formtrip1.
import * as f from '../../src/index.js';
import { tag } from '../../src/widgets/index.js';

export const options = {
  widgets: { slider: (_name, value, attributes) => tag('input', { type: 'range', ...attributes, value }) },
};

const fresh = {
  model: {
    name: 'Ada & <Co>',
    zero: 0,
    born: new Date('1985-12-10'),
    news: true,
    plan: 'b',
    tags: ['a'],
    items: [{ qty: 2 }],
  },
  at: 0,
  text: '"Quoted"',
  off: false,
  labels: { name: 'Name' },
  choices: { a: 'A', b: 'B' },
};

export const situations = [
  fresh,
  {
    ...fresh,
    errors: {
      name: ['Too <short>'],
      'tags[0]': ['Unknown'],
      'items[0].qty': ['Too many'],
      __ERROR__: ['Try again'],
    },
    input: new URLSearchParams('name=A&tags=b&items[0].qty=99'),
    schema: f.schema({ name: f.string({ min: 2 }) }),
  },
];
