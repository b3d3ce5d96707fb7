// The entities that an XML file declares for itself. One that lies in another file is never read.
import { quote } from '@klm/common';
import { LIMITS } from '@klm/syntax';
import { Fault, placeAt, tooDeep, tooLarge } from '../fault.js';

/** What has no meaning to a reader of elements. One that is not closed runs to the end. */
const ASIDE = String.raw`<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)`;
const DECLARATION = String.raw`<!(?:"[^"]*"|'[^']*'|[^"'[>])*(?:[[>]|$)`;
const REFERENCE = String.raw`&([^\s&;<>]+);`;
const ENTITY = /^<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/;
const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const escaped = (text: string): string =>
  text.replace(/[&<>"'\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const lineEnds = (text: string): string => text.replace(/[^\n]+/g, '');

function characterOf(name: string): string | undefined {
  const [, hex, decimal] = /^#(?:x([\da-fA-F]{1,6})|(\d{1,7}))$/.exec(name) ?? [];
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  return code <= 0x10ffff ? String.fromCodePoint(code) : PREDEFINED.get(name);
}

export class Entities {
  /** The value of each one that the file uses. */
  readonly used = new Map<string, string>();
  /** As they are written. One from another file has no value. */
  readonly #declared = new Map<string, string | undefined>();
  readonly #expanding = new Set<string>();
  /** What all uses may add up to, those in other entities too. */
  #room = LIMITS.bytes;
  #offset = 0;

  constructor(private readonly text: string) {
    for (const { 0: piece, 1: name, index } of text.matchAll(
      new RegExp(`${ASIDE}|${DECLARATION}|${REFERENCE}`, 'g'),
    )) {
      this.#offset = index;
      if (name !== undefined && !name.startsWith('#') && !PREDEFINED.has(name)) this.#use(name);
      const [, declared, double, single] = ENTITY.exec(piece) ?? [];
      // The first declaration of a name counts.
      if (declared && !this.#declared.has(declared)) this.#declared.set(declared, double ?? single);
    }
  }

  /** The same well-formed XML on the same lines, with only elements and plain text. */
  flattened(): string {
    const pieces = new RegExp(`${ASIDE}|${DECLARATION}|${REFERENCE}`, 'g');
    const flat = this.text.replace(pieces, (piece, name: string | undefined) => {
      if (name !== undefined) return this.used.has(name) ? escaped(this.used.get(name)!) : piece;
      if (!piece.startsWith('<![CDATA[')) return lineEnds(piece);
      return piece.slice('<![CDATA['.length, -']]>'.length).split('\n').map(escaped).join('\n');
    });
    // Before the root, the end of a document type may be left.
    const root = flat.indexOf('<');
    return lineEnds(flat.slice(0, root)) + flat.slice(root);
  }

  #use(name: string): string {
    const value = this.used.get(name) ?? this.#expand(name);
    this.#room -= value.length;
    if (this.#room < 0) throw tooLarge('The entities of this file expand');
    return value;
  }

  #expand(name: string): string {
    const fault = (problem: string): Fault =>
      new Fault(`The entity ${quote(name)} ${problem}.`, placeAt(this.text, this.#offset));
    const written = this.#declared.get(name);
    if (!this.#declared.has(name)) throw fault('is not declared in this file');
    if (written === undefined) throw fault('lies in another file, and no external entity is read');
    if (written.includes('<')) throw fault('holds markup, and only text is read from one');
    if (this.#expanding.has(name)) throw fault('holds itself');
    if (this.#expanding.size === LIMITS.nesting) throw tooDeep(placeAt(this.text, this.#offset));
    this.#expanding.add(name);
    const value = written.replace(
      new RegExp(REFERENCE, 'g'),
      (_, inner: string) => characterOf(inner) ?? this.#use(inner),
    );
    this.#expanding.delete(name);
    this.used.set(name, value);
    return value;
  }
}
