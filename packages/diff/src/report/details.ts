import { plural } from '@seq/core/toolkit';
import { groupBy } from '../collections.js';
import { isPieceKey } from '../genes.js';
import type { FeatureDiff } from '../results.js';
import { otherTerms, proteinDetails, proteinTerms } from '../words.js';
import { editLine, editPlace } from './describe.js';
import { fromTo, type Line, plainText, type Room, valueLines } from './line.js';
import { locationLine } from './location.js';
import { labelOf, type QualifierChange, valueText } from './qualifier-changes.js';
import { type Change, featureOf, latest, recordOf, type Scene } from './scene.js';

/** One thing to say about a feature. */
export interface Detail {
  /** `location`, `/note` and so on. */
  readonly about: string;
  readonly line: Line;
  /** Whether a line about the whole file has said it already. */
  readonly isSwept?: boolean;
}

export interface ItemSetting {
  readonly scene: Scene;
  readonly room: Room;
  readonly changes: ReadonlyMap<FeatureDiff, readonly QualifierChange[]>;
  readonly swept: ReadonlySet<FeatureDiff>;
}

/** What a curator looks for first. */
const FIRST = ['type', 'location', 'sequence', 'damage', 'protein', '/pseudo', '/gene', '/label', '/locus_tag', '/product'];
/** Details that cannot be about a gene feature. */
const OF_THE_PRODUCT = [
  'damage',
  'protein',
  '/product',
  '/translation',
  '/protein_id',
  '/EC_number',
  '/codon_start',
  '/transl_table',
];

function sequenceLine(change: Change, scene: Scene): Line | undefined {
  const { alignedEdits: edits = [], damage } = change;
  const edit = scene.alignment.edits[edits[0]!];
  if (edit && edits.length === 1)
    return [`sequence at ${editPlace(edit)}: `, ...editLine(edit, recordOf(scene, change, 'old'), 24)];
  return edit || !damage ? ['sequence: ', ['changed', edit ? plural(edits.length, 'edit') : 'changed']] : undefined;
}

function proteinLine(change: Change, most: number): Line {
  const terms = proteinTerms(change).join(', ');
  return ['protein: ', [change.damage ? 'lost' : 'changed', terms || 'changed'], proteinDetails(change.protein!, most)];
}

/** Whether a change of this kind is more than one of GFF3's columns, which are told with the qualifiers. */
export const goesBeyondColumns = (change: Change, aspect: 'type' | 'location'): boolean =>
  change.changes.includes(aspect) && !change.columns?.some(({ column }) => column === (aspect === 'type' ? 'type' : 'strand'));

function detailsOf(change: Change, { scene, room, changes }: ItemSetting): Detail[] {
  if (change.status === 'gained') return [];
  const damage = otherTerms(change).join(', ');
  if (change.status === 'lost')
    return damage && !change.damage!.includes('deleted')
      ? [{ about: 'damage', line: ['its sequence now: ', ['lost', damage]] }]
      : [];
  const lines: Record<string, Line | '' | false | undefined> = {
    type: goesBeyondColumns(change, 'type') && [
      'type: ',
      ...fromTo(featureOf(scene, change, 'old').type, latest(scene, change).type),
    ],
    location: (goesBeyondColumns(change, 'location') || change.status === 'shifted') && locationLine(scene, change, room),
    sequence: change.changes.includes('sequence') && sequenceLine(change, scene),
    damage: damage && [['lost', damage]],
    protein: change.protein && proteinLine(change, room.list * 2),
  };
  const wanted = (changes.get(change) ?? []).filter(({ isSwept }) => room.list === Infinity || !isSwept);
  const qualifiers = wanted.flatMap(({ name, action, lost, gained, isSwept }) => {
    const isProtein = name === 'translation';
    if (isProtein && action === 'changed' && change.protein) return [];
    const text = (value: string | null): string =>
      isProtein && value && action !== 'changed' ? `${value.length} aa` : valueText(value);
    const about = labelOf(name);
    return valueLines(about, lost.map(text), gained.map(text), room).map((line) => ({ about, line, isSwept }));
  });
  return [...Object.entries(lines).flatMap(([about, line]) => (line ? [{ about, line }] : [])), ...qualifiers];
}

/** A detail that a gene and its CDS share is said once. Where it could be either's, it names the one that it is about. */
export function mergedDetails(members: readonly Change[], setting: ItemSetting): Detail[] {
  if (members.length === 1) return detailsOf(members[0]!, setting).sort(byRank);
  const typeOf = (member: Change): string => latest(setting.scene, member).type;
  const all = members.flatMap((member) => detailsOf(member, setting).map((detail) => ({ detail, type: typeOf(member) })));
  // An exon's bounds and residues are also its transcript's.
  const told = new Set(all.filter(({ type }) => type !== 'gene' && !isPieceKey(type)).map(({ detail }) => detail.about));
  const isEcho = ({ detail: { about }, type }: (typeof all)[number]): boolean =>
    isPieceKey(type) && (about === 'location' || about === 'sequence') && told.has(about);
  const wholes = new Set(members.map(typeOf).filter((type) => !isPieceKey(type)));
  return [...groupBy(all, (one) => (isEcho(one) ? undefined : plainText(one.detail.line))).values()]
    .map((owners): Detail => {
      const { detail } = owners[0]!;
      const types = new Set(owners.map(({ type }) => type));
      if ([...wholes].every((type) => types.has(type)) || OF_THE_PRODUCT.includes(detail.about)) return detail;
      return { ...detail, line: [...detail.line, ['quiet', ` (${[...types].join(', ')})`]] };
    })
    .sort(byRank);
}

const rankOf = ({ about }: Detail): number => (FIRST.includes(about) ? FIRST.indexOf(about) : FIRST.length);
const byRank = (a: Detail, b: Detail): number => rankOf(a) - rankOf(b);
