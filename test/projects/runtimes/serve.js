// Serves the application in Bun or Deno, and prints its port.
import app from './app.js';

const { Bun, Deno } = globalThis;
const address = { hostname: '127.0.0.1', port: 0 };

if (Bun) console.log(String(Bun.serve({ ...address, fetch: app.fetch }).port));
else Deno.serve({ ...address, onListen: ({ port }) => console.log(String(port)) }, app.fetch);
