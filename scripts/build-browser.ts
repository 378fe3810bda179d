// Builds the scripts for pages that have no bundler. Each defines the global `formtrip`.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { minify } from 'terser';
import ts from 'typescript';

/** Exports that a page has no use for. */
const NOT_FOR_PAGES = ['toJsonSchema', 'withJsonSchema', 'constraints', 'Markup'];

/** These are only in formtrip.all.min.js, which keeps formtrip.min.js within its size. */
const RARE = [
  'byteString',
  'cidr',
  'confirmType',
  'creditCardExpires',
  'creditCardSecurityCode',
  'creditCardValidator',
  'dictConverter',
  'fromStandard',
  'indexListConverter',
  'ipAddress',
  'lazy',
  'macAddress',
  'negotiateLocale',
  'record',
  'set',
  'stripField',
  'tuple',
  'wrapper',
];

/** Members of internal objects only, which no bundled code may name in a string. */
const INTERNAL =
  /^(blueprint|faults|handlesEmpty|missingIsEmpty|textual|trims|andThen|probing|withParts|optionNames|outputSchema|forward|child|members|guide|recursion|sync)$/;

/** Leaves out the checks on validators' options. Those on the arguments of `enhance` stay. */
const withoutOptionChecks: Plugin = {
  name: 'without-option-checks',
  setup(bundler) {
    bundler.onResolve({ filter: /core\/options\.js$/ }, ({ resolveDir }) =>
      resolveDir.endsWith('browser') ? undefined : { path: 'options.js', namespace: 'lean' },
    );
    bundler.onLoad({ filter: /./, namespace: 'lean' }, () => ({
      contents: 'export function assertOption() {} export function assertKnownOptions() {}',
    }));
  },
};

/** Leaves out the members of blueprints that only `toJsonSchema`, `constraints` and the option checks read. */
const withoutDescriptions: Plugin = {
  name: 'without-descriptions',
  setup(bundler) {
    bundler.onLoad({ filter: /dist.(validators|schema).[\w-]+\.js$/ }, ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      const visit = (node: ts.Node): void => {
        if (
          !ts.isPropertyAssignment(node) ||
          !/^(jsonSchema|outputSchema|constraints|optionNames)$/.test(node.name.getText())
        ) {
          node.getChildren().toReversed().forEach(visit);
        } else contents = contents.slice(0, node.pos) + contents.slice(node.end).replace(/^,/, '');
      };
      visit(ts.createSourceFile(path, contents, ts.ScriptTarget.Latest, true));
      return { contents };
    });
  },
};

async function buildScript(file: string, exported: string[], leftOut: string[]): Promise<void> {
  const names = [...exported, 'enhance', 'createLocale', 'negotiateLocale'].filter(
    (name) => ![...NOT_FOR_PAGES, ...leftOut].includes(name),
  );
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { ${exported} } from './index.js';
        import { enhance } from './browser/index.js';
        import { createLocale, negotiateLocale } from './i18n/index.js';
        globalThis.formtrip = { ${names}, locales: {} };
        for (const name of ${JSON.stringify(leftOut)})
          formtrip[name] = () => { throw new Error(name + ' needs formtrip.all.min.js'); };`,
      resolveDir: 'dist',
      sourcefile: 'global.js',
    },
    outfile: `dist/${file}`,
    bundle: true,
    minify: true,
    mangleProps: INTERNAL,
    sourcemap: 'external',
    format: 'iife',
    target: 'es2022',
    write: false,
    conditions: leftOut.length ? [] : ['development'],
    plugins: leftOut.length ? [withoutOptionChecks, withoutDescriptions] : [],
  });
  const [map, script] = outputFiles.map(({ text }) => text);
  const smaller = await minify(script!, {
    ecma: 2020,
    compress: { passes: 2 },
    format: { ascii_only: true },
    sourceMap: { content: map, url: `${file}.map`, includeSources: true },
  });
  writeFileSync(`dist/${file}`, smaller.code!);
  writeFileSync(`dist/${file}.map`, smaller.map as string);
}

export async function buildBrowser(): Promise<void> {
  const exported = Object.keys(await import(pathToFileURL('dist/index.js').href));
  await buildScript('formtrip.min.js', exported, RARE);
  await buildScript('formtrip.all.min.js', exported, []);
}
