import type { Diagnostic, ParseOptions } from '@klm/syntax';
import type { Extent, Use } from '@klm/syntax/internal';
import type { Vocabulary } from './completion.js';
import { Places, type Range } from './places.js';

export interface AtomUse extends Range {
  readonly atom: string;
}

export const covers = ({ from, to }: Range, offset: number): boolean =>
  from <= offset && offset <= to;

/** A text as an editor holds it, once it has been read. Reading needs no solver. */
export abstract class ReadText {
  readonly places: Places;
  /** Every use of a name, in source order. */
  readonly uses: readonly AtomUse[];
  abstract readonly vocabulary: Vocabulary;
  abstract readonly isArray: boolean;

  constructor(
    readonly text: string,
    readonly options: ParseOptions,
    readonly diagnostics: readonly Diagnostic[],
    uses: readonly Use[],
  ) {
    this.places = new Places(text);
    this.uses = uses.map(({ atom, line, column, length }) => ({
      atom,
      ...this.places.range(line, column, length),
    }));
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === 'error');
  }

  get lineEnd(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  useAt(offset: number): AtomUse | undefined {
    return this.uses.find((use) => covers(use, offset));
  }

  /** Whether there is anything to say of an offset. */
  abstract describes(offset: number): boolean;

  protected rangeOfExtent({ line, column, lastLine, lastColumn }: Extent): Range {
    const { from } = this.places.range(line, column, 1);
    const { to } = this.places.range(lastLine, lastColumn, 1);
    return { from, to };
  }
}
