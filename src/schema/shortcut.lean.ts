// `#shortcut` in a production bundle for a browser.
import type { Runner } from '../core/definition.js';

export function shortcut(general: Runner): Runner {
  return general;
}
