import type { Annotations, Reference } from '@seq/core';
import { plainLines, plainText } from './markup.js';
import { childrenOf, type Element } from './xml.js';

/** What the description panel of a file says. */
export interface Notes {
  /** The name on the map, where that is not the file's. */
  readonly label?: string;
  readonly description: string;
  readonly accession?: string;
  readonly annotations: Annotations;
  /** A line for each field that has no place of its own. */
  readonly remarks: readonly string[];
}

const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];

/** Fields that have a place of their own, or that only SnapGene has a use for. */
const PLACED =
  /^(UUID|Type|Description|Comments|AccessionNumber|Organism|SequenceClass|LastModified|References|(Use)?CustomMapLabel)$/;

/** `2018.6.15` as `15-JUN-2018`. */
function dateOf(text: string | undefined): string | undefined {
  const [, year, month, day] = /^(\d{4})\.(\d\d?)\.(\d\d?)$/.exec(text ?? '') ?? [];
  const name = MONTHS[Number(month) - 1];
  return name && `${day!.padStart(2, '0')}-${name}-${year}`;
}

/** `Glick BS` as `Glick B.S.` */
const authorOf = (name: string): string =>
  name.trim().replace(/ [A-Z]{1,4}\.?$/, (initials) => initials.replace(/([A-Z])\.?/g, '$1.'));

/** The object without its empty values, which the model leaves out. */
const present = <T extends object>(fields: T): Partial<T> =>
  Object.fromEntries(
    Object.entries(fields).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value)),
  ) as Partial<T>;

function referenceOf({ attributes: { authors, title, journal, pubMedID, doi } }: Element, index: number): Reference {
  return present({
    number: index + 1,
    authors: plainText(authors).split(', ').filter(Boolean).map(authorOf),
    title: plainText(title),
    journal: plainText(journal),
    crossReferences: Object.entries({ PubMed: pubMedID, DOI: doi }).flatMap(([database, id]) => (id ? { database, id } : [])),
  });
}

/** `<CreatedBy>X</CreatedBy>` as `Created by: X`. */
function remarkOf({ name, text }: Element): string[] {
  const value = plainText(text);
  if (PLACED.test(name) || /^(unspecified|0|)$/i.test(value)) return [];
  const words = name.replace(/(?<=.)[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
  return [`${words}: ${dateOf(value) ?? (value === '1' ? 'yes' : value)}`];
}

export function readNotes(root: Element | undefined): Notes {
  const raw = (name: string): string | undefined => childrenOf(root, name)[0]?.text;
  const field = (name: string): string => plainText(raw(name));
  const [, accession, version] = /^([\w-]+)(?:\.(\d+))?$/.exec(field('AccessionNumber')) ?? [];
  const remarks = root?.children.flatMap(remarkOf) ?? [];
  if (!accession && field('AccessionNumber')) remarks.push(`Accession number: ${field('AccessionNumber')}`);
  return {
    label: field('UseCustomMapLabel') === '1' ? field('CustomMapLabel') : undefined,
    description: field('Description'),
    accession,
    remarks,
    annotations: present({
      version: Number(version),
      division: field('Type') === 'Synthetic' ? 'SYN' : field('SequenceClass'),
      date: dateOf(field('LastModified')),
      organism: field('Organism'),
      references: childrenOf(childrenOf(root, 'References')[0], 'Reference').map(referenceOf),
      comments: [plainLines(raw('Comments'))].filter(Boolean),
    }),
  };
}
