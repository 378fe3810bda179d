/** A class, or `BigInt` or `Symbol`, which cannot be called with `new`. */
export type Class = (abstract new (...args: never) => unknown) | BigIntConstructor | SymbolConstructor;

type Instance<Given> = Given extends readonly (infer Each)[]
  ? Instance<Each>
  : Given extends
        StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor | SymbolConstructor
    ? ReturnType<Given>
    : Given extends ArrayConstructor
      ? unknown[]
      : Given extends abstract new (...args: never) => infer Value
        ? Value
        : unknown;

/** The type of value that the options of `confirmType` let through. */
export type Confirmed<Options> = Options extends { type: infer Given }
  ? Instance<Given>
  : Options extends { subclass: infer Given }
    ? Instance<Given>
    : unknown;
