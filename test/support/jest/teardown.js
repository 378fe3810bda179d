// Ends what chromium.js has started.
export default () => globalThis.closeChromium?.();
