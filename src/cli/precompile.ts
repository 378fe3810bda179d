import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin, realPath } from '../widgets/files/paths.js';
import { readTemplate } from '../widgets/files/read-template.js';
import { TemplateError } from '../widgets/preprocess/template-error.js';

export interface Job {
  readonly source: string;
  readonly out: string | undefined;
  readonly check: boolean;
  /** In lower case, with their dot. */
  readonly extensions: readonly string[];
  preprocess(text: string, filename: string): string;
}

/** The files and folders beneath a folder, relative to it. Hidden ones are left out, and a link loop is not followed. */
export function listTree(root: string): { files: string[]; folders: string[] } {
  const [files, folders]: [string[], string[]] = [[], []];
  const visit = (folder: string, above: readonly string[]): void => {
    const real = realPath(join(root, folder));
    if (above.includes(real)) return;
    folders.push(folder);
    for (const name of readdirSync(real).sort()) {
      if (name.startsWith('.')) continue;
      if (statSync(join(real, name), { throwIfNoEntry: false })?.isDirectory())
        visit(join(folder, name), [...above, real]);
      else files.push(join(folder, name));
    }
  };
  visit('', []);
  return { files, folders };
}

const holds = (path: string, bytes: Buffer): boolean =>
  !!statSync(path, { throwIfNoEntry: false })?.isFile() && readFileSync(path).equals(bytes);

/** By renaming, so that a server never reads half a file, and a hard link to a source is not written through. */
function replaceFile(path: string, bytes: Buffer): void {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, bytes, { flag: 'wx' });
  try {
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Goes on after a file that fails, so that one run names every mistake. `count` is the number of templates. */
export function precompile({ source, out, check, extensions, preprocess }: Job): {
  count: number;
  problems: string[];
} {
  const { files } = listTree(source);
  const isTemplate = (file: string): boolean =>
    extensions.some((extension) => file.toLowerCase().endsWith(extension));
  const count = files.filter(isTemplate).length;
  if (!count) return { count, problems: [`${source}: no file ends in ${extensions.join(', ')}; see --ext`] };

  const sources = new Set(files.map((file) => realPath(join(source, file))));
  const problems = new Set<string>();
  for (const file of files) {
    const from = join(source, file);
    try {
      const bytes = isTemplate(file) ? Buffer.from(preprocess(readTemplate(from), from)) : readFileSync(from);
      if (out === undefined) continue;
      const to = join(out, file);
      if (sources.has(realPath(to)) || isWithin(realPath(source), realPath(to))) {
        problems.add(`${to}: is among the sources, so it was not written`);
      } else if (holds(to, bytes)) continue;
      else if (check) problems.add(`${to}: is out of date`);
      else replaceFile(to, bytes);
    } catch (error) {
      problems.add(error instanceof TemplateError ? error.message : `${from}: ${(error as Error).message}`);
    }
  }
  return { count, problems: [...problems] };
}
