import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { isRecord } from '../core/type-guards.js';
import { getOwn } from '../core/own-properties.js';
import * as ejs from '../widgets/dialects/ejs.js';
import * as eta from '../widgets/dialects/eta.js';
import * as handlebars from '../widgets/dialects/handlebars.js';
import * as liquidjs from '../widgets/dialects/liquidjs.js';
import * as nunjucks from '../widgets/dialects/nunjucks.js';
import { inlineFrom } from '../widgets/files/index.js';
import { isWithin, realPath } from '../widgets/files/paths.js';
import type { PreprocessOptions } from '../widgets/preprocess/options.js';
import type { Job } from './precompile.js';

const ENGINES = {
  nunjucks: { preprocess: nunjucks.preprocess, extensions: 'njk,nunjucks,nunj,nj,jinja,j2' },
  ejs: { preprocess: ejs.preprocess, extensions: 'ejs' },
  eta: { preprocess: eta.preprocess, extensions: 'eta' },
  handlebars: { preprocess: handlebars.preprocess, extensions: 'hbs,handlebars' },
  liquidjs: { preprocess: liquidjs.preprocess, extensions: 'liquid' },
};

const ENGINE_NAMES = Object.keys(ENGINES).join(', ');

export const HELP = `Usage: formtrip precompile --engine <name> <folder> --out <folder> [options]

Turns the widget calls in a folder's templates into HTML and the engine's own tags,
and puts the files of inline tags in their place. Other files are copied as they are.
The engine that renders the result still needs install(), for the helpers.

Options:
  -e, --engine <name>   ${ENGINE_NAMES}
  -o, --out <folder>    where to write; never the source folder
      --check           write nothing: report mistakes and, with --out, files that are out of date
  -w, --watch           run again whenever a file changes
      --whitespace      remove white space that does not change the rendered text
      --ext <list>      the templates' extensions, as in njk,txt (default: the engine's, html and htm)
  -c, --config <file>   a module whose default export holds the options of preprocess()
  -h, --help            show this help
  -v, --version         show the version

Example:
  formtrip precompile --engine nunjucks views --out build/views

Exit status: 0 if all went well, 1 for an error in a file, 2 for a wrong command line.`;

const FLAGS = {
  engine: { type: 'string', short: 'e' },
  out: { type: 'string', short: 'o' },
  check: { type: 'boolean' },
  watch: { type: 'boolean', short: 'w' },
  whitespace: { type: 'boolean' },
  ext: { type: 'string' },
  config: { type: 'string', short: 'c' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export class UsageError extends Error {}

function need(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new UsageError(problem);
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split('. ')[0]);
  }
}

async function readConfig(file: string): Promise<PreprocessOptions> {
  need(statSync(file, { throwIfNoEntry: false })?.isFile(), `--config: ${file} is not a file`);
  const { default: options } = (await import(pathToFileURL(resolve(file)).href)) as { default?: unknown };
  need(isRecord(options), `--config: ${file} must have an object of options as its default export`);
  return options;
}

export async function readCommand(args: string[]): Promise<'help' | 'version' | (Job & { watch: boolean })> {
  const { values, positionals } = parse(args);
  const [command, source, extra] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  need(command === 'precompile', command ? `unknown command "${command}"` : 'give a command: precompile');
  const engine = getOwn(ENGINES, values.engine ?? '');
  need(engine, `--engine must be one of ${ENGINE_NAMES}`);
  need(source && !extra, 'give one folder of templates');
  need(statSync(source, { throwIfNoEntry: false })?.isDirectory(), `${source} is not a folder`);
  const { out, check = false, watch = false } = values;
  need(out || check, 'give --out, or --check to write nothing');
  need(
    !out || !isWithin(realPath(source), realPath(out)),
    `--out must be outside ${source}, to keep the sources safe`,
  );

  const options = {
    inline: inlineFrom(source),
    ...(values.config !== undefined && (await readConfig(values.config))),
    ...(values.whitespace && { whitespace: true }),
  };
  // Wrong options throw here, once, and not for each file.
  engine.preprocess('', options);
  return {
    source,
    out: out || undefined,
    check,
    watch,
    extensions: (values.ext ?? `${engine.extensions},html,htm`)
      .split(',')
      .map((extension) => extension.trim().replace(/^\.?/, '.').toLowerCase()),
    preprocess: (text, filename) => engine.preprocess(text, { ...options, filename }),
  };
}
