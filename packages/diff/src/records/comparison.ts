import { SeqRecord } from '@seq/core';
import { alignmentOf, type EditedPath, withEdits } from '../chains/alignment.js';
import { linksOf } from '../chains/links.js';
import { isStraight, type Path } from '../chains/path.js';
import { findEvents } from '../chains/rearrangements.js';
import { groupBy, NONE } from '../collections.js';
import { effectsOn } from '../effects/projection.js';
import { QualifierComparer } from '../features/compare-qualifiers.js';
import { type Entry, newEntries, oldEntries } from '../features/entry.js';
import { NewFrame } from '../features/frame.js';
import { Lifter } from '../features/lift.js';
import { matchFiles } from '../features/match-files.js';
import { findRegroupings } from '../features/regroup.js';
import type { DiffOptions } from '../options.js';
import type { DiffAlignment, FileFeatureDiff, SequenceDiff } from '../results.js';
import { collinearDiff, editsHolding } from '../sequence/collinear.js';
import { NO_EDITS } from '../sequence/diff.js';
import { comparePair, gainedFeature, lostFeature, type Setting } from './compare.js';
import { compareHeaders } from './header.js';
import { FormatLimits } from './not-compared.js';
import { lacksResidues, pairRecords } from './pair.js';
import type { RecordDiff } from './results.js';
import { featureIterator, inNewOrder, type Row } from './rows.js';

/** What is known of one old record before its features are compared. */
interface OldSide extends Setting {
  readonly sequence: SequenceDiff;
  readonly entries: readonly Entry[];
}

const NOT_COMPARED: SequenceDiff = { identical: false, compared: false, ...NO_EDITS };

/** Two lists of records, aligned, paired and with their features matched. It gives the diff of each pair. */
export class Comparison {
  readonly partners: ReadonlyMap<number, number>;
  readonly alignment: DiffAlignment;
  private readonly limits: FormatLimits;
  private readonly options: DiffOptions;
  private readonly qualifiers: QualifierComparer;
  /** By old record, what the caller's comparer says of its pair. */
  private readonly verdicts: ReadonlyMap<number, boolean | undefined>;
  private readonly oldSides: readonly OldSide[];
  private readonly newSides: readonly (readonly Entry[])[];
  private readonly crossings: Map<Entry, FileFeatureDiff> = new Map();

  constructor(
    private readonly olds: readonly SeqRecord[],
    private readonly news: readonly SeqRecord[],
    given: DiffOptions,
  ) {
    this.limits = new FormatLimits(olds, news, given);
    const options = (this.options = this.limits.options);
    const { partners, paths: all } = pairRecords(olds, news, options);
    this.partners = partners;
    this.qualifiers = new QualifierComparer(options);
    this.verdicts = new Map(
      options.comparers?.sequence ? Array.from(partners, ([older, newer]) => [older, this.verdictOn(older, newer)]) : [],
    );
    const paths = all.filter((path) => !this.verdicts.get(path.old.index));
    const copies = paths.filter(({ isCopy }) => isCopy);
    const events = findEvents(linksOf(paths), copies, (link) => partners.get(link.old.index) === link.new.index);
    const edited = withEdits(paths);
    this.alignment = alignmentOf(olds, news, edited, events);

    const byNew = groupBy(paths, (path) => (path.isCopy ? undefined : path.new.index));
    const frames = news.map(({ length }, index) => new NewFrame(index, length, isReoriented(byNew.get(index))));
    const byOld = groupBy(edited, ({ path }) => (path.isCopy ? undefined : path.old.index));
    this.oldSides = olds.map((_, index) => this.oldSide(index, byOld.get(index) ?? NONE, frames));
    this.newSides = news.map((record, index) =>
      this.comparesFeatures ? newEntries(record, frames[index]!, options.types) : NONE,
    );
    matchFiles(
      this.oldSides.map(({ entries }) => entries),
      this.newSides,
      partners,
      options,
    );
  }

  /** The diff of a pair of records. A side that is null is an empty record. */
  diffOf(oldIndex: number | null, newIndex: number | null): RecordDiff {
    const side = oldIndex === null ? undefined : this.oldSides[oldIndex]!;
    const [older, newer] = this.recordsAt(oldIndex, newIndex);
    const olds = side && this.comparesFeatures ? side.entries : NONE;
    const news = newIndex === null ? NONE : this.newSides[newIndex]!;
    const sequence = side?.sequence ?? NOT_COMPARED;
    const isPair = oldIndex !== null && newIndex !== null;
    const fields = isPair && !this.options.ignoreHeader ? compareHeaders(older, newer, sequence) : NONE;
    const header = fields.filter((change) => !this.limits.explains(change, older, newer));
    const skipsFeatures = !this.comparesFeatures && older.features.length + newer.features.length > 0;
    const rows = inNewOrder(olds, news, newIndex, oldIndex);
    const features = featureIterator(rows, (row) => this.compareRow(row), this.options);
    const isHere = (entry: Entry, index: number | null): boolean => entry.partner?.recordIndex === index;
    const stayed = olds.filter(
      ({ places, partner }) => places[0].target === newIndex && (!partner || partner.recordIndex === newIndex),
    );
    return {
      old: older,
      new: newer,
      sequence,
      alignment: this.alignment,
      header,
      matched: olds
        .filter((entry) => isHere(entry, newIndex))
        .map(({ index, partner, matchedBy }) => ({ old: index, new: partner!.index, matchedBy: matchedBy! })),
      lost: olds.filter((entry) => !isHere(entry, newIndex)).map(({ index }) => index),
      gained: news.filter((entry) => !isHere(entry, oldIndex)).map(({ index }) => index),
      regroupings:
        stayed.length > 0
          ? findRegroupings(
              stayed,
              news.filter((entry) => !entry.partner || isHere(entry, oldIndex)),
            )
          : NONE,
      notCompared: [
        ...(skipsFeatures ? ['features'] : this.limits.unheld.map((word) => (word.startsWith('/') ? word : `${word} features`))),
        ...fields.filter((change) => !header.includes(change)).map(({ field }) => field),
      ],
      types: this.options.types,
      effects: side && !this.limits.holdsFeatures('new') ? effectsOn(side.entries, side.lifter, this.news) : NONE,
      get identical() {
        return sequence.identical && header.length === 0 && features({ includeAll: false }).next().done === true;
      },
      features,
    };
  }

  private get comparesFeatures(): boolean {
    return this.limits.holdsFeatures('old') && this.limits.holdsFeatures('new');
  }

  private recordsAt(oldIndex: number | null, newIndex: number | null): [SeqRecord, SeqRecord] {
    const [older, newer] = [this.olds[oldIndex ?? -1], this.news[newIndex ?? -1]];
    if (older && newer) return [older, newer];
    const { alphabet, length } = (older ?? newer)!;
    const nothing = new SeqRecord({ residues: '', alphabet, length });
    return [older ?? nothing, newer ?? nothing];
  }

  private verdictOn(oldIndex: number, newIndex: number): boolean | undefined {
    const [older, newer] = this.recordsAt(oldIndex, newIndex);
    return lacksResidues(older) || lacksResidues(newer) ? undefined : this.options.comparers?.sequence?.(older, newer);
  }

  private sequenceOf(index: number, edited: readonly EditedPath[]): SequenceDiff {
    const partner = this.partners.get(index);
    if (partner === undefined) return NOT_COMPARED;
    const verdict = this.verdicts.get(index);
    if (verdict) return { identical: true, compared: true, ...NO_EDITS };
    const own = edited.filter(({ path }) => path.new.index === partner);
    if (own.length === 0) return { ...NOT_COMPARED, identical: this.olds[index]!.residues === this.news[partner]!.residues };
    const sequence = collinearDiff(
      own.map(({ path }) => path),
      own[0]!.edits,
    );
    return verdict === false ? { ...sequence, identical: false } : sequence;
  }

  private oldSide(index: number, edited: readonly EditedPath[], frames: readonly NewFrame[]): OldSide {
    const { alignment, qualifiers, options } = this;
    const partner = this.partners.get(index);
    const lifter = new Lifter(edited, frames, partner);
    const sequence = this.sequenceOf(index, edited);
    const isOneList = partner !== undefined && isStraight(edited.map(({ path }) => path));
    function collinearEdits({ feature, record, places }: Entry, aligned: readonly number[]): readonly number[] {
      if (isOneList) return aligned.map((number) => number - edited[0]!.firstEdit);
      const stretches = aligned
        .map((number) => alignment.edits[number]!)
        .map(({ oldStart, old }) => ({ start: oldStart, end: oldStart + old.length - 1 }));
      const found = editsHolding(sequence.edits, places[0].isCut || places[0].target !== partner ? feature.parts : stretches);
      if (found.length > 0 || aligned.length === 0 || !record.circular) return found;
      // The two views may put an insertion at the origin on different sides of it.
      return editsHolding(sequence.edits, [
        { start: 1, end: 0 },
        { start: record.length + 1, end: record.length },
      ]);
    }
    const entries = oldEntries(this.olds[index]!, index, lifter, options.types);
    return { alignment, qualifiers, comparers: options.comparers ?? {}, lifter, sequence, entries, collinearEdits };
  }

  private compareRow([older, newer]: Row): FileFeatureDiff {
    if (older && newer) return comparePair(older, newer, this.oldSides[older.recordIndex]!);
    const alone = older ? lostFeature(older, this.oldSides[older.recordIndex]!) : gainedFeature(newer!, this.qualifiers);
    const crossing = older ? older.partner && older : newer!.partner;
    return crossing ? { ...alone, elsewhere: this.compareAcross(crossing) } : alone;
  }

  private compareAcross(older: Entry): FileFeatureDiff {
    if (!this.crossings.has(older)) {
      const compared = comparePair(older, older.partner!, this.oldSides[older.recordIndex]!);
      const status = compared.status === 'unchanged' ? 'shifted' : compared.status;
      this.crossings.set(older, { ...compared, status });
    }
    return this.crossings.get(older)!;
  }
}

/** Whether a new record is more than an old one with edits. */
const isReoriented = (paths: readonly Path[] = NONE): boolean => paths.length > 0 && (!isStraight(paths) || paths[0]!.strand < 0);
