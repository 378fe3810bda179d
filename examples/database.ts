import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import sqlite from 'node-sqlite3-wasm';
import type { Greeting, Order } from './schemas.js';

/** A database's `user_version` counts the steps that it has had. Add steps, and never change one. */
const MIGRATIONS = [
  `CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
   CREATE TABLE greetings (id INTEGER PRIMARY KEY, created_on TEXT NOT NULL, author TEXT NOT NULL,
     message TEXT NOT NULL);
   CREATE TABLE orders (id INTEGER PRIMARY KEY, email TEXT NOT NULL, due TEXT NOT NULL, items TEXT NOT NULL,
     file_name TEXT, file_type TEXT, file BLOB);`,
];

const path = process.env.DATABASE || fileURLToPath(new URL('data/example.sqlite', import.meta.url));
mkdirSync(dirname(path), { recursive: true });
const db = new sqlite.Database(path);

const version = Number(db.get('PRAGMA user_version')!.user_version);
if (version > MIGRATIONS.length) throw new Error(`${path} is from a later version of this application`);
for (const [at, step] of MIGRATIONS.entries()) {
  if (at >= version) db.exec(`BEGIN; ${step} PRAGMA user_version = ${at + 1}; COMMIT;`);
}

db.run("INSERT OR IGNORE INTO settings VALUES ('secret', ?)", randomBytes(32).toString('base64url'));

/** Made on the first start and then kept, so that a form which is open in a browser survives a restart. */
export const secret = String(db.get("SELECT value FROM settings WHERE name = 'secret'")!.value);

export function addGreeting({ createdOn, author, message }: Greeting): void {
  db.run('INSERT INTO greetings VALUES (NULL, ?, ?, ?)', [createdOn.toISOString(), author, message]);
}

export const latestGreetings = (): Greeting[] =>
  db.all('SELECT * FROM greetings ORDER BY id DESC LIMIT 10').map((row) => ({
    createdOn: new Date(String(row.created_on)),
    author: String(row.author),
    message: String(row.message),
  }));

/** Adds an order, or replaces the one with this id. Gives its id. */
export async function saveOrder({ email, due, items, artwork }: Order, id?: number): Promise<number> {
  const file = artwork ? [artwork.name, artwork.type, await artwork.bytes()] : [null, null, null];
  const row = [id ?? null, email, due.toISOString(), JSON.stringify(items), ...file];
  return Number(db.run('REPLACE INTO orders VALUES (?, ?, ?, ?, ?, ?, ?)', row).lastInsertRowid);
}

type StoredOrder = Order & { id: number };

const toOrder = (row: Record<string, unknown>): StoredOrder => ({
  id: Number(row.id),
  email: String(row.email),
  due: new Date(String(row.due)),
  items: JSON.parse(String(row.items)),
  artwork: row.file
    ? new File([row.file as BlobPart], String(row.file_name), { type: String(row.file_type) })
    : null,
});

export const findOrder = (id: string): StoredOrder | undefined =>
  db.all('SELECT * FROM orders WHERE id = ?', id).map(toOrder)[0];

export const latestOrders = (): StoredOrder[] =>
  db.all('SELECT * FROM orders ORDER BY id DESC LIMIT 10').map(toOrder);
