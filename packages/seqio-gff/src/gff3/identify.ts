// Which lines make one feature by their IDs, and which feature an ID means.
import { countLeading, isTranscriptKey, type Namesake, namesakeMeant, quote } from '@seq/core/toolkit';
import type { Warn } from '../warn.js';
import { Group } from './group.js';
import type { Row } from './row.js';
import { keyOf } from './types.js';

const sameIds = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((id, at) => id === b[at]);

/** Only such parts of a feature may have different parents, or stand far apart in the file. */
const isMarkedPart = (row: Row): boolean => row.isTransSpliced || row.mark('part') !== undefined;

/** 0 for what has no parent, 1 for a transcript, and 2 for the parts of one. */
const levelOf = (row: Row): number =>
  row.parentIds.length === 0 ? 0 : isTranscriptKey(keyOf(row.type, row.gbkey, row.isExact)) ? 1 : 2;

const isAlike = (a: Row, b: Row): boolean =>
  a.type === b.type &&
  (sameIds(a.parentIds, b.parentIds) || (isMarkedPart(a) && isMarkedPart(b))) &&
  a.get('locus_tag') === b.get('locus_tag');

const placeOf = ({ start, end, strand }: Row): string => `${start} ${end} ${strand}`;

const namesakeOf = (row: Row, group?: Group): Namesake & { group?: Group } => ({
  index: row.line,
  key: group?.key ?? keyOf(row.type, row.gbkey, row.isExact),
  source: row.source,
  extent: row,
  group,
});

/** GFF3 allows a gene in parts. Unless NCBI wrote them or they are marked, they are as likely to be two genes with one ID. */
export function checkGeneLines([first, second]: readonly Row[], warn: Warn): void {
  if (!first || !second || first.isExact || first.gbkey !== undefined || isMarkedPart(first)) return;
  const reason = `gene lines that follow each other share an ID, and are read as the parts of one gene: ${quote(first.id!)}`;
  warn('suspicious', reason, second.line);
}

/** The features that the lines of one sequence make by their IDs. */
export class Identities {
  /** In the order of their first lines. */
  readonly groups: Group[] = [];
  /** The last feature that has each ID. */
  private readonly latest: Map<string, Group> = new Map();
  /** All the features of each ID that several have. */
  private readonly namesakes: Map<string, (Namesake & { group?: Group })[]> = new Map();
  private readonly byIdentity: Map<string, Group> = new Map();
  /** The places of a feature's lines, once they no longer run one way. */
  private readonly places: Map<Group, Set<string>> = new Map();

  /** `breaks` are the numbers of the lines that are `###`, after which an ID means a new feature. */
  constructor(
    rows: readonly Row[],
    private readonly breaks: readonly number[],
    private readonly warn: Warn,
    private readonly onMissing: () => void,
  ) {
    for (let at = 0; at < rows.length && this.namesakes.size === 0; at++) this.add(rows[at]!, rows[at - 1]);
    if (this.namesakes.size > 0) this.addParentsFirst(rows);
  }

  /** Begins again. Where an ID is reused, a line may belong to a parent that comes after it. */
  private addParentsFirst(rows: readonly Row[]): void {
    this.groups.length = 0;
    for (const map of [this.latest, this.namesakes, this.byIdentity, this.places]) map.clear();
    const levels = rows.map(levelOf);
    for (const level of [0, 1, 2]) rows.forEach((row, at) => levels[at] === level && this.add(row, rows[at - 1]));
    this.groups.sort((a, b) => a.first.line - b.first.line);
  }

  /** `previous` is the line before it in the file. */
  private add(row: Row, previous: Row | undefined): void {
    const { id } = row;
    const last = id === undefined ? undefined : this.latest.get(id);
    const isLikeLast = last && isAlike(last.first, row) && this.parentsMeant(last.first) === this.parentsMeant(row);
    const earlier = isLikeLast ? last : last && this.byIdentity.get(this.identityOf(row));
    if (earlier && this.continues(earlier, row, previous)) return void earlier.rows.push(row);
    const group = new Group(row);
    this.groups.push(group);
    if (id !== undefined) this.latest.set(id, group);
    if (last) this.noteReuse(id!, last, group);
  }

  /** Tells apart lines that name the same parents and mean different ones. */
  private parentsMeant(row: Row): string {
    if (this.namesakes.size === 0 || row.isExact || isMarkedPart(row)) return '';
    return row.parentIds.map((id) => (this.namesakes.has(id) && id !== row.id ? this.find(id, row)?.first.line : '')).join();
  }

  private identityOf(row: Row): string {
    const parents = isMarkedPart(row) ? '' : row.parentIds.join();
    return [row.type, row.get('locus_tag'), parents, this.parentsMeant(row), row.id].join('\t');
  }

  /** The feature that a line means by an ID. */
  find(id: string, child: Row): Group | undefined {
    const namesakes = this.namesakes.size > 0 ? this.namesakes.get(id) : undefined;
    const group = namesakes ? namesakeMeant(namesakeOf(child), namesakes)?.group : this.latest.get(id);
    if (!group) this.onMissing();
    return group?.first === child ? undefined : (group?.whole ?? group);
  }

  private noteReuse(id: string, last: Group, group: Group): void {
    this.warn('suspicious', `an ID is used again by another feature, and the two are kept apart: ${quote(id)}`, group.first.line);
    if (!this.namesakes.has(id)) this.namesakes.set(id, [namesakeOf(last.first, last)]);
    const namesakes = this.namesakes.get(id)!;
    const at = countLeading(namesakes, ({ index }) => index <= group.first.line);
    namesakes.splice(at, 0, namesakeOf(group.first, group));
    for (const one of [last, group]) this.byIdentity.set(this.identityOf(one.first), one);
  }

  private continues(group: Group, row: Row, previous: Row | undefined): boolean {
    const { rows, key } = group;
    if (row.isExact) return true;
    if (this.repeats(group, row)) return false;
    if (isMarkedPart(row)) return true;
    const last = rows[rows.length - 1]!;
    if (last === previous && last.line + 1 === row.line) return true;
    if (last !== previous && (key === 'gene' || isTranscriptKey(key))) return false;
    return !(this.breaks[countLeading(this.breaks, (line) => line < last.line)]! < row.line);
  }

  private repeats(group: Group, row: Row): boolean {
    const { first, rows } = group;
    let places = this.places.size > 0 ? this.places.get(group) : undefined;
    const step = row.start - rows[rows.length - 1]!.start;
    if (!places && step * (row.start - first.start) > 0 && (rows.length < 2 || step * (rows[1]!.start - first.start) > 0))
      return false;
    if (!places) this.places.set(group, (places = new Set(rows.map(placeOf))));
    return places.size === places.add(placeOf(row)).size;
  }
}
