// A page is read without building its tree. Open elements are tracked only inside those few that change
// what a tag means: svg, math, template, select and a disabled fieldset.
import { lowerAscii, type Tag } from './tag.js';

/** Void elements, and those whose end tag may be left out. */
const UNTRACKED =
  /^(?:area|base|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr|p|li|d[dt]|r[pt]|option|optgroup|form|html|head|body)$/;
const TABLE_PART = /^(?:t[dhr]|tbody|thead|tfoot|caption|colgroup)$/;
/** An end tag of these that matches nothing tracked is taken to close an element further out. */
const CONTAINER =
  /^(?:div|section|article|aside|main|nav|header|footer|details|dialog|figure|blockquote|[uod]l|h[1-6]|button)$/;
/**
 * In foreign content that holds for any end tag but these, which cannot close an element further out. To end it
 * too early does little harm, while to miss its end leaves the controls after it unfilled.
 */
const STRAY =
  /^(?:svg|math|template|select|fieldset|form|html|head|body|script|style|title|textarea|xmp|input|img|g|path|use|rect|circle|ellipse|line|polyline|polygon|stop|defs)$/;
/** The start tags that end foreign content. */
const BREAKOUT =
  /^(?:b|big|blockquote|body|br|center|code|d[dlt]|div|em|embed|h[1-6]|head|hr|i|img|li|listing|menu|meta|nobr|[ou]l|p|pre|ruby|s|small|span|strong|strike|su[bp]|table|tt|u|var)$/;

interface OpenElement {
  name: string;
  namespace: 'html' | 'svg' | 'math';
  /** Its children are SVG or MathML. */
  foreign: boolean;
  /** Nothing in it belongs to a form. */
  inert: boolean;
  disabled: boolean;
  select: Tag | undefined;
  /** The index of the nearest element that an end tag does not reach past. */
  scope: number;
  awaitsLegend: boolean;
}

const OUTSIDE: OpenElement = {
  name: '',
  namespace: 'html',
  foreign: false,
  inert: false,
  disabled: false,
  select: undefined,
  scope: -1,
  awaitsLegend: false,
};

function isIntegrationPoint(tag: Tag, namespace: string): boolean {
  if (namespace === 'svg') return /^(?:foreignobject|desc|title)$/.test(tag.name);
  if (tag.name !== 'annotation-xml') return /^m(?:[inos]|text)$/.test(tag.name);
  return /^(?:text\/html|application\/xhtml\+xml)$/.test(lowerAscii(tag.get('encoding') ?? ''));
}

const breaksOut = (tag: Tag): boolean =>
  BREAKOUT.test(tag.name) || (tag.name === 'font' && ['color', 'face', 'size'].some((name) => tag.has(name)));

export class OpenElements {
  readonly #stack: OpenElement[] = [];
  /** By name, so that an end tag costs the same at any depth. */
  readonly #indices = new Map<string, number[]>();
  /** Fieldsets that opened outside all tracked elements, and have had no end tag. */
  #outerFieldsets = 0;
  current = OUTSIDE;
  /** The latest start tag that ended a select. */
  selectEndedBy: Tag | undefined;

  /** Whether every tag matters here. */
  get tracking(): boolean {
    return this.current !== OUTSIDE;
  }

  get depth(): number {
    return this.#stack.length;
  }

  /** Takes in a start tag, and tells whether it makes an HTML element. */
  start(tag: Tag): boolean {
    const { name } = tag;
    if (this.current.foreign && breaksOut(tag)) this.#leaveForeignContent();
    if (this.current.foreign || name === 'svg' || name === 'math') {
      if (!tag.isSelfClosing) this.#pushForeign(tag);
      return false;
    }
    if (this.current.select && !this.current.inert && /^(?:input|select|textarea)$/.test(name)) {
      this.#popTo(this.#indexOf('select'));
      this.selectEndedBy = tag;
      if (name === 'select') return false;
    }
    // The options of a datalist are not those of a select around it.
    if (name === 'template' || (name === 'datalist' && this.current.select)) {
      this.#push(name, name === 'template').inert = true;
    } else if (name === 'select') {
      const element = this.#push(name, true);
      if (!element.inert) element.select = tag;
    } else if (name === 'fieldset' && tag.has('disabled')) {
      const { disabled } = this.current;
      Object.assign(this.#push(name, false), { disabled: true, awaitsLegend: !disabled });
    } else if (this.tracking) this.#startOther(name);
    else if (name === 'fieldset') this.#outerFieldsets++;
    return true;
  }

  end(name: string): void {
    if (name === 'fieldset' && this.#outerFieldsets && this.current.scope < 0 && this.#indexOf(name) < 0) {
      this.#outerFieldsets--;
      return this.#popTo(0);
    }
    if (!this.tracking) return;
    if (name === 'p' || name === 'br') return this.#leaveForeignContent();
    if (TABLE_PART.test(name)) return this.#leaveCell();
    const index = this.#indexOf(name);
    const { scope, namespace, foreign } = this.current;
    if (name === 'table') {
      this.#leaveCell();
      if (this.current.name === name) this.#popTo(index);
    } else if (index >= 0) {
      const isForeign = namespace !== 'html' && this.#stack[index]!.namespace !== 'html';
      if (index >= scope || name === 'template' || (isForeign && index > this.#indexOf('template'))) {
        this.#popTo(index);
      }
    } else if (scope < 0 && CONTAINER.test(name)) this.#popTo(0);
    else if (scope < 0 && foreign && !STRAY.test(name)) this.#leaveForeignContent();
  }

  #startOther(name: string): void {
    if (UNTRACKED.test(name)) return;
    if (TABLE_PART.test(name)) return this.#leaveCell();
    const parent = this.current;
    const element = this.#push(name, name === 'table');
    // The first legend of a disabled fieldset stays enabled.
    if (name === 'legend' && parent.awaitsLegend) element.disabled = parent.awaitsLegend = false;
  }

  #pushForeign(tag: Tag): void {
    const parent = this.current;
    const isRoot = !parent.foreign || (parent.name === 'annotation-xml' && tag.name === 'svg');
    const namespace = isRoot ? (tag.name as 'svg' | 'math') : parent.namespace;
    const foreign = !isIntegrationPoint(tag, namespace);
    // An SVG element called `template` or `select` is not the HTML one.
    const name = /^(?:template|select)$/.test(tag.name) ? `${namespace}:${tag.name}` : tag.name;
    Object.assign(this.#push(name, !foreign), { namespace, foreign });
  }

  #push(name: string, isScope: boolean): OpenElement {
    const { inert, disabled, select, scope } = this.current;
    const index = this.#stack.length;
    this.current = {
      name,
      namespace: 'html',
      foreign: false,
      inert,
      disabled,
      select,
      scope: isScope ? index : scope,
      awaitsLegend: false,
    };
    this.#stack.push(this.current);
    const indices = this.#indices.get(name);
    if (indices) indices.push(index);
    else this.#indices.set(name, [index]);
    return this.current;
  }

  #indexOf(name: string): number {
    return this.#indices.get(name)?.at(-1) ?? -1;
  }

  #popTo(length: number): void {
    while (this.#stack.length > length) {
      const { name } = this.#stack.pop()!;
      const indices = this.#indices.get(name)!;
      indices.pop();
      if (!indices.length) this.#indices.delete(name);
    }
    this.current = this.#stack.at(-1) ?? OUTSIDE;
  }

  #leaveForeignContent(): void {
    while (this.current.foreign) this.#popTo(this.#stack.length - 1);
  }

  /** The end of a table cell closes whatever was left open in it. */
  #leaveCell(): void {
    this.#popTo(Math.max(this.#indexOf('table'), this.#indexOf('template')) + 1);
  }
}
