// Writes docs/api.d.ts: the exports of each entry point, and every declaration that they reach.
// With --check it fails if the file differs from the build, so that no change to the API goes unseen.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';

const REPORT = 'docs/api.d.ts';

const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, { types?: string }>;
};
const entryPoints = Object.entries(entries).flatMap(([path, { types }]) =>
  types ? [{ name: `formtrip${path.slice(1)}`, file: types.replace('*', 'de') }] : [],
);

const program = ts.createProgram(
  entryPoints.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, strict: true, types: ['node'] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const reached = new Set<ts.Node>();

const resolve = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const pathOf = (node: ts.Node): string => relative('.', node.getSourceFile().fileName).replaceAll('\\', '/');

const isValue = (symbol: ts.Symbol): boolean =>
  !!(resolve(symbol).flags & ts.SymbolFlags.Value) &&
  !symbol.declarations?.some(ts.isTypeOnlyExportDeclaration);

function reach(symbol: ts.Symbol): void {
  for (const declaration of resolve(symbol).declarations ?? []) {
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    const isOurs =
      pathOf(statement).startsWith('dist/') && statement.parent && ts.isSourceFile(statement.parent);
    if (isOurs && !reached.has(statement)) {
      reached.add(statement);
      reachNamesIn(statement);
    }
  }
}

function reachNamesIn(node: ts.Node): void {
  if (node.kind === ts.SyntaxKind.AnyKeyword)
    throw new Error(`A public type in ${pathOf(node)} has an any: ${node.parent.getText()}`);
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol) reach(symbol);
  node.forEachChild(reachNamesIn);
}

const modules = entryPoints.map(({ name, file }) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
  symbols.forEach(reach);
  const names = symbols.map((symbol) => (isValue(symbol) ? symbol.name : `type ${symbol.name}`));
  return `declare module '${name}' { export { ${names.sort()} }; }`;
});

const declarations = [...reached].map((node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, 'declare '),
);
const nameIn = (declaration: string): string =>
  /(?:class|const|function|interface|type) (\w+)/.exec(declaration)?.[1] ?? '';
declarations.sort((a, b) => nameIn(a).localeCompare(nameIn(b), 'en'));

const header =
  '// The public API, for review: `npm run api` writes it, and CI compares it. It is not compiled.';
const report = await format([header, ...modules, ...declarations].join('\n\n'), {
  parser: 'typescript',
  printWidth: 110,
  singleQuote: true,
});

if (!process.argv.includes('--check')) writeFileSync(REPORT, report);
else if (report !== readFileSync(REPORT, 'utf8')) {
  console.error(
    `The public API differs from ${REPORT}. If that is meant, run npm run api and commit the result.`,
  );
  process.exitCode = 1;
}
