import { createRequire } from 'node:module';

const { exports } = createRequire(import.meta.url)('formtrip/package.json');

export const ENTRY_POINTS = Object.keys(exports)
  .filter((path) => typeof exports[path] !== 'string')
  .map((path) => `formtrip${path.slice(1).replace('*', 'de')}`);
