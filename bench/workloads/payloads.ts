import assert from 'node:assert/strict';
import { parseWithZod } from '@conform-to/zod/v4';
import { Ajv, type ValidateFunction } from 'ajv';
import formats from 'ajv-formats';
import type { ArkErrors } from 'arktype';
import type { Validator } from 'formtrip';
import { compile } from 'formtrip/compile';
import * as S from 'sury';
import * as v from 'valibot';
import * as z from 'zod';
import { byHand } from '../by-hand.js';
import { asParsed, carelessOrder, flat, order, orderForm, row, times, wrongOrder } from '../payloads.js';
import {
  arkSchema,
  formtripSchema,
  jsonSchema,
  surySchema,
  valibotSchema,
  valueOf,
  zodSchema,
  zodValueOf,
  type Shape,
} from '../schemas.js';
import type { Task, Workload } from '../workload.js';

const ajvFor = (shape: Shape, allErrors: boolean): ValidateFunction =>
  formats.default(new Ajv({ allErrors })).compile(jsonSchema(shape));

const valid = (name: string, shape: Shape, inputs: () => object[]): Workload<unknown> => ({
  name,
  inputs: () => asParsed(inputs()),
  check: (output, input) => assert.deepEqual(output, input),
  contenders: {
    'formtrip compiled': () => valueOf(compile(formtripSchema(shape))),
    'Zod compiled': () => zodValueOf(z.compile(zodSchema(shape))),
    Sury: () => S.parseOrThrow(surySchema(shape)),
    ArkType: () => arkSchema(shape),
    Ajv() {
      const isValid = ajvFor(shape, false);
      return (input) => isValid(input) && input;
    },
    'by hand': () => byHand[shape] as Task<unknown>,
    formtrip: () => valueOf(formtripSchema(shape)),
    Zod: () => zodValueOf(zodSchema(shape)),
    Valibot() {
      const schema = valibotSchema(shape);
      return (input) => {
        const result = v.safeParse(schema, input);
        return result.success && result.output;
      };
    },
  },
  goals: [
    { ours: 'formtrip compiled', against: ['Zod compiled', 'Sury'], atLeast: 1.1 },
    { ours: 'formtrip', against: ['Zod', 'Valibot'], atLeast: 1.2 },
  ],
});

const messagesOf = (issues: readonly { message?: string }[] | null | undefined): unknown =>
  issues?.map((issue) => issue.message);

const issuesOf =
  (validator: Validator): Task<unknown> =>
  (input) => {
    const result = validator.validate(input);
    return !result.ok && messagesOf(result.issues);
  };

const invalid = (name: string, make: (n: number) => object): Workload<unknown> => ({
  name,
  inputs: () => asParsed(times(64, make)),
  check: (output) =>
    assert.deepEqual(
      (output as string[]).map((message) => message.length > 5),
      [true, true, true],
    ),
  contenders: {
    'formtrip compiled': () => issuesOf(compile(formtripSchema('order'))),
    formtrip: () => issuesOf(formtripSchema('order')),
    ArkType() {
      const schema = arkSchema('order');
      return (input) => messagesOf([...(schema(input) as ArkErrors)]);
    },
    Valibot() {
      const schema = valibotSchema('order');
      return (input) => messagesOf(v.safeParse(schema, input).issues);
    },
    Zod() {
      const schema = z.compile(zodSchema('order'));
      return (input) => messagesOf(schema.safeParse(input).error?.issues);
    },
    Ajv() {
      const isValid = ajvFor('order', true);
      return (input) => !isValid(input) && messagesOf(isValid.errors);
    },
  },
  goals: [{ ours: 'formtrip compiled', against: ['Ajv'], atLeast: 1 }],
});

const form: Workload<URLSearchParams> = {
  name: 'order from URLSearchParams',
  inputs: () => times(64, orderForm),
  check: (output, input) => assert.deepEqual(output, order(Number(input.get('id')) - 1)),
  contenders: {
    'formtrip compiled': () => valueOf(compile(formtripSchema('order', false))),
    formtrip: () => valueOf(formtripSchema('order', false)),
    'Conform with Zod'() {
      const schema = zodSchema('order', z.boolean().default(false));
      return (input) => {
        const submission = parseWithZod(input, { schema });
        return submission.status === 'success' && submission.value;
      };
    },
  },
  goals: ['formtrip compiled', 'formtrip'].map((ours) => ({
    ours,
    against: ['Conform with Zod'],
    atLeast: 8,
  })),
};

export const payloadWorkloads = [
  valid('valid order', 'order', () => times(64, order)),
  valid('valid flat object', 'flat', () => times(64, flat)),
  valid('valid 1,000 rows', 'rows', () => times(4, (n) => times(1000, (at) => row(n + at)))),
  invalid('order with 3 errors', wrongOrder),
  invalid('order with 3 errors, one of them a blank', carelessOrder),
  form,
];
