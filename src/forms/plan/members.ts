import { inWords } from '../../describe/annotations.js';
import { fieldId } from '../../html/ids.js';
import type { Member, Plan } from './plan-types.js';

/** What follows a field's own id in the ids of its hint and its error, and the form's in that of its summary. */
const TAKEN_ID_PARTS = ['hint', 'error', 'summary'];

/** Gives each key its part of an id. Only levels are joined by a dash, so `a_b` and `a.b` differ. */
export function memberMaker(): <P extends Plan>(key: string | number, plan: P) => Member & { plan: P } {
  const taken = new Set(TAKEN_ID_PARTS);
  return (key, plan) => {
    let idPart = fieldId(String(key)).replaceAll('-', '_');
    while (taken.has(idPart)) idPart += '_';
    taken.add(idPart);
    return { key, idPart, words: inWords(String(key)), plan };
  };
}
