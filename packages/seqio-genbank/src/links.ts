import type { CrossReference } from '@seq/core';
import { crossReference } from '@seq/insdc';

/** Reads DBLINK lines such as `BioSample: SAMN01, SAMN02`. A line that ends with a comma or semicolon runs on. */
export function readLinks(lines: readonly string[]): CrossReference[] {
  const links = lines
    .map((line) => line.trim())
    .join('\n')
    .replace(/(?<=,)\n|(?<=;)\n(?![^;\n]*: )/g, ' ')
    .split('\n')
    .filter(Boolean);
  return links.flatMap((link) => {
    const colon = link.indexOf(':');
    const database = link.slice(0, Math.max(colon, 0));
    const rest = link.slice(colon + 1).trim();
    return rest.includes('; ') ? crossReference(database, rest.split('; ')) : rest.split(', ').map((id) => ({ database, id }));
  });
}

/** The lines of DBLINK, one for each run of ids in the same database. */
export function linkLines(links: readonly CrossReference[], colon: string): string[] {
  const lines: string[] = [];
  links.forEach(({ database, id, details = [] }, index) => {
    const before = links[index - 1];
    if (before?.database === database && !before.details?.length && details.length === 0) lines[lines.length - 1] += `, ${id}`;
    else lines.push((database && database + colon) + [id, ...details].join('; '));
  });
  return lines;
}
