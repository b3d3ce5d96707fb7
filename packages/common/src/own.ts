/** Gives an object a field of its own, even one named `__proto__`, which cannot just be assigned. */
export function setOwn<Value>(record: Record<string, Value>, name: string, value: Value): void {
  if (name !== '__proto__') record[name] = value;
  else {
    const field = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(record, name, field);
  }
}

/** A field of a record's own, and never one that every object has, such as `constructor`. */
export function ownField<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}
