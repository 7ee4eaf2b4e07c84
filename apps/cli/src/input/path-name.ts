import { extname } from 'node:path';
import type { AnyFormat } from '../formats.js';

/** A file's name in its three parts, as `reads`, `.fq` and `.gz`. A format's own suffix may hold several dots. */
export function nameParts(name: string, format?: AnyFormat): { stem: string; suffix: string; compression: string } {
  const [compression = ''] = /\.(b?gz|bz2|xz|zst)$/i.exec(name) ?? [];
  const plain = name.slice(0, name.length - compression.length);
  const own = format?.suffixes.find((suffix) => plain.toLowerCase().endsWith(suffix));
  const stem = plain.slice(0, plain.length - (own ?? extname(plain)).length);
  return { stem, suffix: plain.slice(stem.length), compression };
}
