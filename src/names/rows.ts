// Gives numbers to the `[]` of a form's names. In `rows[].qty` nothing says which row a value is of but its place.
import { addTo } from '../core/add-to.js';
import type { Node } from '../core/blueprint.js';
import { formatName, type Guide } from '../core/paths.js';
import { unwrapped } from '../core/shape.js';
import type { Path } from '../core/types.js';
import { followPath } from './find-field.js';
import { NEXT_INDEX } from './grammar.js';

export interface Numbered {
  /** Its `NEXT_INDEX` steps are replaced. */
  readonly path: Path;
  /** Whether it is known to be of a checkbox, which may or may not be sent. */
  readonly isBox?: boolean;
}

/** The values of one name in a list of rows. */
interface Column {
  /** The path within a row. */
  readonly path: Path;
  count: number;
  readonly isBox: boolean;
  /** Whether one row may have several of them. */
  readonly isList: boolean;
  /** Whether it stands before the row's other controls, where the form itself shows that. */
  leads?: boolean;
}

function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** The guide of a model knows names, but has no validators. */
const nodeAt = (row: Guide | undefined, path: Path): Node | undefined =>
  row && 'shape' in row ? followPath(row as Node, path).field : undefined;

/** The column of each entry. `row` is the validator of a row, if that is known. */
function columnsOf(entries: readonly Numbered[], depth: number, row: Guide | undefined): Column[] {
  const byName = new Map<string, Column>();
  return entries.map((entry) => {
    const path = entry.path.slice(depth + 1);
    const name = formatName(path);
    if (!byName.has(name)) {
      const field = nodeAt(row, path);
      const type = field && unwrapped(field).shape.type;
      const isList = path.includes(NEXT_INDEX) || type === 'list';
      byName.set(name, { path, count: 0, isBox: !!entry.isBox || type === 'boolean', isList });
    }
    const column = byName.get(name)!;
    column.count++;
    return column;
  });
}

/** The names of a group's fields in their order, or those of each branch in turn. */
function namesIn(node: Node): readonly unknown[] {
  const { shape } = unwrapped(node);
  if (shape.type === 'group') return shape.names;
  return shape.type === 'union' ? shape.parts.flatMap(namesIn) : [];
}

/** Whether the schema declares one field before another. */
function precedes(row: Guide | undefined, a: Path, b: Path): boolean {
  const at = a.findIndex((key, each) => key !== b[each]);
  const parent = at >= 0 && nodeAt(row, a.slice(0, at));
  const names = parent ? namesIn(parent) : [];
  return names.includes(a[at]) && names.indexOf(a[at]) < names.indexOf(b[at]);
}

/** Each name's first value is of the first row, its second of the second, and so on. */
function byCount(columns: readonly Column[]): number[] {
  const uses = new Map<Column, number>();
  return columns.map((column) => {
    const index = uses.get(column) ?? 0;
    uses.set(column, index + 1);
    return index;
  });
}

/** For rows with no control that is always sent: one ends where a name comes again, or out of the schema's order. */
function byRepeats(columns: readonly Column[], row: Guide | undefined): number[] {
  const seen = new Set<Column>();
  let index = 0;
  return columns.map((column, at) => {
    const last = columns[at - 1];
    const comesAgain = seen.has(column) && !(column.isList && column === last);
    if (comesAgain || (last && precedes(row, column.path, last.path))) {
      index++;
      seen.clear();
    }
    seen.add(column);
    return index;
  });
}

/** The names that every row sends mark the rows. Any other goes with those before it or, if it leads, after it. */
function byArrival(columns: readonly Column[], row: Guide | undefined): number[] {
  const single = [...new Set(columns)].filter(({ isBox, isList }) => !isBox && !isList);
  const rowCount = single.reduce((most, { count }) => Math.max(most, count), 0);
  const marks = new Set(single.filter(({ count }) => count === rowCount));
  if (!marks.size) return byRepeats(columns, row);

  const counts = byCount(columns);
  const isMark = (column: Column): boolean => marks.has(column);
  for (const column of columns.slice(columns.findLastIndex(isMark) + 1)) column.leads = false;
  for (const column of columns.slice(0, columns.findIndex(isMark))) column.leads = true;
  const firstMark = [...marks].reduce((first, mark) => (precedes(row, mark.path, first.path) ? mark : first));

  const indices: number[] = [];
  let before = 0;
  columns.forEach((column, at) => {
    if (!isMark(column)) return;
    const after = counts[at]!;
    // Once one of the values between two marks is of the later row, so are those that follow it.
    let index = before;
    for (const between of columns.slice(indices.length, at)) {
      between.leads ??= precedes(row, between.path, firstMark.path);
      if (between.leads) index = after;
      indices.push(index);
    }
    indices.push(after);
    before = after;
  });
  return columns.map((_, at) => indices[at] ?? before);
}

const isEven = (columns: readonly Column[]): boolean =>
  columns.every(({ count, isList }) => !isList && count === columns[0]!.count);

/** Numbers one list. It gives false if that took the order of arrival. */
function numberList(entries: readonly Numbered[], depth: number, row: Guide | undefined): boolean {
  const isInRow = ({ path }: Numbered): boolean => path.length > depth + 1 && path[depth + 1] !== NEXT_INDEX;
  const inRows = entries.filter(isInRow);
  const columns = columnsOf(inRows, depth, row);
  const isPlain = isEven(columns);
  const indices = isPlain ? byCount(columns) : byArrival(columns, row);
  let next = indices.reduce((last, index) => Math.max(last, index), -1) + 1;
  for (const entry of entries) if (!isInRow(entry)) entry.path[depth] = next++;
  inRows.forEach(({ path }, at) => (path[depth] = indices[at]!));
  return isPlain || next === 1;
}

/** Numbers every `[]` from `depth` on. It gives the path of each list whose rows only the order of arrival tells. */
export function numberRows(all: readonly Numbered[], guide?: Guide, depth = 0): Path[] {
  const entries = all.filter(({ path }) => path.includes(NEXT_INDEX, depth));
  const unnumbered = entries.filter(({ path }) => path[depth] === NEXT_INDEX);
  const uneven = numberList(unnumbered, depth, guide?.child(0)) ? [] : [unnumbered[0]!.path.slice(0, depth)];
  const beneath = [...groupBy(entries, ({ path }) => path[depth]!)].flatMap(([key, inner]) =>
    numberRows(inner, guide?.child(key), depth + 1),
  );
  return [...uneven, ...beneath];
}
