// Reads gettext's `Plural-Forms` header. Its expression is C, and is interpreted, never run as code.

type Term = (n: number) => number;

export interface PluralForms {
  /** How many forms a plural has. */
  readonly count: number;
  /** The expression, known to hold only `n`, numbers and operators. */
  readonly expression: string;
  /** The index of the form for a number. */
  readonly select: Term;
}

/** The longest rule in use has about 300 characters. The limit also bounds the depth of recursion. */
const MAX_LENGTH = 1000;

/** From the loosest binding to the tightest. */
const LEVELS: Record<string, (a: number, b: number) => number | boolean>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

function parseExpression(source: string): Term {
  const tokens: string[] = source.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  const take = (token: string): boolean => tokens[0] === token && !!tokens.shift();
  const unexpected = (): never => {
    throw new SyntaxError(`Plural-Forms: unexpected ${tokens[0] ? `"${tokens[0]}"` : 'end'} in "${source}"`);
  };

  function conditionalBefore(closer: string): Term {
    const inner = conditional();
    return take(closer) ? inner : unexpected();
  }

  function operand(): Term {
    if (take('n')) return (n) => n;
    if (take('(')) return conditionalBefore(')');
    if (take('!')) {
      const negated = operand();
      return (n) => Number(!negated(n));
    }
    const value = /^\d/.test(tokens[0] ?? '') ? Number(tokens.shift()) : unexpected();
    return () => value;
  }

  function binary(level: number): Term {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let term = binary(level + 1);
    while (Object.hasOwn(operators, tokens[0] ?? '')) {
      const [left, apply, right] = [term, operators[tokens.shift()!]!, binary(level + 1)];
      term = (n) => Number(apply(left(n), right(n)));
    }
    return term;
  }

  function conditional(): Term {
    const test = binary(0);
    if (!take('?')) return test;
    const [then, otherwise] = [conditionalBefore(':'), conditional()];
    return (n) => (test(n) ? then(n) : otherwise(n));
  }

  const whole = conditional();
  return tokens.length ? unexpected() : whole;
}

/** Reads a header such as `nplurals=2; plural=(n != 1);`, or throws a `SyntaxError`. */
export function parsePluralForms(header: string): PluralForms {
  const [, count, expression] =
    (header.length <= MAX_LENGTH &&
      /^nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;]+);*$/.exec(header.trim())) ||
    [];
  if (!expression) throw new SyntaxError('Plural-Forms must look like "nplurals=2; plural=(n != 1);"');
  const term = parseExpression(expression.trim());
  return { count: Number(count), expression: expression.trim(), select: (n) => term(Math.abs(n)) };
}
