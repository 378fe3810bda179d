import assert from 'node:assert/strict';

/** V8 puts off joining a string until it is read, and the joining is part of the work. */
export function joined(output: string): string {
  assert(output.charCodeAt(output.length >> 1));
  return output;
}
