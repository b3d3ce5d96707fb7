/**
 * Binds an object's methods to it. Behind a `Proxy`, as Vue keeps state, `this` would otherwise be
 * the proxy, which has none of the object's private fields.
 */
export function bindMethods(object: object): void {
  const prototype = Object.getPrototypeOf(object) as object;
  for (const key of Reflect.ownKeys(prototype)) {
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, key)!.value;
    if (key === 'constructor' || typeof method !== 'function') continue;
    const value: unknown = method.bind(object);
    Object.defineProperty(object, key, { value, writable: true, configurable: true });
  }
}
