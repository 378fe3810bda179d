// A schema as people write them: trimming, a confirmation, a date, a union and checks of their own.
import assert from 'node:assert/strict';
import * as f from 'formtrip';
import { compile } from 'formtrip/compile';
import * as z from 'zod';
import { asParsed, times } from '../payloads.js';
import { valueOf, zodValueOf } from '../schemas.js';
import type { Workload } from '../workload.js';

const booking = (n: number): Record<string, unknown> => ({
  name: n % 4 ? `Customer ${n}` : ` Customer ${n} `,
  email: `customer.${n}@example.com`,
  confirm: `customer.${n}@example.com`,
  arrival: new Date(Date.UTC(2030, 0, 1 + n)).toISOString().slice(0, 10),
  payment: n % 2 ? { method: 'card', holder: `Customer ${n}` } : { method: 'invoice', reference: 1000 + n },
  guests: times(3, (at) => ({ name: `Guest ${n + at}`, age: 18 + at })),
});

const isName = (name: string): boolean => name !== 'admin';

const ours = (): f.Validator =>
  f.schema(
    {
      name: f.string({ min: 1, max: 100, strip: true }),
      email: f.email({ notEmpty: true }),
      confirm: f.string(),
      arrival: f.dateConverter({ monthStyle: 'iso', notEmpty: true }),
      payment: f.taggedUnion('method', {
        card: f.schema({ holder: f.string({ min: 1 }) }),
        invoice: f.schema({ reference: f.int({ min: 1, notEmpty: true }) }),
      }),
      guests: f.forEach(
        f.schema({
          name: f.pipe(f.string({ min: 1 }), f.check(isName, 'Please use another name')),
          age: f.int({ min: 0, notEmpty: true }),
        }),
      ),
    },
    { chainedValidators: [f.fieldsMatch('email', 'confirm')] },
  );

const zods = (): z.ZodType =>
  z
    .strictObject({
      name: z.string().trim().min(1).max(100),
      email: z.email(),
      confirm: z.string(),
      arrival: z.iso.date().transform((text) => new Date(text)),
      payment: z.discriminatedUnion('method', [
        z.strictObject({ method: z.literal('card'), holder: z.string().min(1) }),
        z.strictObject({ method: z.literal('invoice'), reference: z.int().min(1) }),
      ]),
      guests: z.array(
        z.strictObject({
          name: z.string().min(1).refine(isName, 'Please use another name'),
          age: z.int().min(0),
        }),
      ),
    })
    .refine(({ email, confirm }) => email === confirm, { path: ['confirm'] });

export const bookingWorkload: Workload<Record<string, unknown>> = {
  name: 'valid booking',
  inputs: () => asParsed(times(64, booking)),
  check: (output, input) =>
    assert.deepEqual(output, {
      ...input,
      name: String(input.name).trim(),
      arrival: new Date(String(input.arrival)),
    }),
  contenders: {
    'formtrip compiled': () => valueOf(compile(ours())),
    'Zod compiled': () => zodValueOf(z.compile(zods())),
    formtrip: () => valueOf(ours()),
    Zod: () => zodValueOf(zods()),
  },
  goals: [
    { ours: 'formtrip compiled', against: ['Zod compiled'], atLeast: 1.1 },
    { ours: 'formtrip', against: ['Zod'], atLeast: 1.1 },
  ],
};
