// Each widget is described once, as a function that builds HTML from what it is given. The factory gives it
// values, and gets a string. The preprocessor gives it an `Unknown` for whatever the template only learns when it
// is rendered, and gets the HTML with holes in those places.

/** A value that is not known until the template is rendered. */
export abstract class Unknown {}

/** Code in the engine's own language. */
export class Expression extends Unknown {
  constructor(readonly write: () => string) {
    super();
  }
}

export class HelperCall extends Unknown {
  constructor(
    readonly helper: string,
    readonly args: readonly unknown[],
  ) {
    super();
  }
}

export class Condition {
  constructor(
    readonly test: Unknown,
    readonly ifTrue: Html,
    readonly ifFalse: Html,
  ) {}
}

/** A piece of the template that stays as it was written. */
export class Verbatim {
  constructor(readonly source: string) {}
}

export type Html = string | Unknown | Condition | Verbatim | readonly Html[];

export const isUnknown = (value: unknown): value is Unknown => value instanceof Unknown;

/** Joins pieces of HTML. What is known throughout is one string. */
export function join(...pieces: Html[]): Html {
  let text = '';
  for (const piece of pieces) {
    if (typeof piece !== 'string') return joinWithHoles(pieces);
    text += piece;
  }
  return text;
}

function joinWithHoles(pieces: readonly Html[]): Html {
  const joined: Html[] = [];
  for (const piece of (pieces as unknown[]).flat() as Html[]) {
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') joined[joined.length - 1] = last + piece;
    else if (piece !== '') joined.push(piece);
  }
  return joined.length > 1 ? joined : (joined[0] ?? '');
}

export const when = (test: unknown, ifTrue: Html, ifFalse: Html = ''): Html =>
  !isUnknown(test)
    ? test
      ? ifTrue
      : ifFalse
    : ifTrue === ifFalse
      ? ifTrue
      : new Condition(test, ifTrue, ifFalse);
