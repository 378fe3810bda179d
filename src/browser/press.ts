/** Adds a listener that goes when the enhancement is destroyed. It captures, unless told to wait its turn. */
export type Listen = <E extends Event>(
  types: string,
  listener: (event: E) => void,
  capture?: boolean,
) => void;

/**
 * Gives a function that tells whether a mouse button is down. A press takes the focus from a field, and an
 * error that appeared then would move the button from under the pointer before its click. Taps fire the
 * same mouse events, whereas their pointer events are over before the focus moves.
 */
export function trackPress(listen: Listen, onRelease: () => void): () => boolean {
  let isPressed = false;
  // A menu, a picker or a drag swallows the `mouseup`, so any other sign of a release counts too.
  listen('mousedown mouseup mousemove dragend keydown input', ({ type, buttons }: MouseEvent) => {
    const wasPressed = isPressed;
    isPressed = type === 'mousedown' || (wasPressed && type === 'mousemove' && buttons > 0);
    if (wasPressed && !isPressed) setTimeout(onRelease);
  });
  return () => isPressed;
}
