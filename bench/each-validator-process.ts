// The process of one contender on single validators. It holds them all, as an application does, and answers
// each message with the calls a second of that case.
import assert from 'node:assert/strict';
import { compile } from 'formtrip/compile';
import * as z from 'zod';
import { cases, type Case } from './each-validator-cases.js';
import { times } from './payloads.js';
import { valueOf, zodValueOf } from './schemas.js';
import type { Task } from './workload.js';

const CONTENDERS: Record<string, (each: Case) => Task<unknown>> = {
  'formtrip compiled': ({ ours }) => valueOf(compile(ours)),
  'Zod compiled': ({ zods }) => zodValueOf(z.compile(zods)),
  formtrip: ({ ours }) => valueOf(ours),
  Zod: ({ zods }) => zodValueOf(zods),
};

/** Text comes out of `JSON.parse` in real use, which decides how the engine holds it. */
const asReceived = (input: unknown): unknown =>
  input instanceof Date || input instanceof File ? input : JSON.parse(JSON.stringify(input));

function measurer(each: Case): (milliseconds: number) => number {
  const task = CONTENDERS[process.argv[2]!]!(each);
  const inputs = times(64, each.input).map(asReceived);
  /** Outputs are kept, so that the engine cannot leave out the work of making them. */
  const outputs: unknown[] = [...inputs];
  return (milliseconds) => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < milliseconds; calls += 1024)
      for (let at = 0; at < 1024; at++) outputs[at % 64] = task(inputs[at % 64]);
    const rate = (calls * 1000) / (performance.now() - start);
    assert.deepEqual(outputs, each.value ? inputs.map((input) => each.value!(input as never)) : inputs);
    return rate;
  };
}

const measurers = new Map(Object.entries(cases).map(([name, each]) => [name, measurer(each)]));
for (let round = 0; round < 2; round++) for (const measure of measurers.values()) measure(30);
process.on('message', (name: string) => process.send!(measurers.get(name)!(15)));
process.send!(0);
