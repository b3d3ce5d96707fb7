// How one part of a workbook points to others.
import type { Archive } from './archive.js';
import { read } from './xml.js';

interface Link {
  readonly id: string | undefined;
  /** The last word of its type, such as `worksheet`. */
  readonly kind: string;
  readonly path: string;
}

export async function linksOf(archive: Archive, part: string): Promise<Link[]> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const path = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const links: Link[] = [];
  if (!archive.has(path)) return links;
  await read(archive, path, {
    open(name, { Id: id, Type: type = '', Target: written = '' }) {
      if (name !== 'Relationship') return;
      const target = written.replaceAll('\\', '/');
      const kind = type.slice(type.lastIndexOf('/') + 1);
      const whole = target.startsWith('/') ? target.slice(1) : folder + target;
      links.push({ id, kind, path: whole.replace(/[^/]+\/\.\.\/|(?<=^|\/)\.\//g, '') });
    },
  });
  return links;
}
