import { geneticCode, SeqError, SeqRecord, type SequenceLike } from '@seq/core';
import { quote, requireNucleotides, requireResidues } from '@seq/core/toolkit';
import { type Chain, findChainsAsync } from '@seq/pairwise';
import { entryOf } from './bins.js';
import { impliedTable, placeCoding } from './cds/place.js';
import { Atlas } from './dna/atlas.js';
import { closeCircles } from './dna/circles.js';
import { rankOf } from './features/kinds.js';
import { Followers } from './features/others.js';
import { explained, withUnknownBases } from './features/plain.js';
import { Molecule } from './molecule.js';
import { assemble, isWholeSource } from './output/assemble.js';
import { Pace } from './pace.js';
import { isPlaced, type Outcome, type Traveller, unplaced } from './placement.js';
import type { LiftOptions, LiftResult } from './results.js';
import { runsOf, shapeOf } from './shape.js';

function checkOptions({ table, locusTagPrefix }: LiftOptions): void {
  if (table !== undefined) geneticCode(table);
  if (locusTagPrefix !== undefined && !/^[a-z][a-z\d]*$/i.test(locusTagPrefix)) {
    throw new SeqError(
      'invalid-argument',
      `expected a letter and then letters or digits as the prefix of locus tags, found ${quote(locusTagPrefix)}`,
    );
  }
}

function moleculeOf(given: SequenceLike, { circular }: LiftOptions): Molecule {
  const record = given instanceof SeqRecord ? given : new SeqRecord(given);
  requireResidues(record);
  requireNucleotides(record, 'lift features to or from');
  return new Molecule(record, record.length > 0 && (record.circular || !!circular));
}

function travellersOf(molecule: Molecule): Traveller[] {
  return molecule.record.features.map((feature) => {
    const { spans, open5, open3, absent5, absent } = shapeOf(feature.location, molecule);
    return { molecule, spans, open5, open3, absent5, absent, feature, runs: runsOf(spans, feature) };
  });
}

/** For each annotated record, the target with its longest chain, or else one that has a feature of it. */
function heirsOf(
  chains: readonly Chain[],
  olds: readonly Molecule[],
  targets: readonly Molecule[],
  outcomes: ReadonlyMap<Traveller, Outcome>,
): Map<Molecule, Molecule> {
  const heirs = new Map(
    chains.toSorted((x, y) => x.aligned - y.aligned).map(({ reference, query }) => [olds[reference]!, targets[query]!]),
  );
  for (const [{ molecule }, outcome] of outcomes) if (isPlaced(outcome)) entryOf(heirs, molecule, () => outcome.molecule);
  return heirs;
}

/**
 * Carries the features of annotated records over to other sequences of the same or a related genome. Each CDS is checked, and
 * repaired by its protein where it can be. The result tells what became of every feature.
 */
export async function liftAnnotation(
  annotated: readonly SeqRecord[],
  sequences: readonly SequenceLike[],
  options: LiftOptions = {},
): Promise<LiftResult> {
  checkOptions(options);
  const [olds, targets] = [annotated, sequences].map((records) => records.map((record) => moleculeOf(record, options))) as [
    Molecule[],
    Molecule[],
  ];
  const byRecord = olds.map(travellersOf);
  const travellers = byRecord.flat();
  if (travellers.length === 0) throw new SeqError('missing-data', 'the annotated records have no features to lift');
  if (targets.length === 0) throw new SeqError('missing-data', 'there is no sequence to lift the features to');

  const pace = new Pace(options);
  const bare = ({ bases, circular }: Molecule): SequenceLike => ({ residues: bases, circular, alphabet: 'dna' });
  const chains = await findChainsAsync(olds.map(bare), targets.map(bare), {
    onProgress: ({ done, total }) => pace.report((0.5 * done) / total),
    signal: options.signal,
  });
  const closed = closeCircles(chains, olds, targets);
  const atlas = new Atlas(chains, olds, targets);

  const coding = travellers.filter(({ feature, spans }) => feature.type === 'CDS' && spans.length > 0);
  const table = options.table ?? impliedTable(coding);
  const outcomes = await placeCoding(coding, atlas, table, pace.part(0.5, 0.8));
  for (const [index, own] of byRecord.entries()) {
    const followers = new Followers(olds[index]!, new Map(own.map((one) => [one.feature, one])), outcomes, atlas);
    for (const traveller of own.toSorted((x, y) => rankOf(x.feature) - rankOf(y.feature))) {
      if (isWholeSource(traveller)) continue;
      const outcome =
        outcomes.get(traveller) ??
        (traveller.spans.length > 0 ? followers.place(traveller) : unplaced('its location is not on the old record'));
      outcomes.set(traveller, explained(traveller, outcome, atlas));
      await pace.at(0.8 + (0.1 * outcomes.size) / travellers.length);
    }
  }
  for (const traveller of coding) outcomes.set(traveller, withUnknownBases(traveller, outcomes.get(traveller)!));
  const result = await assemble(
    { travellers, outcomes, targets, heirs: heirsOf(chains, olds, targets, outcomes), closed },
    { ...options, table },
    pace.part(0.9, 1),
  );
  pace.report(1);
  return result;
}
