/**
 * CaDiCaL's WebAssembly, where it is part of the code. Here it is not, and cadical-wasm reads the
 * file beside it. A bundler may lose that file, so it is given the module that inline-binary.js
 * writes in place of this one: see "imports" in package.json.
 */
export function inlinedBinary(): Uint8Array<ArrayBuffer> | undefined {
  return undefined;
}
