import { resolve } from 'node:path';
import newest from 'typescript';
import oldest from 'typescript-oldest';

export { newest, oldest };

export const optionsFor = (ts) => ({
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  skipLibCheck: true,
  types: ['node'],
});

const parsed = new Map();

/** A program of one file, whose text is given or else read. */
export function programOf(ts, name, { text, ...more } = {}) {
  const path = resolve(name);
  const options = { ...optionsFor(ts), ...more };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, how) => {
    if (resolve(file) === path && text !== undefined) return ts.createSourceFile(file, text, how);
    const key = `${ts.version} ${file}`;
    if (!parsed.has(key)) parsed.set(key, getSourceFile(file, how));
    return parsed.get(key);
  };
  const program = ts.createProgram([path], options, host);
  return { program, file: program.getSourceFile(path) };
}

export const messagesOf = (ts, diagnostics) =>
  diagnostics.map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });

export const errorsIn = (ts, { program, file }) =>
  messagesOf(ts, [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
