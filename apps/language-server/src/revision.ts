import { readDocument, readingNotes } from '@klm/editing';
import type { AnyDocument, Edit, Mark, Note, Range, Review } from '@klm/editing';
import type { Position, Range as Extent, TextEdit } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Job } from './job.js';
import { runJob } from './thread.js';

export interface Settings {
  readonly workerFile: URL;
  /** The budget of each stage of reasoning. */
  readonly timeoutMs: number;
  readonly block: string | undefined;
}

/** Reasoning starts once typing has paused for this long. */
const PAUSE_MS = 150;

/** One server reads many files, so the block counts only in those that have it. */
function read(text: string, block: string | undefined): AnyDocument {
  const document = readDocument(text, { block });
  const lacksBlock = document.diagnostics.some(({ code }) => code === 'several-blocks');
  return block !== undefined && lacksBlock ? readDocument(text) : document;
}

/** One version of one file, with all that is known of it. An edit drops it, and its reasoning too. */
export class Revision {
  readonly text: TextDocument;
  /** Settles once the ranks are known, or never will be. */
  readonly ranked: Promise<void>;
  marks: readonly Mark[] = [];
  #found: readonly Note[] = [];
  #document: AnyDocument | undefined;
  readonly #dropped = new AbortController();

  /** @param onNotes - Called whenever there are more notes. */
  constructor(
    live: TextDocument,
    private readonly settings: Settings,
    private readonly onNotes: (revision: Revision) => void,
  ) {
    // The library changes its own document in place.
    this.text = TextDocument.create(live.uri, live.languageId, live.version, live.getText());
    this.ranked = new Promise((resolve) => {
      const timer = setTimeout(() => void this.#review(resolve).finally(resolve), PAUSE_MS);
      this.#dropped.signal.addEventListener('abort', () => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  /** The text, read on first use. */
  get document(): AnyDocument {
    this.#document ??= read(this.text.getText(), this.settings.block);
    return this.#document;
  }

  get notes(): Note[] {
    return [...readingNotes(this.document), ...this.#found];
  }

  get isDropped(): boolean {
    return this.#dropped.signal.aborted;
  }

  drop(): void {
    this.#dropped.abort();
  }

  offsetAt(position: Position): number {
    return this.text.offsetAt(position);
  }

  extentOf({ from, to }: Range): Extent {
    return { start: this.text.positionAt(from), end: this.text.positionAt(to) };
  }

  textEditOf(edit: Edit): TextEdit {
    return { range: this.extentOf(edit), newText: edit.insert };
  }

  /** What there is to say of an offset, unless the text changes or the caller gives up first. */
  async describe(hoverAt: number, cancelled: AbortSignal): Promise<string | undefined> {
    const signal = AbortSignal.any([this.#dropped.signal, cancelled]);
    let description: string | undefined;
    await runJob<string>(this.settings.workerFile, { ...this.#job(), hoverAt }, signal, (text) => {
      description = text;
    });
    return description;
  }

  #job(): Job {
    const { text, options } = this.document;
    return { text, block: options.block, timeoutMs: this.settings.timeoutMs };
  }

  async #review(onRanked: () => void): Promise<void> {
    this.onNotes(this);
    if (this.document.hasErrors) return;
    const take = ({ marks, notes }: Review): void => {
      this.marks = this.marks.concat(marks);
      this.#found = this.#found.concat(notes);
      onRanked();
      if (notes.length > 0) this.onNotes(this);
    };
    try {
      await runJob(this.settings.workerFile, this.#job(), this.#dropped.signal, take);
    } catch (error) {
      const message = `The base was not fully checked. ${String(error)}`;
      const note = {
        from: 0,
        to: 0,
        severity: 'info',
        code: 'stopped',
        message,
        fixes: [],
      } as const;
      take({ marks: [], notes: [note] });
    }
  }
}
