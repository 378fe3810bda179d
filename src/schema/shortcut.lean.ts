// `#shortcut` in a production bundle for a browser. A minifier drops the call to an empty function.
export function shortcut(): void {}
