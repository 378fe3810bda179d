// In Jest's sandbox each read of a global goes through a proxy, which is many times slower than a variable.
// Constants of the same names hide these globals. `Date` and the timers stay, so that tests can fake them.
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const BUILT_INS = `Array, BigInt, Boolean, Error, Function, JSON, Map, Math, Number, Object, Promise, Reflect,
  RegExp, Set, String, Symbol, TypeError, WeakMap, WeakSet, isFinite, isNaN, parseFloat, parseInt`;

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.getVmContext());
  }
}
