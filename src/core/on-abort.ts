type Listener = () => void;

const listenersBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Listener>>();

function listenersOf(signal: AbortSignal): Set<Listener> {
  const known = listenersBySignal.get(signal);
  if (known) return known;
  const listeners = new Set<Listener>();
  listenersBySignal.set(signal, listeners);
  return listeners;
}

function callListeners(this: AbortSignal): void {
  for (const listener of listenersOf(this)) listener();
}

/**
 * Calls `listener` when a signal aborts, or now if it has. Gives the function that stops listening. All share
 * one listener on the signal itself, since Node warns of a leak at the eleventh.
 */
export function onAbort(signal: AbortSignal, listener: Listener): () => void {
  if (signal.aborted) listener();
  const listeners = listenersOf(signal);
  if (!listeners.size) signal.addEventListener('abort', callListeners);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener('abort', callListeners);
  };
}
