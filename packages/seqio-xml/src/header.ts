import type { Annotations, CrossReference, Field, SeqRecord, WriteContext } from '@seq/core';

// Both formats keep a header as named values. The names are those of the EBI's BSML, where it has one.
const TEXTS = {
  'organism-species': 'organism',
  source: 'source',
  'date-last-updated': 'date',
  'molecule-type': 'moleculeType',
  division: 'division',
  contig: 'contig',
} as const;
const LISTS = { keyword: 'keywords', comment: 'comments', 'secondary-accession': 'secondaryAccessions' } as const;

export function crossReferenceFrom(text: string): CrossReference {
  const [target = '', ...details] = text.split('; ');
  const colon = target.indexOf(':');
  return { database: target.slice(0, Math.max(0, colon)), id: target.slice(colon + 1), ...(details.length > 0 && { details }) };
}

export const crossReferenceText = ({ database, id, details = [] }: CrossReference): string =>
  [`${database}:${id}`].concat(details).join('; ');

/** A record's header, apart from its references, as named values. */
export function headerFields({ accession, primaryId, annotations }: SeqRecord): Field[] {
  const { version, taxonomy, crossReferences = [], other = [] } = annotations;
  const named = (name: string, values: readonly string[] | string | undefined): Field[] =>
    [values ?? []].flat().map((value) => [name, value]);
  return [
    named('version', version === undefined ? undefined : `${accession}.${version}`),
    named('primary-id', primaryId),
    Object.entries({ ...TEXTS, ...LISTS }).flatMap(([name, key]) => named(name, annotations[key])),
    named('organism-classification', taxonomy?.join('; ')),
    named('database-xref', crossReferences.map(crossReferenceText)),
    other,
  ].flat();
}

/** The inverse of `headerFields`. Values with other names are kept in `other`. */
export function readHeader(fields: readonly Field[]): { annotations: Annotations; primaryId?: string } {
  const annotations: Record<string, unknown> = {};
  let primaryId: string | undefined;
  const append = (key: keyof Annotations, value: unknown): unknown => ((annotations[key] ??= []) as unknown[]).push(value);
  for (const [name, value] of fields) {
    const text = Object.hasOwn(TEXTS, name) && TEXTS[name as keyof typeof TEXTS];
    const version = name === 'version' && /(?:^|\.)(\d{1,9})$/.exec(value);
    if (text && annotations[text] === undefined) annotations[text] = value;
    else if (Object.hasOwn(LISTS, name)) append(LISTS[name as keyof typeof LISTS], value);
    else if (version) annotations.version = Number(version[1]);
    else if (name === 'primary-id') primaryId = value;
    else if (name === 'organism-classification') annotations.taxonomy = value.split(';').flatMap((rank) => rank.trim() || []);
    else if (name === 'database-xref') append('crossReferences', crossReferenceFrom(value));
    else append('other', [name, value]);
  }
  return { annotations, primaryId };
}

export function warnOfReferences({ annotations }: SeqRecord, context: WriteContext): void {
  if (annotations.references?.length)
    context.warn('data-loss', 'the format cannot hold literature references, so they are left out');
}
