// Keys come from input, so `__proto__` and `constructor` must read and write as data.

export const getOwn = <T>(
  object: Readonly<Record<string, T>> | undefined,
  key: string | number,
): T | undefined => (object && Object.hasOwn(object, key) ? object[key] : undefined);

export function setOwn<T>(object: Record<string, T>, key: string | number, value: NoInfer<T>): T {
  if (key === '__proto__')
    Object.defineProperties(object, Object.getOwnPropertyDescriptors({ [key]: value }));
  else object[key] = value;
  return value;
}
