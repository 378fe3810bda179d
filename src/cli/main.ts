#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { HELP, readCommand, UsageError } from './command-line.js';
import { precompile, type Job } from './precompile.js';
import { watchFolders } from './watch.js';

/** Gives whether all went well. */
function runOnce(job: Job): boolean {
  const { count, problems } = precompile(job);
  for (const problem of problems) console.error(problem);
  const templates = `${count} ${count === 1 ? 'template' : 'templates'}`;
  if (problems.length) console.error(`${problems.length} ${problems.length === 1 ? 'error' : 'errors'}`);
  else console.log(job.check ? `Checked ${templates}` : `Precompiled ${templates} into ${job.out}`);
  return !problems.length;
}

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

try {
  const command = await readCommand(process.argv.slice(2));
  if (command === 'help') console.log(HELP);
  else if (command === 'version') console.log(version());
  else if (!command.watch) process.exitCode = runOnce(command) ? 0 : 1;
  else {
    watchFolders(command, () => runOnce(command));
    console.log(`Watching ${command.source}`);
  }
} catch (error) {
  const isUsage = error instanceof UsageError;
  console.error(
    `formtrip: ${(error as Error).message}${isUsage ? '\nRun "formtrip --help" for the options.' : ''}`,
  );
  process.exitCode = isUsage ? 2 : 1;
}
