// Node's own modules are asked for when they are needed. An import would keep a Worker from starting at all.
import type * as dns from 'node:dns/promises';
import type * as http from 'node:http';
import type * as net from 'node:net';
import type * as tls from 'node:tls';
import type * as url from 'node:url';
import type * as zlib from 'node:zlib';

interface NodeModules {
  'node:dns/promises': typeof dns;
  'node:http': typeof http;
  'node:net': typeof net;
  'node:tls': typeof tls;
  'node:url': typeof url;
  'node:zlib': typeof zlib;
}

/** True in Bun and Deno too. */
export const hasNodeModules = (): boolean => !!globalThis.process?.getBuiltinModule?.('node:zlib');

/** Only for where `hasNodeModules()` holds. */
export const nodeModule = <Name extends keyof NodeModules>(name: Name): NodeModules[Name] =>
  globalThis.process.getBuiltinModule(name) as NodeModules[Name];
