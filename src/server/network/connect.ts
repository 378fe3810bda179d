import type { Socket } from 'node:net';
import { onAbort } from '../../core/on-abort.js';

interface Target {
  host: string;
  port: number;
}

/** How long an address may be silent before the next is tried beside it (RFC 8305, section 5). */
const HEAD_START_MS = 250;

/** The first socket that connects. The others are closed then, and that one when the signal fires. */
export function connectToAny(
  targets: readonly Target[],
  connect: (target: Target) => Socket,
  signal: AbortSignal,
): Promise<Socket> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const untried = [...targets];
    const trying = new Set<Socket>();
    let timer: NodeJS.Timeout | undefined;

    function stopTrying(): void {
      clearTimeout(timer);
      untried.length = 0;
      for (const socket of trying) socket.destroy();
    }

    function win(socket: Socket): void {
      trying.delete(socket);
      stopTrying();
      onAbort(signal, () => socket.destroy());
      resolve(socket);
    }

    function lose(error: unknown): void {
      if (untried.length) tryNext();
      else if (!trying.size) reject(error);
    }

    function tryNext(): void {
      clearTimeout(timer);
      const target = untried.shift()!;
      if (untried.length) timer = setTimeout(tryNext, HEAD_START_MS);
      try {
        const socket = connect(target);
        trying.add(socket);
        socket.on('error', (error) => trying.delete(socket) && lose(error));
        if (socket.connecting) socket.once('connect', () => win(socket));
        else win(socket);
      } catch (error) {
        lose(error);
      }
    }

    onAbort(signal, () => {
      stopTrying();
      reject(signal.reason);
    });
    tryNext();
  });
}
