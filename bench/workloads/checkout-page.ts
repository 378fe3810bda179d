// A shop's checkout page as a template engine would write it: 50 kB and 40 controls at scale 1.
import { times } from '../payloads.js';

export type Values = Record<string, string | string[]>;

interface Field {
  html(name: string): string;
  /** What the nth visitor put in. */
  value(n: number): string | string[];
}

const WORDS = 'oak linen copper wool slate amber cedar marble cotton birch clay steel willow'.split(' ');
const word = (n: number): string => WORDS[n % WORDS.length]!;
const prose = (n: number, length: number): string => times(length, (at) => word(n + at * at)).join(' ');

const row = (name: string, control: string): string => `
      <div class="form-group row mb-3">
        <label class="col-sm-3 col-form-label" for="${name}">${prose(name.length, 2)}</label>
        <div class="col-sm-9">
          ${control}
          <small class="form-text text-muted" id="${name}-hint">${prose(name.length, 7)}</small>
        </div>
      </div>`;

const input = (type: string, value: Field['value']): Field => ({
  html: (name) =>
    row(name, `<input type="${type}" class="form-control" id="${name}" name="${name}" value="" required>`),
  value,
});

const textarea: Field = {
  html: (name) =>
    row(name, `<textarea class="form-control" id="${name}" name="${name}" rows="4">None</textarea>`),
  value: (n) => `Ring twice & wait.\n${prose(n, 12)}`,
};

function select(count: number): Field {
  const option = (at: number): string => `
            <option value="v${at}"${at ? '' : ' selected'}>${prose(at, 2)}</option>`;
  return {
    html: (name) =>
      row(
        name,
        `<select class="form-select" id="${name}" name="${name}">${times(count, option).join('')}</select>`,
      ),
    value: (n) => `v${(n * 7) % count}`,
  };
}

function boxes(type: 'checkbox' | 'radio', count: number): Field {
  const box = (name: string, at: number): string =>
    `<label class="form-check"><input type="${type}" name="${name}" value="${word(at)}"${at ? '' : ' checked'}> ${word(at)}</label>`;
  return {
    html: (name) => row(name, times(count, (at) => box(name, at)).join('\n          ')),
    value: (n) => (type === 'radio' ? word(n % count) : times(count, word).filter((_, at) => (n >> at) & 1)),
  };
}

const text = input('text', (n) => (n % 4 ? prose(n, 2) : `O'Neil & "Söhne" ${n}`));
const whole = input('number', (n) => `${(n % 9) + 1}`);

const address = (kind: string): Record<string, Field> => ({
  [`${kind}.name`]: text,
  [`${kind}.street`]: text,
  [`${kind}.city`]: text,
  [`${kind}.postcode`]: input('text', (n) => `${10_000 + n * 37}`),
  [`${kind}.country`]: select(30),
});

const FIELDS: Record<string, Field> = {
  email: input('email', (n) => `${word(n)}${n}@example.com`),
  phone: input('tel', (n) => `+1 555 01${n}`),
  company: text,
  website: input('url', (n) => `https://example.com/?a=${n}&b=${word(n)}`),
  deliverOn: input('date', (n) => `2030-01-${10 + (n % 19)}`),
  voucher: text,
  ...address('billing'),
  ...address('shipping'),
  ...Object.fromEntries(
    times(4, (at) => [
      [`items[${at}].sku`, text],
      [`items[${at}].qty`, whole],
    ]).flat(),
  ),
  slot: select(12),
  currency: select(6),
  carrier: boxes('radio', 3),
  payment: boxes('radio', 4),
  topics: boxes('checkbox', 4),
  terms: boxes('checkbox', 1),
  note: textarea,
  giftMessage: textarea,
};

/** Past scale 1, the fields come again under other names. */
const fields = (copy: number): [string, Field][] =>
  Object.entries(FIELDS).map(([name, field]) => [copy ? `order${copy}.${name}` : name, field]);

const link = (n: number): string => `
        <li class="nav-item"><a class="nav-link" href="/shop/${word(n)}?page=${n}&amp;sort=new">${prose(n, 2)}</a></li>`;

const icon = `<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M3 4h2l3 11h10l3-8H7"/><circle cx="9" cy="20" r="1"/></svg>`;

const card = (n: number): string => `
    <!-- product ${n} -->
    <article class="card shadow-sm" data-product="${1000 + n}">
      <img class="card-img-top" src="/img/${word(n)}-${n}.webp" alt="${prose(n, 3)}" width="320" height="240" loading="lazy">
      <div class="card-body">
        <h3 class="card-title"><a href="/p/${1000 + n}">${prose(n, 3)}</a></h3>
        <p class="card-text">${prose(n, 30)} — <em>“${prose(n, 4)}”</em> &amp; ${prose(n, 12)}.</p>
        <p class="price"><strong>€${n + 9}.90</strong> <a class="btn btn-sm" href="/cart/add/${1000 + n}">${n % 3 ? '' : icon}Add</a></p>
      </div>
    </article>`;

const section = (copy: number): string => `
  <nav class="navbar"><ul class="navbar-nav">${times(30, link).join('')}</ul></nav>
  <style>${times(20, (n) => `\n    .${word(n)}-${n} > a:hover { margin: ${n}px auto; color: #33${n + 10}66; }`).join('')}</style>
  <form method="post" action="/checkout" id="checkout-${copy}">${fields(copy)
    .map(([name, field]) => field.html(name))
    .join('')}
      <button class="btn btn-primary">Place order</button>
  </form>
  <section class="recommended">${times(29, card).join('')}</section>
  <script>${times(15, (n) => `\n    if (cart.length < ${n}) track('${word(n)}', '<b>' + cart.total + '</b>');`).join('')}</script>
  <footer><ul class="list-unstyled">${times(20, link).join('')}</ul></footer>`;

/** The page, with `scale` times the size and the controls. */
export const checkoutPage = (scale = 1): string => `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Checkout – Example shop</title>
  <link rel="stylesheet" href="/css/site.css">
</head>
<body>${times(scale, section).join('')}
</body>
</html>`;

/** What the nth visitor put into that page, by control name. */
export const checkoutValues = (n: number, scale = 1): Values =>
  Object.fromEntries(
    times(scale, fields).flatMap((all) => all.map(([name, field], at) => [name, field.value(n + at)])),
  );
