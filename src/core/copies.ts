// A program may hold this package twice: a bundle with both builds, or a test runner that loads each on its own.
import { isObject } from './type-guards.js';

/** The insides of two versions need not fit together, so each has a store of its own. A test compares it with package.json. */
const STORE = 'formtrip 0.1.0';

/**
 * The first copy's value of this name. It is for whatever is known by its identity and passes between validators:
 * a class, a symbol, a `WeakMap`. It is looked up once, on loading, so using it costs nothing.
 */
export function shared<T>(name: string, own: T): T {
  const key = Symbol.for(STORE);
  const store = (Reflect.get(globalThis, key) ?? {}) as Record<string, T>;
  // Unlike an assignment, this does not throw where the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: store, configurable: true });
  return (store[name] ??= own);
}

/** Makes `instanceof` a public class true for those of every copy and version. Its subclasses are tested as usual. */
export function recogniseAcrossCopies(type: { readonly prototype: object }, name: string): void {
  // A symbol, so that nothing parsed from JSON can pass for an instance.
  const brand = Symbol.for(`formtrip.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return isObject(value) && brand in value;
    },
  });
}
