// The form that is walked at random. The browser loads this too.
import * as f from '../../src/index.js';

export const application = f.schema({
  name: f.string({ min: 1 }),
  height: f.number({ localized: true }),
  news: f.bool({ ifMissing: true }),
  topics: f.forEach(f.oneOf(['art', 'law', 'sea'])),
  story: f.string({ control: 'textarea' }),
  born: f.dateParts({ notEmpty: true }),
  jobs: f.forEach(f.schema({ at: f.string({ min: 1 }), isPaid: f.bool() }), { max: 3 }),
  referee: f.optional(f.email({ notEmpty: true })),
  pay: f.taggedUnion('method', { bank: f.schema({ iban: f.string({ min: 5 }) }), cash: f.schema({}) }),
  scan: f.file(),
  terms: f.accepted(),
});

export const steps = [
  { title: 'You', fields: ['name', 'height', 'news', 'topics', 'story'] },
  { title: 'Past', fields: ['born', 'jobs'] },
  { title: 'Referee', fields: ['referee'], when: ({ jobs, news }) => news && jobs.length > 0 },
  { title: 'Payment', fields: ['pay', 'scan'] },
];
