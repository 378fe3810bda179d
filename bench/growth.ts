import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { growthCases } from './growth-cases.js';

const MOST = 12;
const FLAGS = { time: [], memory: ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'] };

export function reportGrowth(): void {
  console.log(`\ngrowth at ten times the size, goal at most ${MOST}x`);
  const script = fileURLToPath(new URL('growth-process.ts', import.meta.url));
  for (const name of Object.keys(growthCases)) {
    const figures = Object.entries(FLAGS).map(([what, flags]) => {
      const ratio = Number(
        execFileSync(process.execPath, [...process.execArgv, ...flags, script, name, what], {
          encoding: 'utf8',
        }),
      );
      return `${what} ${ratio.toFixed(1)}x${ratio <= MOST ? '' : ' MISSED'}`;
    });
    console.log(`  ${name.padEnd(28)}${figures.join(', ')}`);
  }
}
