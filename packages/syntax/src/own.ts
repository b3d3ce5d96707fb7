/** Gives an object a field of its own, even one named `__proto__`, which cannot just be assigned. */
export function setOwn<Value>(record: Record<string, Value>, name: string, value: Value): void {
  if (name !== '__proto__') record[name] = value;
  else {
    const field = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(record, name, field);
  }
}
