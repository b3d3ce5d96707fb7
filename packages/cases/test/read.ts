import { CaseFile, CaseReader } from '@klm/cases';

export const columns = Object.entries({
  blocked: 'boolean',
  größe: 'number',
  start_date: 'date',
  town: 'text',
}).map(([name, type]) => ({ name, type, isOptional: true }));

function* piecesOf(content, size) {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

const casesOf = (rows) =>
  rows.map(({ id, values, error, line }) =>
    error ? `${line}: ${error.message}` : { id, ...values },
  );

/** The cases of a text whose bytes arrive in pieces of some size. A bad one is its line and message. */
export function read(content: string | Buffer, { size = Infinity, ...shape } = {}) {
  const warnings = [];
  const reader = new CaseReader({ columns, ...shape }, (message) => warnings.push(message));
  const rows = [...piecesOf(content, size)].flatMap((piece) => reader.push(piece));
  rows.push(...reader.end());
  return { cases: casesOf(rows), lines: rows.map(({ line }) => line), warnings };
}

/** The same for any kind of file. */
export async function readFile(content: string | Uint8Array, { size = Infinity, ...shape } = {}) {
  const warnings = [];
  const file = new CaseFile({ columns, ...shape }, (message) => warnings.push(message));
  async function* arriving() {
    yield* piecesOf(content, size);
  }
  const rows = [];
  for await (const batch of file.rows(arriving())) rows.push(...batch);
  return { cases: casesOf(rows), warnings };
}
