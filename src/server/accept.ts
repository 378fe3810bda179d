/** How much a client wants a type: the q-value of its most exact range, then that exactness, then its place. */
function rank(ranges: string[], type: string): number[] {
  const patterns = [type, type.replace(/\/.*/, '/*'), '*/*'];
  for (const [looseness, pattern] of patterns.entries()) {
    const at = ranges.findIndex((range) => range.split(';', 1)[0]!.trim() === pattern);
    if (at >= 0) return [Number(/; ?q=([\d.]+)/.exec(ranges[at]!)?.[1] ?? 1) || 0, -looseness, -at];
  }
  return [0];
}

/** Whether an `Accept` header puts HTML before JSON. A client that takes anything is an API client. */
export function prefersHtml(accept = ''): boolean {
  const ranges = accept.toLowerCase().split(',');
  const html = rank(ranges, 'text/html');
  return (
    html[0]! > 0 &&
    ['application/problem+json', 'application/json'].every((type) => {
      const json = rank(ranges, type);
      const at = html.findIndex((part, index) => part !== json[index]);
      return html[at]! > json[at]!;
    })
  );
}
