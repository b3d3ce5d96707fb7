// Saved work. It is kept as { version, work } in JSON under "klm:current", and under one
// "klm:earlier:<time>" key for each piece of work that something else has replaced.
import { EXAMPLES } from './examples.js';
import { sameText, toWork, VERSION, type Work } from './work.js';

const CURRENT = 'klm:current';
const EARLIER = 'klm:earlier:';

export interface Earlier {
  readonly key: string;
  readonly time: number;
  readonly work: Work;
}

function unpack(text: string | null | undefined): Work | undefined {
  try {
    const { version, work } = JSON.parse(text ?? '') as { version: number; work: unknown };
    const isKnown = Number.isInteger(version) && version >= 1 && version <= VERSION;
    return isKnown ? toWork(work, version) : undefined;
  } catch {
    return undefined;
  }
}

const pack = (work: Work): string => JSON.stringify({ version: VERSION, work });

export class Store {
  /** Earlier work that the browser had no room for. It lasts until the page closes. */
  readonly #unsaved = new Map<string, string>();
  /** The current entry as this tab last saw it. */
  #seen: string | null = null;

  /** @param storage - Missing where the browser forbids it. */
  constructor(private readonly storage: Storage | undefined) {}

  /** The current work, if there is any. An entry that cannot be read is never thrown away. */
  load(): Work | 'unreadable' | undefined {
    const text = this.storage?.getItem(CURRENT) ?? null;
    const work = unpack(text);
    if (work) this.#seen = text;
    return work ?? (text === null ? undefined : 'unreadable');
  }

  /** Saves the current work, and says whether that succeeded. */
  save(work: Work): boolean {
    // What this tab did not put there is another tab's work, or another version's.
    const found = this.storage?.getItem(CURRENT) ?? null;
    const text = pack(work);
    if (found !== null && found !== this.#seen && found !== text) this.#keep(found);
    const saved = this.#write(CURRENT, text);
    if (saved) this.#seen = text;
    return saved;
  }

  /** Keeps work that is about to be replaced. Returns false for an untouched example. */
  setAside(work: Work): boolean {
    return this.#keep(pack(work));
  }

  /** The earlier work, newest first. */
  earlier(): Earlier[] {
    const keys = [...Object.keys(this.storage ?? {}), ...this.#unsaved.keys()];
    return keys
      .filter((key) => key.startsWith(EARLIER))
      .flatMap((key) => {
        const work = unpack(this.#read(key));
        return work ? { key, time: Number(key.slice(EARLIER.length)), work } : [];
      })
      .sort((a, b) => b.time - a.time);
  }

  forget(key: string): void {
    this.#unsaved.delete(key);
    this.storage?.removeItem(key);
  }

  #keep(text: string): boolean {
    const work = unpack(text);
    if (work && EXAMPLES.some((example) => sameText(example, work))) return false;
    if (work && this.earlier().some((entry) => sameText(entry.work, work))) return true;
    let time = Date.now();
    while (this.#read(EARLIER + time) !== undefined) time++;
    if (this.#write(EARLIER + time, text)) return true;
    // The current entry is about to be replaced, so its room can go to this.
    const current = this.storage?.getItem(CURRENT);
    if (current === this.#seen || current === text) this.storage?.removeItem(CURRENT);
    if (!this.#write(EARLIER + time, text)) this.#unsaved.set(EARLIER + time, text);
    return true;
  }

  #read(key: string): string | undefined {
    return this.#unsaved.get(key) ?? this.storage?.getItem(key) ?? undefined;
  }

  #write(key: string, text: string): boolean {
    try {
      this.storage?.setItem(key, text);
      return this.storage !== undefined;
    } catch {
      return false;
    }
  }
}
