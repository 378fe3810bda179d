// The process of one growth case. It prints how much more time, or memory, ten times the work takes.
import { growthCases } from './growth-cases.js';
import { median } from './median.js';

const [name, what] = process.argv.slice(2);
const [small, large] = [1, 10].map(growthCases[name!]!) as [() => unknown, () => unknown];

function milliseconds(task: () => unknown): number {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < 100; calls += 5) for (let call = 0; call < 5; call++) task();
  return (performance.now() - start) / calls;
}

/** All that five calls allocate. The young generation is large enough that nothing is collected meanwhile. */
function bytes(task: () => unknown): number {
  globalThis.gc!();
  const before = process.memoryUsage().heapUsed;
  for (let call = 0; call < 5; call++) task();
  return process.memoryUsage().heapUsed - before;
}

for (let round = 0; round < 3; round++) [small, large].forEach(milliseconds);
const measure = what === 'time' ? milliseconds : bytes;
console.log(median(Array.from({ length: 9 }, () => measure(large) / measure(small))).toFixed(1));
