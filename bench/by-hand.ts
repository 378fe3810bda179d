// The checks of schemas.ts as plain functions. They throw on the first fault, and give a copy.
import * as z from 'zod';
import type { Flat, Order, Row } from './payloads.js';

const EMAIL = z.regexes.email;

const isText = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'string' && value.length >= min && value.length <= max;
const isInt = (value: number, min: number): boolean => Number.isInteger(value) && value >= min;
const isNumber = (value: number, min: number): boolean => Number.isFinite(value) && value >= min;
const hasKeys = (value: unknown, count: number): boolean =>
  typeof value === 'object' && value !== null && Object.keys(value).length === count;

const hasHead = ({ id, name, email, gift, status }: Flat | Order): boolean =>
  isInt(id, 1) &&
  isText(name, 1, 100) &&
  typeof email === 'string' &&
  EMAIL.test(email) &&
  typeof gift === 'boolean' &&
  (status === 'new' || status === 'paid' || status === 'shipped');

function ensure(holds: boolean): void {
  if (!holds) throw new Error('invalid');
}

function rows(list: Row[]): Row[] {
  ensure(Array.isArray(list));
  return list.map((x) => {
    ensure(hasKeys(x, 3) && isText(x.sku, 1, 20) && isInt(x.qty, 1) && isNumber(x.price, 0));
    return { sku: x.sku, qty: x.qty, price: x.price };
  });
}

function flat(x: Flat): Flat {
  ensure(hasKeys(x, 8) && hasHead(x) && isText(x.city, 1, 100) && isInt(x.age, 0) && isNumber(x.score, 0));
  return {
    id: x.id,
    name: x.name,
    email: x.email,
    gift: x.gift,
    status: x.status,
    city: x.city,
    age: x.age,
    score: x.score,
  };
}

function order(x: Order): Order {
  ensure(hasKeys(x, 7) && hasHead(x) && hasKeys(x.address, 4));
  const { street, city, zip, country } = x.address;
  ensure(isText(street, 1, 100) && isText(city, 1, 100) && isText(zip, 3, 10) && isText(country, 1, 2));
  return {
    id: x.id,
    name: x.name,
    email: x.email,
    gift: x.gift,
    status: x.status,
    address: { street, city, zip, country },
    items: rows(x.items),
  };
}

export const byHand = { order, flat, rows };
