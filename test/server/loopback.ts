import { createSocket } from 'node:dgram';
import { Resolver } from 'node:dns/promises';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';

/** An HTTP server on loopback. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { port, url: `http://127.0.0.1:${port}`, close };
}

/** Sends exactly the given headers and body, and follows no redirect. */
export function send(url, { method = 'POST', headers = {}, body = undefined } = {}) {
  return new Promise((resolve, reject) => {
    request(url, { method, headers, agent: false }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, text, json: () => JSON.parse(text) });
    })
      .on('error', reject)
      .end(body);
  });
}

/** Opens a socket and writes the head of a POST. */
export async function startPost(port, path, headers) {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  const lines = Object.entries({ host: 'localhost', ...headers }).map(([name, value]) => `${name}: ${value}`);
  socket.write(`POST ${path} HTTP/1.1\r\n${lines.join('\r\n')}\r\n\r\n`);
  return socket;
}

/** A promise, and the function that resolves it. */
export function latch() {
  let open;
  return [new Promise((resolve) => (open = resolve)), open];
}

const TYPES = { 1: 'A', 15: 'MX', 28: 'AAAA' };

const nameBytes = (name) =>
  Buffer.concat([
    ...(name ? name.split('.') : []).map((label) => Buffer.from(String.fromCharCode(label.length) + label)),
    Buffer.of(0),
  ]);

const RECORD_DATA = {
  A: (address) => Buffer.from(address.split('.').map(Number)),
  AAAA: (hex) => Buffer.from(hex, 'hex'),
  MX: (name) => Buffer.concat([Buffer.of(0, 0), nameBytes(name)]),
};

/** A DNS server on loopback, and a resolver that asks only it. A zone entry is records, 'fail' or 'silent'. */
export async function dnsServer(zone) {
  const socket = createSocket('udp4');
  socket.on('message', (query, peer) => {
    const labels = [];
    let at = 12;
    for (; query[at]; at += query[at] + 1) labels.push(query.toString('latin1', at + 1, at + 1 + query[at]));
    const entry = zone[labels.join('.').toLowerCase()];
    const type = query.readUInt16BE(at + 1);
    const found = typeof entry === 'string' ? entry : (entry?.[TYPES[type]] ?? []);
    if (found === 'silent') return;
    const records = found === 'fail' ? [] : found.map(RECORD_DATA[TYPES[type]]);
    const code = found === 'fail' ? 2 : entry ? 0 : 3;
    const reply = Buffer.concat([
      query.subarray(0, 2),
      Buffer.of(0x81, 0x80 | code, 0, 1, 0, records.length, 0, 0, 0, 0),
      query.subarray(12, at + 5),
      ...records.flatMap((data) => [Buffer.of(0xc0, 12, 0, type, 0, 1, 0, 0, 0, 0, 0, data.length), data]),
    ]);
    socket.send(reply, peer.port, peer.address);
  });
  socket.bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const resolver = new Resolver({ tries: 1, timeout: 30_000 });
  resolver.setServers([`127.0.0.1:${socket.address().port}`]);
  return {
    resolver,
    close() {
      resolver.cancel();
      socket.close();
    },
  };
}
