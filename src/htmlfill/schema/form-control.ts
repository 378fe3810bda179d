// What a browser would make of one control: what it may send, and which of its attributes hold.
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { PAGE_START, type Position } from '../page/position.js';
import { lowerAscii } from '../page/tag.js';

/** A control that a browser may send. */
export interface FormControl {
  /** Empty only for an image button. */
  readonly name: string;
  /** An input's or a button's type, or else the tag's name. */
  readonly type: string;
  /** Without the constraints that a browser would not check. */
  readonly attributes: ReadonlyMap<string, string>;
  /** The values of a select's enabled options. */
  readonly options: readonly string[];
  /** The text that it holds until it is edited. */
  readonly ownValue: string;
  /** Whether a browser sends it unchecked, as when it is read-only. */
  readonly isBarred: boolean;
  /** Whether it may send no value, or several. */
  readonly isIrregular: boolean;
  readonly position: Position;
}

export interface PlacedElement {
  readonly element: Tree.Element;
  /** By a fieldset around it. */
  readonly isDisabled: boolean;
  readonly inNoscript: boolean;
  readonly inDatalist: boolean;
}

const CONSTRAINTS = ['required', 'min', 'max', 'minlength', 'maxlength', 'pattern'];

export const attribute = (element: Tree.Element, name: string): string | undefined =>
  element.attrs.find((each) => each.name === name)?.value;

export const has = (element: Tree.Element, name: string): boolean => attribute(element, name) !== undefined;

export const children = (node: Tree.ParentNode): Tree.Element[] =>
  node.childNodes.filter((child) => 'tagName' in child);

function textOf(node: Tree.ChildNode): string {
  if ('value' in node) return node.value;
  return 'tagName' in node && node.tagName !== 'script' ? node.childNodes.map(textOf).join('') : '';
}

function typeOf(element: Tree.Element): string {
  const written = lowerAscii(attribute(element, 'type') ?? '');
  if (element.tagName === 'button') return written === 'reset' || written === 'button' ? written : 'submit';
  return element.tagName === 'input' ? written || 'text' : element.tagName;
}

interface Option {
  readonly value: string;
  readonly isDisabled: boolean;
  readonly isSelected: boolean;
  readonly isInGroup: boolean;
}

function optionsOf(parent: Tree.Element, inDisabled = false): Option[] {
  return children(parent).flatMap((child) => {
    const isDisabled = inDisabled || has(child, 'disabled');
    if (child.tagName !== 'option') return optionsOf(child, isDisabled);
    const value = attribute(child, 'value') ?? (textOf(child).match(/[^ \t\n\f\r]+/g) ?? []).join(' ');
    return {
      value,
      isDisabled,
      isSelected: has(child, 'selected'),
      isInGroup: parent.tagName === 'optgroup',
    };
  });
}

const isListBox = (select: Tree.Element): boolean =>
  has(select, 'multiple') || parseInt(attribute(select, 'size') ?? '', 10) > 1;

/** `required` refuses only a drop-down's first option, if that is blank. Any other counts, though it sends nothing. */
function takesBlank(select: Tree.Element, options: readonly Option[]): boolean {
  const hasPlaceholder = !isListBox(select) && options[0]?.value === '' && !options[0].isInGroup;
  const answers = options.slice(hasPlaceholder ? 1 : 0);
  return answers.some(({ value, isDisabled, isSelected }) => (isDisabled ? isSelected : value === ''));
}

const maySendNothing = (select: Tree.Element, options: readonly Option[]): boolean =>
  isListBox(select) ||
  options.every(({ isDisabled }) => isDisabled) ||
  options.some(({ isDisabled, isSelected }) => isDisabled && isSelected);

function ownValueOf(element: Tree.Element, type: string): string {
  if (type === 'textarea') return textOf(element);
  const line = (attribute(element, 'value') ?? '').replace(/[\r\n]/g, '');
  if (type !== 'email') return type === 'url' ? line.trim() : line;
  const addresses = has(element, 'multiple') ? line.split(',') : [line];
  return addresses.map((address) => address.trim()).join();
}

function toControl(
  { element, inNoscript, inDatalist }: PlacedElement,
  blankRadios: ReadonlySet<unknown>,
): FormControl {
  const { tagName, sourceCodeLocation: at } = element;
  const [name, type] = [attribute(element, 'name') ?? '', typeOf(element)];
  const options = tagName === 'select' ? optionsOf(element) : [];
  const attributes = new Map(element.attrs.map((each) => [each.name, each.value]));
  // A submit input with no value sends its label in the browser's language, a button sends nothing.
  if (tagName === 'button' && !attributes.has('value')) attributes.set('value', '');

  const isBarred = inDatalist || (attributes.has('readonly') && tagName !== 'select');
  // A slider keeps to its ends and steps by itself.
  if (isBarred && type !== 'range') {
    for (const constraint of CONSTRAINTS) attributes.delete(constraint);
    attributes.set('step', 'any');
  }
  const mayBeBlank =
    (type === 'select' && takesBlank(element, options)) ||
    (type === 'radio' && blankRadios.has(name)) ||
    (type === 'checkbox' && attributes.get('value') === '');
  if (mayBeBlank || inNoscript) attributes.delete('required');

  const isIrregular =
    inNoscript ||
    /^(?:checkbox|radio|submit)$/.test(type) ||
    (type === 'select' ? maySendNothing(element, options) : type === 'file' && attributes.has('multiple'));
  return {
    name,
    type,
    attributes,
    options: options.filter(({ isDisabled }) => !isDisabled).map(({ value }) => value),
    ownValue: ownValueOf(element, type),
    isBarred,
    isIrregular,
    position: at ? { line: at.startLine, column: at.startCol } : PAGE_START,
  };
}

/** Those of one form's elements that can send something. */
export function controlsOf(placed: readonly PlacedElement[]): FormControl[] {
  const isOff = ({ element, isDisabled }: PlacedElement): boolean => isDisabled || has(element, 'disabled');
  // The names of the radio groups that can meet `required` and still send no value.
  const blankRadios = new Set(
    placed
      .filter(({ element }) => typeOf(element) === 'radio')
      .filter((each) =>
        isOff(each) ? has(each.element, 'checked') : attribute(each.element, 'value') === '',
      )
      .map(({ element }) => attribute(element, 'name')),
  );
  return placed
    .filter((each) => !isOff(each) && (attribute(each.element, 'name') || typeOf(each.element) === 'image'))
    .map((each) => toControl(each, blankRadios));
}
