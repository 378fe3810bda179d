/**
 * A mistake in a template, found when it is preprocessed. Lines and columns count from 1.
 * @example error.message // 'views/signup.njk:3:7: radio: choices is missing'
 */
export class TemplateError extends Error {
  override readonly name = 'TemplateError';

  constructor(
    problem: string,
    readonly filename: string | undefined,
    readonly line: number,
    readonly column: number,
  ) {
    super(`${filename ?? 'template'}:${line}:${column}: ${problem}`);
  }
}

/** A mistake at an offset, on its way up to the code that knows the file. */
export class Mistake extends Error {
  constructor(
    problem: string,
    readonly offset: number,
  ) {
    super(problem);
  }
}

/** A mistake in a call that the engine's language allows, so that another function might take its arguments. */
export class WrongArguments extends Mistake {}

export function errorAt(problem: string, source: string, offset: number, filename?: string): TemplateError {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  return new TemplateError(problem, filename, lines.length, lines.at(-1)!.length + 1);
}
