// The process of one contender. It checks its results, then answers each message with calls a second.
import { Bench } from 'tinybench';
import { workloads } from './workloads/index.js';

const [workloadName, contenderName] = process.argv.slice(2);
const workload = workloads.find(({ name }) => name === workloadName)!;
const task = await workload.contenders[contenderName!]!();
const inputs = workload.inputs();

/** Outputs are kept, so that the engine cannot leave out the work of making them. */
const outputs: unknown[] = [];
const isAsync = task(inputs[0]) instanceof Promise;

function runAll(): void {
  for (let at = 0; at < inputs.length; at++) outputs[at] = task(inputs[at]);
}

async function runAllAsync(): Promise<void> {
  for (let at = 0; at < inputs.length; at++) outputs[at] = await task(inputs[at]);
}

async function measure(time: number): Promise<number> {
  const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
  const [measured] = await bench.add('all inputs', isAsync ? runAllAsync : runAll, { async: isAsync }).run();
  inputs.forEach((input, at) => workload.check(outputs[at], input));
  const result = measured!.result;
  if (result.state !== 'completed') throw new Error(`${contenderName} did not complete`);
  return (inputs.length * 1000) / result.latency.mean;
}

process.on('message', (time: number) => void measure(time).then((rate) => process.send!(rate)));
process.send!(await measure(500));
