import { watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { listTree, type Job } from './precompile.js';

/** An editor's save is several events. */
const SETTLE_MS = 50;

/**
 * Runs now, and after each change. Each folder has its own watcher, made afresh on each run: on Linux, Node's
 * recursive one loses a file that an editor saves by renaming.
 */
export function watchFolders({ source }: Job, run: () => boolean): void {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(refresh, SETTLE_MS);
  }

  function refresh(): void {
    try {
      const next = listTree(source).folders.map((folder) =>
        watch(join(source, folder), schedule).on('error', schedule),
      );
      for (const watcher of watchers) watcher.close();
      watchers = next;
      process.exitCode = run() ? 0 : 1;
    } catch (error) {
      console.error(`formtrip: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }

  refresh();
}
