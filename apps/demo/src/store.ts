// Saved work. It is kept as { version, work } in JSON under "klm:current", and under one
// "klm:earlier:<time>" key for each piece of work that something else has replaced. Each tab has
// its own copy of its current work too, so that a reload never brings that of another.
import { EXAMPLES } from './examples.js';
import { sameText, SAVED_VERSION, toWork, type Work } from './work.js';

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
    const isKnown = Number.isInteger(version) && version >= 1 && version <= SAVED_VERSION;
    return isKnown ? toWork(work, version) : undefined;
  } catch {
    return undefined;
  }
}

const pack = (work: Work): string => JSON.stringify({ version: SAVED_VERSION, work });

/** The work, and then the same with less and less of what its user could do without. */
function* packings(work: Work): Generator<string> {
  yield pack(work);
  const lighter = { ...work, owl: work.owl && { asDefaults: work.owl.asDefaults } };
  if (work.owl?.source !== undefined) yield pack(lighter);
  if (work.baseline) yield pack({ ...lighter, baseline: undefined });
}

function write(storage: Storage | undefined, key: string, text: string): boolean {
  try {
    storage?.setItem(key, text);
    return storage !== undefined;
  } catch {
    return false;
  }
}

/** Gives the text that there was room for, if any. */
function writeFitting(storage: Storage | undefined, work: Work): string | undefined {
  for (const text of packings(work)) if (write(storage, CURRENT, text)) return text;
  return undefined;
}

export class Store {
  /** Earlier work that the browser had no room for. It lasts until the page closes. */
  readonly #unsaved = new Map<string, string>();
  /** The current entry as this tab last saw it. */
  #seen: string | null = null;

  /** Each is missing where the browser forbids it. @param own - That of this tab alone. */
  constructor(
    private readonly storage: Storage | undefined,
    private readonly own?: Storage,
  ) {}

  get hasEarlier(): boolean {
    return this.#earlierKeys().length > 0;
  }

  /** The current work, if there is any. An entry that cannot be read is never thrown away. */
  load(): Work | 'unreadable' | undefined {
    const text = this.storage?.getItem(CURRENT) ?? null;
    const work = unpack(text);
    const ownText = this.own?.getItem(CURRENT) ?? null;
    const own = unpack(ownText);
    // A page of another version keeps no copy of its own, so its work has to be opened here.
    const isFromThisVersion = text === null || text.startsWith(`{"version":${SAVED_VERSION},`);
    if (own && isFromThisVersion) {
      this.#seen = ownText;
      return own;
    }
    if (own) this.setAside(own);
    if (work) this.#seen = text;
    return work ?? (text === null ? undefined : 'unreadable');
  }

  /** Makes some work this tab's own, without troubling any other. */
  claim(work: Work): void {
    // An older copy must not come back in place of what there was no room for.
    if (writeFitting(this.own, work) === undefined) this.own?.removeItem(CURRENT);
  }

  /** Saves the current work, and says whether that succeeded. */
  save(work: Work): boolean {
    // What this tab did not put there is another tab's work, or another version's.
    const found = this.storage?.getItem(CURRENT) ?? null;
    if (found !== null && found !== this.#seen && found !== pack(work)) this.#keep(found);
    this.claim(work);
    const saved = writeFitting(this.storage, work);
    this.#seen = saved ?? this.#seen;
    return saved !== undefined;
  }

  /** Keeps work that is about to be replaced. Returns false for an untouched example. */
  setAside(work: Work): boolean {
    // The OWL can be opened again, and a baseline that is the text itself says nothing.
    const baseline = work.baseline?.text === work.base ? undefined : work.baseline;
    const owl = work.owl && { asDefaults: work.owl.asDefaults };
    return this.#keep(pack({ ...work, baseline, owl }));
  }

  /** The earlier work, newest first. */
  earlier(): Earlier[] {
    return this.#earlierKeys()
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

  #earlierKeys(): string[] {
    const keys = [...Object.keys(this.storage ?? {}), ...this.#unsaved.keys()];
    return keys.filter((key) => key.startsWith(EARLIER));
  }

  #keep(text: string): boolean {
    const work = unpack(text);
    if (work && EXAMPLES.some((example) => sameText(example, work))) return false;
    if (work && this.earlier().some((entry) => sameText(entry.work, work))) return true;
    let time = Date.now();
    while (this.#read(EARLIER + time) !== undefined) time++;
    if (write(this.storage, EARLIER + time, text)) return true;
    // The current entry is about to be replaced, so its room can go to this.
    const current = this.storage?.getItem(CURRENT);
    if (current === this.#seen || current === text) this.storage?.removeItem(CURRENT);
    if (!write(this.storage, EARLIER + time, text)) this.#unsaved.set(EARLIER + time, text);
    return true;
  }

  #read(key: string): string | undefined {
    return this.#unsaved.get(key) ?? this.storage?.getItem(key) ?? undefined;
  }
}
