// Share links. One is "#v", its version and "=", then the work as JSON, deflated (zlib), in base64url.
import { LIMITS } from '@klm/syntax';
import { LINK_VERSION, toWork, type Work } from './work.js';

async function pipe(
  bytes: BlobPart,
  through: CompressionStream | DecompressionStream,
): Promise<Blob> {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough<Uint8Array<ArrayBuffer>>(through)
    .getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    // JSON's escapes can double a base that is itself within the limit.
    size += value.length;
    if (size > 2 * LIMITS.bytes) throw new Error('It is too large.');
    chunks.push(value);
  }
}

export async function toFragment(work: Work): Promise<string> {
  const packed = await pipe(
    JSON.stringify(toWork(work, LINK_VERSION)),
    new CompressionStream('deflate'),
  );
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${LINK_VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Rejects with a message for the user if the link cannot be read. */
export async function fromFragment(fragment: string): Promise<Work> {
  const [, version, payload = ''] = /^#v(\d+)=(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > LINK_VERSION)
    throw new Error('This link was made by a later version of this page.');
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const json = await pipe(bytes, new DecompressionStream('deflate'));
    return toWork(JSON.parse(await json.text()), Number(version));
  } catch (cause) {
    throw new Error('This link is damaged or incomplete. Ask for it to be sent again.', { cause });
  }
}
