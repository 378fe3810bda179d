import type { Markup } from '../../core/markup.js';
import { partOf, type Draft } from '../draft/draft.js';
import { nameIn } from '../draft/walk.js';
import type { Member } from '../plan/plan-types.js';
import type { Field } from './field.js';

/** Where a field stands in a form. */
export interface Spot {
  readonly name: string;
  /** The name with `[]` for each index. */
  readonly pattern: string;
  readonly id: string;
  readonly draft: Draft | undefined;
  readonly holder: Field | undefined;
  /** What it is called if its validator has no label. */
  readonly words: string;
  /** Only a row has this. */
  readonly row?: RowSpot | undefined;
  readonly isReadOnly: boolean;
  /** Whether it is in a row, or in the template of one. */
  readonly isInRow: boolean;
}

export interface RowSpot {
  /** It stands in place of the label. */
  readonly title: Markup;
  /** Its "Remove" button, where that is on offer. */
  buttonHtml(): string;
}

export function spotOf({ key, idPart, words }: Omit<Member, 'plan'>, holder: Field): Spot {
  const { spot, page } = holder;
  const name = nameIn(spot.name, key);
  return {
    name,
    pattern: spot.isInRow ? nameIn(spot.pattern, key) : name,
    id: `${spot.id}-${idPart}`,
    draft: partOf(spot.draft, key),
    holder,
    words: typeof key === 'number' ? page.text('rowTitle').replace('{number}', page.number(key + 1)) : words,
    isReadOnly: spot.isReadOnly || !!page.settings.readOnly?.includes(name),
    isInRow: spot.isInRow,
  };
}
