// npm run bench [-- WORDS]: runs the workloads whose name has those words in it. ROUNDS sets the rounds.
import { fork, type ChildProcess } from 'node:child_process';
import { cpus } from 'node:os';
import { reportGrowth } from './growth.js';
import { median } from './median.js';
import type { Workload } from './workload.js';
import { workloads } from './workloads/index.js';

const ROUNDS = Number(process.env.ROUNDS ?? 25);
const ROUND_MS = 80;

const answer = (child: ChildProcess): Promise<number> =>
  new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`${child.spawnargs.at(-1)} failed`));
    child.once('exit', died).once('message', (rate: number) => {
      child.off('exit', died);
      resolve(rate);
    });
  });

/** Contenders take turns, so that a slow spell of the machine hits them all. */
async function race({ name, contenders }: Workload<unknown>): Promise<Map<string, number[]>> {
  const children = new Map<string, ChildProcess>();
  const rates = new Map(Object.keys(contenders).map((contender) => [contender, [] as number[]]));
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
    const ratios = rates.get(ours)!.map((rate, round) => rate / rates.get(rival)![round]!);
    const [low, middle, high] = [Math.min(...ratios), median(ratios), Math.max(...ratios)].map((ratio) =>
      ratio.toFixed(2),
    );
    console.log(
      `  ${ours} / ${rival}: ${middle}x (${low} to ${high}), goal ${atLeast}x ${median(ratios) >= atLeast ? 'met' : 'MISSED'}`,
    );
  }
}

const words = process.argv.slice(2).join(' ');
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, median of ${ROUNDS} rounds`);
for (const workload of workloads.filter(({ name }) => name.includes(words)))
  report(workload, await race(workload));
if ('growth'.includes(words)) reportGrowth();
