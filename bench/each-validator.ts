// Races each validator alone against Zod's, compiled and not.
import { fork, type ChildProcess } from 'node:child_process';
import { cases } from './each-validator-cases.js';
import { answer, ratioOf, ROUNDS } from './rounds.js';

const MODES = { compiled: ['formtrip compiled', 'Zod compiled'], 'not compiled': ['formtrip', 'Zod'] };

/**
 * The median ratio of each case. The two take turns, so that a slow spell of the machine hits both. Each round goes
 * through all the cases, so that a spell which hits only one of the two spoils few rounds of any case.
 */
async function race(contenders: readonly string[]): Promise<Map<string, number>> {
  const children: ChildProcess[] = [];
  const rates = new Map(Object.keys(cases).map((name) => [name, [[], []] as [number[], number[]]]));
  try {
    for (const contender of contenders) {
      children.push(fork(new URL('each-validator-process.ts', import.meta.url), [contender]));
      await answer(children.at(-1)!);
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, ofCase] of rates) {
        for (const [at, child] of children.entries()) {
          child.send(name);
          ofCase[at]!.push(await answer(child));
        }
      }
    }
  } finally {
    for (const child of children) child.kill();
  }
  return new Map([...rates].map(([name, ofCase]) => [name, ratioOf(...ofCase).middle]));
}

const geometricMean = (ratios: readonly number[]): number =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

export async function reportEachValidator(): Promise<void> {
  const columns: Map<string, number>[] = [];
  for (const contenders of Object.values(MODES)) columns.push(await race(contenders));
  const line = (name: string, cells: readonly string[]): void =>
    console.log(`  ${name.padEnd(24)}${cells.map((cell) => cell.padStart(14)).join('')}`);
  const ratios = (name: string, pick: (column: Map<string, number>) => number): void =>
    line(
      name,
      columns.map((column) => `${pick(column).toFixed(2)}x`),
    );

  console.log('\neach validator against Zod, goal a geometric mean of 1.1x and none under 0.6x');
  line('', Object.keys(MODES));
  for (const name of Object.keys(cases)) ratios(name, (column) => column.get(name)!);
  ratios('geometric mean', (column) => geometricMean([...column.values()]));
  ratios('lowest', (column) => Math.min(...column.values()));
}
