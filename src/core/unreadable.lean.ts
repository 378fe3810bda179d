// `#unreadable` in a production bundle for a browser. A minifier drops the calls to an empty function.
export function isUnreadable(): void {}
