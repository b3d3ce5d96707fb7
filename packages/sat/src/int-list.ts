/** A copy with room for `size` items. */
export function enlarged(items: Int32Array, size: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(size);
  larger.set(items);
  return larger;
}

/** A list of 32-bit integers that can grow. It takes a fraction of an array's memory, off the heap. */
export class IntList {
  /** The items, and then spare room. It is replaced when the list outgrows it. */
  items = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = enlarged(this.items, 2 * this.length);
    this.items[this.length] = item;
    this.length++;
  }

  /** A copy of the items from `start` up to `end`. */
  slice(start = 0, end = this.length): number[] {
    const copy: number[] = [];
    for (let at = start; at < end; at++) copy.push(this.items[at]!);
    return copy;
  }
}
