// `#unreadable` in a production bundle for a browser.
export function recover(error: unknown): never {
  throw error;
}
