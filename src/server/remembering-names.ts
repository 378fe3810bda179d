/** Names come from input, so what is remembered of them is bounded. */
const MOST_NAMES = 1000;
const LONGEST_NAME = 100;

/** Remembers what a function says of a field's name, since the forms of one page send the same names each time. */
export function rememberingNames<Answer>(ask: (name: string) => Answer): (name: string) => Answer {
  const answers = new Map<string, Answer>();
  return (name) => {
    const known = answers.get(name);
    if (known !== undefined) return known;
    if (name.length > LONGEST_NAME) return ask(name);
    if (answers.size >= MOST_NAMES) answers.clear();
    // A name may be a slice of the whole body, which a copy does not keep alive.
    const copy = JSON.parse(JSON.stringify(name)) as string;
    answers.set(copy, ask(copy));
    return answers.get(copy)!;
  };
}
