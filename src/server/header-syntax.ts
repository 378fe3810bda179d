// The parameters of a header, as in `text/html; charset="utf-8"` (RFC 9110, section 5.6).

/** Splits at each separator that is not within quotes. */
export function splitOutsideQuotes(header: string, separator: ',' | ';'): string[] {
  const pieces: string[] = [];
  let start = 0;
  let isQuoted = false;
  for (let at = 0; at < header.length; at++) {
    const character = header[at];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted && character === '\\') at++;
    else if (!isQuoted && character === separator) {
      pieces.push(header.slice(start, at));
      start = at + 1;
    }
  }
  return [...pieces, header.slice(start)];
}

/** What stands before the parameters, in lower case. */
export function essenceOf(value: string): string {
  const end = value.indexOf(';');
  return (end < 0 ? value : value.slice(0, end)).trim().toLowerCase();
}

/** The first parameter of a name, which is given in lower case. */
export function parameterOf(value: string, name: string): string | undefined {
  if (!value.includes(';')) return undefined;
  for (const parameter of splitOutsideQuotes(value, ';').slice(1)) {
    const equals = parameter.indexOf('=');
    if (equals < 0 || parameter.slice(0, equals).trim().toLowerCase() !== name) continue;
    const text = parameter.slice(equals + 1).trim();
    return /^"((?:\\.|[^"\\])*)/.exec(text)?.[1]!.replace(/\\(.)/g, '$1') ?? text;
  }
  return undefined;
}
