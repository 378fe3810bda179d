// One form of 15 controls, with labels and errors, written three ways that give the same bytes.
import type { Widgets } from 'formtrip/widgets';

export interface Order {
  token: string;
  name: string;
  email: string;
  password: string;
  street: string;
  city: string;
  country: string;
  plan: string;
  note: string;
  news: boolean;
  items: { qty: number }[];
}

type Pairs = [value: string, label: string][];

export interface Page {
  model: Order;
  errors: Record<string, string[]>;
  countries: Pairs;
  plans: Pairs;
}

/** How an engine spells the few things that the form needs. */
export interface Syntax {
  /** The prefix of the template's variables. */
  readonly data: string;
  /** The index in the innermost loop. */
  readonly index: string;
  show(code: string): string;
  raw(code: string): string;
  when(test: string, html: string): string;
  each(item: string, list: string, html: string): string;
  set(name: string, code: string): string;
  attribute(name: string, code: string): string;
}

const BOXES = [
  ['name', 'text'],
  ['email', 'email'],
  ['street', 'text'],
  ['city', 'text'],
] as const;

const form = (rows: string[]): string =>
  `<form method="post">${rows.map((row) => `<div>${row}</div>`).join('')}</form>`;

/** As a careful author writes it: the engine's own escaping, and each field's errors looked up directly. */
export function byHand({ data, index, show, when, each, set }: Syntax): string {
  const errorsOf = (name: string): string => `${data}errors.${name}`;
  const marks = (errors: string, id: string): string =>
    when(errors, ` class="error" aria-invalid="true" aria-describedby="${id}-error"`);
  const row = (errors: string, id: string, label: string, control: string): string =>
    `<label for="${id}"${when(errors, ' class="error"')}>${label}</label>${control}` +
    when(
      errors,
      `<span class="error" id="${id}-error">${each('message', errors, when(index, '<br />') + show('message'))}</span>`,
    );
  const field = (name: string, control: (attributes: string, value: string) => string): string =>
    row(
      errorsOf(name),
      name,
      name,
      control(`id="${name}" name="${name}"${marks(errorsOf(name), name)}`, `${data}model.${name}`),
    );
  const isChosen = (value: string): string => `choice[0] === ${value}`;
  const rowId = `items-${show('at')}-qty`;
  return form([
    `<input type="hidden" name="token" value="${show(`${data}model.token`)}" />`,
    ...BOXES.map(([name, type]) =>
      field(name, (shared, value) => `<input type="${type}" ${shared} value="${show(value)}" />`),
    ),
    field('password', (shared) => `<input type="password" ${shared} value="" />`),
    field('country', (shared, value) => {
      const option = `<option value="${show('choice[0]')}"${when(isChosen(value), ' selected="selected"')}>${show('choice[1]')}</option>`;
      return `<select ${shared}>${each('choice', `${data}countries`, option)}</select>`;
    }),
    field('plan', (_, value) =>
      each(
        'choice',
        `${data}plans`,
        `<label><input type="radio"${when(`${index} === 0`, ' id="plan"')} name="plan"${marks(errorsOf('plan'), 'plan')}` +
          ` value="${show('choice[0]')}"${when(isChosen(value), ' checked="checked"')} />${show('choice[1]')}</label>`,
      ),
    ),
    field('note', (shared, value) => `<textarea ${shared}>${show(value)}</textarea>`),
    field(
      'news',
      (shared, value) => `<input type="checkbox" ${shared} value="1"${when(value, ' checked="checked"')} />`,
    ),
    each(
      'item',
      `${data}model.items`,
      set('at', index) +
        set('found', `${data}errors['items[' + at + '].qty']`) +
        row(
          'found',
          rowId,
          'qty',
          `<input type="number" id="${rowId}" name="items[${show('at')}].qty"${marks('found', rowId)} value="${show('item.qty')}" />`,
        ),
    ),
  ]);
}

export function withWidgets({ data, index, raw, each, attribute }: Syntax): string {
  const row = (path: string, control: string): string =>
    [`label('${path.split('.').at(-1)}')`, control, 'error()']
      .map((call) => raw(`${data}model.${path}.${call}`))
      .join('');
  return form([
    raw(`${data}model.token.hidden()`),
    ...BOXES.map(([name, type]) => row(name, `textbox(${attribute('type', `'${type}'`)})`)),
    row('password', 'password()'),
    row('country', `select(${attribute('choices', `${data}countries`)})`),
    row('plan', `radio(${attribute('choices', `${data}plans`)})`),
    row('note', 'textarea()'),
    row('news', 'checkbox()'),
    each(
      'item',
      `${data}model.items`,
      row(`items[${index}].qty`, `textbox(${attribute('type', "'number'")})`),
    ),
  ]);
}

/** The runtime factory in template literals. */
export function withFactory(w: Widgets<Order>, { model, countries, plans }: Page): string {
  const row = (field: Pick<typeof w.name, 'label' | 'error'>, label: string, control: object): string =>
    `${field.label(label)}${control}${field.error()}`;
  return form([
    `${w.token.hidden()}`,
    ...BOXES.map(([name, type]) => row(w[name], name, w[name].textbox({ type }))),
    row(w.password, 'password', w.password.password()),
    row(w.country, 'country', w.country.select({ choices: countries })),
    row(w.plan, 'plan', w.plan.radio({ choices: plans })),
    row(w.note, 'note', w.note.textarea()),
    row(w.news, 'news', w.news.checkbox()),
    model.items
      .map((_, at) => row(w.items[at]!.qty, 'qty', w.items[at]!.qty.textbox({ type: 'number' })))
      .join(''),
  ]);
}
