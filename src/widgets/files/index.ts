import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { assertOption } from '../../core/option-checks.js';
import type { TemplateLoader } from '../preprocess/options.js';
import { isWithin, realPath } from './paths.js';
import { readTemplate } from './read-template.js';

/**
 * Reads the files of `inline` tags from these folders, the first that has one. A name that starts with `./` or
 * `../` is relative to its template, where that has a file name. No name or link may lead out of the folders.
 * @example install(env, { inline: inlineFrom('views') })
 */
export function inlineFrom(...folders: string[]): TemplateLoader {
  assertOption(folders.length, 'inlineFrom', 'give at least one folder');
  return (name, from) => {
    const roots = folders.map(realPath);
    const bases = from && /^\.\.?[/\\]/.test(name) ? [dirname(from)] : roots;
    const allowed = bases
      .map((base) => realPath(resolve(base, name)))
      .filter((path) => roots.some((root) => isWithin(root, path)));
    assertOption(allowed.length, 'inline', `"${name}" is outside ${folders.join(', ')}`);
    const filename = allowed.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
    assertOption(filename, 'inline', `"${name}" was not found in ${folders.join(', ')}`);
    return { filename, source: readTemplate(filename) };
  };
}
