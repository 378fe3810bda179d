// npm run bench [-- WORDS]: runs the workloads whose name has those words in it.
// With --short it makes fewer rounds, of only the contenders that a ratio is taken against. ROUNDS sets the rounds.
import { fork, type ChildProcess } from 'node:child_process';
import { cpus } from 'node:os';
import { reportEachValidator } from './each-validator.js';
import { reportGrowth } from './growth.js';
import { median } from './median.js';
import { reportMemory } from './memory.js';
import { answer, IS_SHORT, ratioOf, ROUNDS } from './rounds.js';
import type { Workload } from './workload.js';
import { workloads } from './workloads/index.js';

const ROUND_MS = 80;

/** Contenders take turns, so that a slow spell of the machine hits them all. */
async function race({ name, contenders, goals }: Workload<unknown>): Promise<Map<string, number[]>> {
  const children = new Map<string, ChildProcess>();
  const compared = goals.flatMap(({ ours, against }) => [ours, ...against]);
  const running = Object.keys(contenders).filter((contender) => !IS_SHORT || compared.includes(contender));
  const rates = new Map(running.map((contender) => [contender, [] as number[]]));
  try {
    for (const contender of rates.keys()) {
      children.set(contender, fork(new URL('contender.ts', import.meta.url), [name, contender]));
      await answer(children.get(contender)!);
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const [contender, child] of children) {
        child.send(ROUND_MS);
        rates.get(contender)!.push(await answer(child));
      }
    }
  } finally {
    for (const child of children.values()) child.kill();
  }
  return rates;
}

function report({ name, goals }: Workload<unknown>, rates: Map<string, number[]>): void {
  const typical = (contender: string): number => median(rates.get(contender)!);
  console.log(`\n${name}`);
  for (const contender of rates.keys()) {
    console.log(
      `  ${contender.padEnd(24)}${typical(contender).toLocaleString('en', { maximumSignificantDigits: 3 }).padStart(12)} a second`,
    );
  }
  for (const { ours, against, atLeast } of goals) {
    const rival = against.reduce((a, b) => (typical(a) > typical(b) ? a : b));
    const { low, middle, high } = ratioOf(rates.get(ours)!, rates.get(rival)!);
    const range = `${low.toFixed(2)} to ${high.toFixed(2)}`;
    console.log(
      `  ${ours} / ${rival}: ${middle.toFixed(2)}x (${range}), goal ${atLeast}x ${middle >= atLeast ? 'met' : 'MISSED'}`,
    );
  }
}

const words = process.argv
  .slice(2)
  .filter((word) => word !== '--short')
  .join(' ');
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, median of ${ROUNDS} rounds`);
for (const workload of workloads.filter(({ name }) => name.includes(words)))
  report(workload, await race(workload));
if ('each validator'.includes(words)) await reportEachValidator();
if ('growth'.includes(words)) reportGrowth();
if ('memory'.includes(words)) await reportMemory();
