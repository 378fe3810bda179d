// What the races share: how many rounds there are, and how their rates become one ratio.
import type { ChildProcess } from 'node:child_process';
import { median } from './median.js';

export const IS_SHORT = process.argv.includes('--short');

export const ROUNDS = Number(process.env.ROUNDS ?? (IS_SHORT ? 9 : 25));

/** The next rate that a contender's process sends. */
export const answer = (child: ChildProcess): Promise<number> =>
  new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`${child.spawnargs.at(-1)} failed`));
    child.once('exit', died).once('message', (rate: number) => {
      child.off('exit', died);
      resolve(rate);
    });
  });

export function ratioOf(
  ours: readonly number[],
  theirs: readonly number[],
): { low: number; middle: number; high: number } {
  const ratios = ours.map((rate, round) => rate / theirs[round]!);
  return { low: Math.min(...ratios), middle: median(ratios), high: Math.max(...ratios) };
}
