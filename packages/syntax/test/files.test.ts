import { parse, parseQueries } from '@klm/syntax';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';

const NATIVE = '# Vögel\nvögel |~ œuf\n\npinguin => vögel\npinguin |~ !œuf && (a || b)\n';
const CLKR =
  'signature\n vögel, œuf\n\nconditionals\nkb {\n (œuf | vögel), // Vögel\n (!œuf | vögel, œuf)\n}\n';
const LIST = '(œuf | vögel),\n(!œuf | vögel ; œuf)\n';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replaceAll('œ', '\x9c'), 'latin1');
const SAVED = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'a string with a mark': (text) => `\uFEFF${text}`,
  'UTF-16LE': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  'Windows-1252': windows1252,
  'half UTF-8 and half Windows-1252': (text) =>
    Buffer.concat([Buffer.from(text.slice(0, 20)), windows1252(text.slice(20))]),
  'CR line ends': (text) => text.replaceAll('\n', '\r'),
  'Unicode line separators': (text) => text.replaceAll('\n', '\u2028'),
  'no final newline': (text) => text.trimEnd(),
  'a final Ctrl-Z': (text) => `${text}\x1A`,
  tabs: (text) => text.replaceAll(' ', '\t'),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00A0'),
  'zero-width spaces': (text) => [...text].join('\u200B'),
  'decomposed accents': (text) => text.normalize('NFD'),
};

describe.each([
  ['a native base', parse, NATIVE],
  ['a CLKR base', parse, CLKR],
  ['native queries', parseQueries, NATIVE],
  ['CLKR queries', parseQueries, LIST],
])('%s', (_, read, text) => {
  test.each(Object.keys(SAVED))('saved with %s is the clean file', (how) => {
    expect(read(text).diagnostics).toEqual([]);
    expect(read(SAVED[how](text))).toEqual(read(text));
  });

  test('mutated, gives statements or diagnostics, and skips no line in silence', () => {
    const pieces = [
      ...'()|~!,;.-{}#/*\n\r\0 ¬∣😀\uD800',
      '/*',
      '|~',
      '=>',
      'signature',
      'conditionals',
      'Top',
      '',
    ];
    const edit = fc.tuple(fc.nat(text.length), fc.nat(4), fc.constantFrom(...pieces));
    return forAll(
      fc.tuple(fc.array(edit, { minLength: 1, maxLength: 5 }), fc.nat(999)),
      2500,
      ([edits, noise]) => {
        const mutant = edits.reduce(
          (t, [at, cut, piece]) => t.slice(0, at) + piece + t.slice(at + cut),
          text,
        );
        const bytes = noise % 2 ? utf16(mutant) : Buffer.from(mutant);
        bytes[noise % bytes.length] = noise;
        expect(read(bytes).diagnostics).toBeInstanceOf(Array);

        const { format, statements, diagnostics } = read(mutant);
        for (const { message } of diagnostics)
          expect(message).not.toMatch(/undefined|mismatched|viable|""/);
        if (diagnostics.some(({ severity }) => severity === 'error')) return;
        if (format === 'cl') {
          const code = mutant.replace(/(#|\/\/).*|\/\*.*?\*\//g, '');
          if (!code.includes('/*')) expect(statements).toHaveLength(code.split('|').length - 1);
        } else {
          const written = mutant
            .split(/\r\n?|\n/)
            .flatMap((line, i) => (/^ *[.,;]? *(#|\/\/|$)/.test(line) ? [] : i + 1));
          expect([...new Set(statements.map(({ line }) => line))]).toEqual(written);
        }
      },
    );
  });
});

test('an error in a file of some other code page points to the encoding', () => {
  const [error] = parse(Buffer.from('\x92\xb9 |~ fly', 'latin1')).diagnostics;
  expect(error.message).toMatch(/read as Windows-1252/);
});

test('an empty base is valid', () => {
  for (const input of ['', '\n# nothing\n', new Uint8Array(0), Buffer.from('\uFEFF')]) {
    expect(parse(input)).toMatchObject({ statements: [], diagnostics: [] });
  }
});

test.each([
  [Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0', 'latin1'), /binary/],
  [Buffer.alloc(100), /binary/],
  [Buffer.from('%PDF-1.7\n'), /binary/],
  [Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), /UTF-32/],
  [utf16('\uFEFFa |~ b').subarray(0, -1), /damaged UTF-16/],
])('file %# is refused with its cause', (bytes, cause) => {
  expect(parse(bytes).diagnostics).toMatchObject([
    { code: 'encoding', message: expect.stringMatching(cause) },
  ]);
});
