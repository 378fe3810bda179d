// The process of one growth case. It prints how much more time, or memory, ten times the work takes.
import { growthCases } from './growth-cases.js';
import { median } from './median.js';

const [name, what] = process.argv.slice(2);
const [small, large] = [1, 10].map(growthCases[name!]!) as [() => unknown, () => unknown];

/** An output is kept, so that the engine cannot leave out the work of making it. */
const outputs: unknown[] = [];

const heapUsed = (): number => process.memoryUsage().heapUsed;

function milliseconds(task: () => unknown): number {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < 100; calls += 5)
    for (let call = 0; call < 5; call++) outputs[0] = task();
  return (performance.now() - start) / calls;
}

/** The heap's size moves in steps of many kilobytes, and the engine allocates for itself too. */
const LEAST_BYTES = 20_000_000;

/** What one call allocates. The young generation is large enough that nothing is collected meanwhile. */
function bytes(task: () => unknown): number {
  globalThis.gc!();
  // A collection can throw optimised code away.
  milliseconds(task);
  globalThis.gc!({ type: 'minor' });
  const before = heapUsed();
  let calls = 0;
  while (heapUsed() - before < LEAST_BYTES)
    for (const end = calls * 2 + 1; calls < end; calls++) outputs[0] = task();
  return (heapUsed() - before) / calls;
}

for (let round = 0; round < 3; round++) [small, large].forEach(milliseconds);
const measure = what === 'time' ? milliseconds : bytes;
console.log(median(Array.from({ length: 9 }, () => measure(large) / measure(small))).toFixed(1));
