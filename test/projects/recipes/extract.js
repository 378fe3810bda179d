// Writes each sample whose first line names a file to that file. recipes.md is a link to the manual's page.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const NAMED_SAMPLE = /^```\w+\n((?:\/\/|<!--|<%#) (\S+\.\w+)(?: -->| %>)?\n.*?)^```$/gms;

for (const [, code, file] of readFileSync('recipes.md', 'utf8').matchAll(NAMED_SAMPLE)) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
}
