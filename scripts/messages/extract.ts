// Finds the messages in the source: the texts of each `messages:` property and each `…Messages` constant.
import { readdirSync } from 'node:fs';
import ts from 'typescript';

export interface Extracted {
  readonly text: string;
  readonly plural: string | undefined;
  readonly codes: Set<string>;
}

/** The source files of a folder, bound to each other but to no library, which is quick. */
export function loadSource(folder: string): ts.Program {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  return ts.createProgram(
    files.map((name) => `${folder}/${name}`),
    { noLib: true, noResolve: true, types: [], module: ts.ModuleKind.NodeNext },
  );
}

const holdsMessages = (node: ts.Node): node is ts.VariableDeclaration | ts.PropertyAssignment =>
  (ts.isVariableDeclaration(node) && node.name.getText().endsWith('Messages')) ||
  (ts.isPropertyAssignment(node) && node.name.getText() === 'messages');

/** The messages, in the order of their texts. */
export function extractMessages(program: ts.Program): Extracted[] {
  const checker = program.getTypeChecker();
  const found = new Map<string, Extracted>();

  /** The expressions that a node may stand for, through brackets, conditions and references. */
  function valuesOf(node: ts.Node | undefined): ts.Node[] {
    if (!node) return [];
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
      return valuesOf(node.expression);
    }
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(valuesOf);
    if (ts.isBinaryExpression(node) && /^(\?\?|&&|\|\|)$/.test(node.operatorToken.getText())) {
      return [node.left, node.right].flatMap(valuesOf);
    }
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return [node];
    let symbol = checker.getSymbolAtLocation(node);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    const source = symbol?.valueDeclaration;
    return source && (ts.isVariableDeclaration(source) || ts.isPropertyAssignment(source))
      ? valuesOf(source.initializer)
      : [];
  }

  function add(code: string, value: ts.Node): void {
    const forms = ts.isArrayLiteralExpression(value) ? value.elements.flatMap(valuesOf) : [value];
    if (forms.some((form) => ts.isTemplateExpression(form) || ts.isBinaryExpression(form))) {
      throw new Error(
        `${value.getSourceFile().fileName}: write "${code}" as one literal with {placeholders}`,
      );
    }
    const [text, plural] = forms.filter(ts.isStringLiteralLike).map((form) => form.text);
    if (!text) return;
    const known = found.get(text) ?? { text, plural, codes: new Set() };
    if (known.plural !== plural) throw new Error(`"${text}" is used with two different plurals`);
    known.codes.add(code);
    found.set(text, known);
  }

  function addTable(table: ts.Node | undefined): void {
    for (const member of valuesOf(table)
      .filter(ts.isObjectLiteralExpression)
      .flatMap(({ properties }) => properties)) {
      if (ts.isSpreadAssignment(member)) addTable(member.expression);
      if (!ts.isPropertyAssignment(member)) continue;
      for (const value of valuesOf(member.initializer)) add(member.name.getText().replaceAll("'", ''), value);
    }
  }

  function visit(node: ts.Node): void {
    if (holdsMessages(node)) addTable(node.initializer);
    ts.forEachChild(node, visit);
  }

  program.getSourceFiles().forEach(visit);
  return [...found.values()].sort((a, b) => (a.text < b.text ? -1 : 1));
}
