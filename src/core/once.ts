/** Puts off `create` until its value is first needed, and then keeps the value. */
export function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= create());
}

/** The same for each object that `create` is given. */
export function oncePer<Key extends object, T>(create: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    const value = known.get(key) ?? create(key);
    known.set(key, value);
    return value;
  };
}

/** The same for each list of plain arguments. */
export function onceFor<Arguments extends (string | number | boolean)[], T>(
  create: (...given: Arguments) => T,
): (...given: Arguments) => T {
  const known = new Map<string, T>();
  return (...given) => {
    const key = given.join();
    const value = known.get(key) ?? create(...given);
    known.set(key, value);
    return value;
  };
}
