// Both builds have one set of declarations, so that a validator or an `Invalid` of one has the type that the other
// expects. The set is in the CommonJS build, since an ES module may import from there but not the other way round.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { isInstalled } from './libraries.js';
import { entryFiles, inCommonJs } from './manifest.js';

const { dirname, join, relative } = posix;

const ownImportsOf = (text: string): ts.FileReference[] =>
  ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName.startsWith('.'));

function assertImportsInstalled(file: string, text: string): void {
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    if (fileName.startsWith('.') || isInstalled(fileName)) continue;
    throw new Error(`${file} is public, and imports ${fileName}, which is no dependency`);
  }
}

/** The texts of the entry points' declarations, and of all that those reach. */
function readReached(entries: readonly string[]): Map<string, string> {
  const texts = new Map<string, string>();
  const files = new Set(entries);
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    assertImportsInstalled(file, text);
    texts.set(file, text);
    for (const { fileName } of ownImportsOf(text))
      files.add(join(dirname(file), fileName).replace(/\.js$/, '.d.ts'));
  }
  return texts;
}

function importingFromCommonJs(file: string, text: string): string {
  const folder = dirname(file);
  // From the end, so that the positions hold.
  return ownImportsOf(text).reduceRight((changed, { fileName, pos }) => {
    const target = relative(folder, inCommonJs(join(folder, fileName)));
    return changed.slice(0, pos) + changed.slice(pos).replace(fileName, target.replace(/^(?!\.)/, './'));
  }, text);
}

export function shareDeclarations(): void {
  const entries = entryFiles('.d.ts');
  const texts = readReached(entries);
  for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' }))
    if (name.endsWith('.d.ts')) rmSync(join('dist', name));
  for (const [file, text] of texts) {
    mkdirSync(dirname(inCommonJs(file)), { recursive: true });
    writeFileSync(inCommonJs(file), text);
  }
  for (const file of entries) writeFileSync(file, importingFromCommonJs(file, texts.get(file)!));
}
