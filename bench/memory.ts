// How far uploads raise the peak memory of a server. Each load gets a fresh server, in a process of its own.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { median } from './median.js';

const FILE_SIZE = 30e6;
const RUNS = 3;

interface Load {
  readonly name: string;
  /** One of the routes in memory-process.ts. */
  readonly path: string;
  readonly count: number;
  readonly isGzipped?: boolean;
  readonly status: number;
  readonly mostMegabytes: number;
}

const loads: Load[] = [
  { name: 'one 30 MB upload', path: '/any', count: 1, status: 200, mostMegabytes: 60 },
  { name: '20 at once, past maxSize', path: '/small', count: 20, status: 422, mostMegabytes: 120 },
  {
    name: '20 gzipped, no file field',
    path: '/none',
    count: 20,
    isGzipped: true,
    status: 413,
    mostMegabytes: 120,
  },
];

const bodyWith = (file: Uint8Array): Buffer =>
  Buffer.concat([
    Buffer.from('--b0undary\r\nContent-Disposition: form-data; name="photo"; filename="a.png"\r\n\r\n'),
    file,
    Buffer.from(
      '\r\n--b0undary\r\nContent-Disposition: form-data; name="title"\r\n\r\nCat\r\n--b0undary--\r\n',
    ),
  ]);

function send(port: number, { path, isGzipped }: Load, body: Buffer): Promise<number | undefined> {
  const headers = {
    'content-type': 'multipart/form-data; boundary=b0undary',
    'content-encoding': isGzipped ? 'gzip' : 'identity',
  };
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path, method: 'POST', headers }, (reply) =>
      resolve(reply.resume().statusCode),
    )
      .on('error', reject)
      .end(body);
  });
}

async function growthUnder(load: Load, framework: string, body: Buffer): Promise<number> {
  const server = fork(new URL('memory-process.ts', import.meta.url), [framework]);
  async function ask(question: 'now' | 'peak'): Promise<number> {
    server.send(question);
    return (await once(server, 'message'))[0] as number;
  }
  try {
    const [port] = (await once(server, 'message')) as [number];
    assert.equal(await send(port, { ...load, isGzipped: false }, bodyWith(randomBytes(100_000))), 200);
    const before = await ask('now');
    const statuses = await Promise.all(Array.from({ length: load.count }, () => send(port, load, body)));
    assert.deepEqual([...new Set(statuses)], [load.status]);
    return ((await ask('peak')) - before) / 1e6;
  } finally {
    server.kill();
  }
}

export async function reportMemory(): Promise<void> {
  console.log(`\nmemory: growth of the server's peak, median of ${RUNS} runs`);
  for (const load of loads) {
    const body = load.isGzipped
      ? gzipSync(bodyWith(new Uint8Array(FILE_SIZE)))
      : bodyWith(randomBytes(FILE_SIZE));
    const figures: string[] = [];
    for (const framework of ['Express', 'Hono']) {
      const runs: number[] = [];
      while (runs.length < RUNS) runs.push(await growthUnder(load, framework, body));
      const growth = median(runs);
      figures.push(`${framework} ${growth.toFixed(0)} MB${growth <= load.mostMegabytes ? '' : ' MISSED'}`);
    }
    console.log(`  ${load.name.padEnd(28)}${figures.join(', ')}, goal at most ${load.mostMegabytes} MB`);
  }
}
