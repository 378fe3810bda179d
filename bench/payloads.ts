export interface Row {
  sku: string;
  qty: number;
  price: number;
}

export interface Flat {
  id: number;
  name: string;
  email: string;
  gift: boolean;
  status: string;
  city: string;
  age: number;
  score: number;
}

export interface Order extends Pick<Flat, 'id' | 'name' | 'email' | 'gift' | 'status'> {
  address: { street: string; city: string; zip: string; country: string };
  items: Row[];
}

export const STATUSES = ['new', 'paid', 'shipped'] as const;

export const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));

/** Payloads come out of JSON.parse in real use, which decides how the engine lays them out. */
export const asParsed = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

export const row = (n: number): Row => ({ sku: `SKU-${1000 + n}`, qty: 1 + (n % 9), price: 2.25 + (n % 50) });

const head = (n: number): Omit<Order, 'address' | 'items'> => ({
  id: 1 + n,
  name: `Customer ${n}`,
  email: `customer.${n}@example.com`,
  gift: n % 2 === 0,
  status: STATUSES[n % 3]!,
});

export const flat = (n: number): Flat => ({
  ...head(n),
  city: `City ${n}`,
  age: 18 + (n % 60),
  score: n / 4,
});

/** 24 values. */
export const order = (n: number): Order => ({
  ...head(n),
  address: { street: `${n} High Street`, city: `City ${n}`, zip: String(10_000 + n), country: 'GB' },
  items: times(5, (at) => row(n + at)),
});

/** Three errors, at three depths. */
export function wrongOrder(n: number): Order {
  const wrong = order(n);
  wrong.email = `customer.${n}.example.com`;
  wrong.address.zip = String(n % 100);
  wrong.items[n % 5]!.qty = -n;
  return wrong;
}

export function carelessOrder(n: number): Order {
  const wrong = { ...order(n), name: '', email: 'nope' };
  wrong.items[n % 5]!.qty = 0;
  return wrong;
}

export function orderForm(n: number): URLSearchParams {
  const { address, items, gift, ...rest } = order(n);
  const form = new URLSearchParams();
  const add = (prefix: string, fields: object): void => {
    for (const [name, value] of Object.entries(fields)) form.append(prefix + name, String(value));
  };
  add('', gift ? { ...rest, gift: 'on' } : rest);
  add('address.', address);
  items.forEach((item, at) => add(`items[${at}].`, item));
  return new URLSearchParams(String(form));
}
