// `#option-checks` in a production bundle for a browser. A minifier drops the calls to empty functions.
export function checkOptionNames(): void {}
export function checkOptions(): void {}
export function checkBounds(): void {}
export function checkValidator(): void {}
export function checkFieldNames(): void {}
export function checkLocale(): void {}
