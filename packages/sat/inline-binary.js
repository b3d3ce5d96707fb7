// Writes the twin of src/binary.ts that bundlers get, with CaDiCaL's WebAssembly in it.
import { readFileSync, writeFileSync } from 'node:fs';

const wasm = new URL(import.meta.resolve('cadical-wasm/cadical.wasm'));
const licence = readFileSync(new URL('../LICENSE', wasm), 'utf8');

writeFileSync(
  'dist/inlined-binary.js',
  `/*! CaDiCaL, as built by cadical-wasm.\n\n${licence}*/
export function inlinedBinary() {
  const text = atob('${readFileSync(wasm).toString('base64')}');
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
`,
);
