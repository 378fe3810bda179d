// The server whose memory is measured. It sends its port, then answers 'now' and 'peak' in bytes.
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import * as f from 'formtrip';
import { formHandler as forExpress } from 'formtrip/express';
import { formHandler as forHono } from 'formtrip/hono';
import { Hono } from 'hono';

const title = f.string({ min: 1 });
const routes: [string, f.Validator][] = [
  ['/any', f.schema({ title, photo: f.file({ notEmpty: true }) })],
  ['/small', f.schema({ title, photo: f.file({ maxSize: 1e6 }) })],
  ['/none', f.schema({ title })],
];

function onExpress(): RequestListener {
  const app = express();
  for (const [path, schema] of routes)
    app.post(
      path,
      forExpress(schema, {}, (_, __, res) => res.end()),
    );
  return app;
}

function onHono(): RequestListener {
  const app = new Hono();
  for (const [path, schema] of routes)
    app.post(
      path,
      forHono(schema, {}, (_, c) => c.text('')),
    );
  return getRequestListener(app.fetch);
}

/** On Linux, `maxRSS` starts at that of the parent process. */
function peakKibibytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const server = createServer(process.argv[2] === 'Hono' ? onHono() : onExpress());
server.listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port));
process.on('message', (question) =>
  process.send!(question === 'now' ? process.memoryUsage.rss() : peakKibibytes() * 1024),
);
