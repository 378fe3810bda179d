// Finds the controls of a page, and the form that owns each.
import { defaultTreeAdapter, html as spec, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { addTo } from '../../core/add-to.js';
import { assertOption } from '../../core/option-checks.js';
import { assertWithin, type FillLimits } from '../limits.js';
import type { Part } from '../page/parts.js';
import { readPage } from '../page/whole-page.js';
import {
  attribute,
  children,
  controlsOf,
  has,
  type FormControl,
  type PlacedElement,
} from './form-control.js';

/** How deeply browsers nest elements. Past it, the time to build a tree grows with the square of the depth. */
const BROWSER_DEPTH = 512;

function parsePage(html: string, depth: number): Tree.Document {
  const limits = { depth: Math.max(depth, BROWSER_DEPTH) };
  let open = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: () => assertWithin(limits, 'depth', ++open),
    onItemPop: () => void open--,
  };
  return parse(html, { treeAdapter, scriptingEnabled: false, sourceCodeLocationInfo: true });
}

/** Counts the controls on the way, so that a page with too many is refused before its tree is built. */
function partsOf(html: string, limits: FillLimits): Part[] {
  const all: Part[] = [];
  let controls = 0;
  readPage(html, { namesakes: false }, (parts) => {
    for (const part of parts) {
      if (part.kind === 'control') assertWithin(limits, 'fields', ++controls);
      all.push(part);
    }
  });
  return all;
}

/** No browser sees a `<form:error>`, which would hold all that follows it. A comment of its size keeps positions. */
const asSent = ({ kind, html }: Part): string =>
  kind === 'directive' ? `<!${html.slice(2, -1).replace(/[^\r\n]/g, ' ')}>` : html;

/**
 * Gives the offset of the form that is open at an offset. The tree cannot tell: a form that opens between the rows
 * of a table, or in a div that then closes, owns the controls up to its end tag without containing them.
 */
function openForms(parts: readonly Part[]): (offset: number) => number | undefined {
  const changes: { offset: number; opens: boolean }[] = [];
  let offset = 0;
  for (const { kind, html } of parts) {
    if (kind === 'form' || kind === 'formEnd') changes.push({ offset, opens: kind === 'form' });
    offset += html.length;
  }
  return (wanted) => {
    let [low, high] = [0, changes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (changes[middle]!.offset <= wanted) low = middle + 1;
      else high = middle;
    }
    return changes[low - 1]?.opens ? changes[low - 1]!.offset : undefined;
  };
}

const offsetOf = (element: Tree.Element): number => element.sourceCodeLocation?.startOffset ?? -1;

interface Found extends PlacedElement {
  readonly form: Tree.Element | undefined;
}

/** The controls of the form with this id or name, or else of the whole page, by the form that owns them. */
export function formControls(html: string, chosen: string | undefined, limits: FillLimits): FormControl[][] {
  const parts = partsOf(html, limits);
  const forms = new Map<number | undefined, Tree.Element>();
  const firstWithId = new Map<string, Tree.Element>();
  const found: Found[] = [];

  function visit(element: Tree.Element, around: Omit<Found, 'element'>): void {
    const tagName = element.namespaceURI === spec.NS.HTML ? element.tagName : '';
    const id = attribute(element, 'id');
    if (id && !firstWithId.has(id)) firstWithId.set(id, element);
    if (/^(?:input|select|textarea|button)$/.test(tagName)) found.push({ ...around, element });
    if (tagName === 'form') forms.set(offsetOf(element), element);
    const within = {
      form: tagName === 'form' ? element : around.form,
      isDisabled: around.isDisabled,
      inNoscript: around.inNoscript || tagName === 'noscript',
      inDatalist: around.inDatalist || tagName === 'datalist',
    };
    const disables = tagName === 'fieldset' && has(element, 'disabled');
    const legend = disables && children(element).find((child) => child.tagName === 'legend');
    for (const child of children(element))
      visit(child, disables && child !== legend ? { ...within, isDisabled: true } : within);
  }
  const top = { form: undefined, isDisabled: false, inNoscript: false, inDatalist: false };
  for (const root of children(parsePage(parts.map(asSent).join(''), limits.depth))) visit(root, top);

  const formOpenAt = openForms(parts);
  const byOwner = new Map<Tree.Element | undefined, Found[]>();
  for (const each of found) {
    const id = attribute(each.element, 'form');
    const owner =
      id === undefined ? (forms.get(formOpenAt(offsetOf(each.element))) ?? each.form) : firstWithId.get(id);
    addTo(byOwner, owner?.tagName === 'form' ? owner : undefined, each);
  }
  if (chosen === undefined) return [...byOwner.values()].map(controlsOf);
  const formWith = (name: string): Tree.Element | undefined =>
    [...forms.values()].find((each) => attribute(each, name) === chosen);
  const form = formWith('id') ?? formWith('name');
  assertOption(form, 'parseSchema', `the page has no form with the id or name "${chosen}"`);
  return [controlsOf(byOwner.get(form) ?? [])];
}
