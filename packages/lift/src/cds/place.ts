import { SeqError } from '@seq/core';
import { isPseudo } from '@seq/core/toolkit';
import { entryOf } from '../bins.js';
import { Guide } from '../coding/guide.js';
import type { Atlas } from '../dna/atlas.js';
import { isPeptide } from '../features/kinds.js';
import { greatChange, PARTS_ELSEWHERE, placeAlone } from '../features/plain.js';
import { type Molecule, totalLength } from '../molecule.js';
import type { Pace } from '../pace.js';
import { isPlaced, type Outcome, type Traveller } from '../placement.js';
import { placeByDna } from './by-dna.js';
import { ProteinSearch } from './by-protein.js';
import { Ledger } from './ledger.js';
import { placePseudogene } from './pseudogene.js';

const BACTERIAL_CODE = 11;
/** The least share of CDSs that begin with GTG or TTG in a bacterium. */
const OTHER_STARTS = 0.03;

const withReason = (outcome: Outcome, reason: string): Outcome =>
  isPlaced(outcome) ? { ...outcome, reasons: [...outcome.reasons, reason] } : outcome;

/** The guide of a CDS, or its outcome if it has no protein to be checked by. */
function guideOf(traveller: Traveller, atlas: Atlas, table: number | undefined): Guide | Outcome {
  try {
    const guide = new Guide(traveller, table);
    if (isPseudo(traveller.feature)) return placePseudogene(guide, atlas);
    const isExcused = traveller.feature.has('exception') && guide.firstStop >= 0;
    return isExcused ? withReason(placeAlone(traveller, atlas), 'its /exception keeps it from being checked') : guide;
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    return withReason(placeAlone(traveller, atlas), `it is not checked: ${error.reason}`);
  }
}

/** A CDS that lay partly on another record is partial, however well the rest fits. So is one with a great change in its middle. */
function withLosses({ traveller }: Guide, outcome: Outcome): Outcome {
  if (!isPlaced(outcome)) return outcome;
  const reasons = outcome.status === 'placed' ? greatChange(traveller, outcome) : [];
  if (traveller.absent > 0) reasons.push(PARTS_ELSEWHERE);
  if (reasons.length === 0) return outcome;
  return { ...outcome, status: outcome.status === 'broken' ? 'broken' : 'partial', reasons: [...outcome.reasons, ...reasons] };
}

/**
 * The bacterial code, if CDSs that state no code begin with its starts too often for chance. Many bacterial annotations state none.
 * It differs from the standard code only in its starts.
 */
export function impliedTable(coding: readonly Traveller[]): number | undefined {
  const unstated = coding.filter(({ feature, open5 }) => !open5 && !feature.has('transl_table') && !isPseudo(feature));
  const others = unstated.filter(({ molecule, spans: [first] }) =>
    /^[GT]TG/.test(molecule.read({ ...first!, to: first!.from + 2 })),
  );
  const whole = others.filter(
    ({ molecule, spans }) => totalLength(spans) % 3 === 0 && /T(AA|AG|GA)/.test(molecule.spliced(spans).slice(-3)),
  );
  return whole.length >= Math.max(2, OTHER_STARTS * unstated.length) ? BACTERIAL_CODE : undefined;
}

/** Says so if a broken CDS was broken before, which mostly means that its genetic code is not stated. */
function withHistory(guide: Guide, outcome: Outcome): Outcome {
  const stop = outcome.status === 'broken' ? guide.firstStop : -1;
  return stop < 0
    ? outcome
    : withReason(outcome, `the old CDS has a stop too, at codon ${stop + 1} by genetic code ${guide.code.id}`);
}

/** Places every CDS, first by its bases and then by its protein. */
export async function placeCoding(
  travellers: readonly Traveller[],
  atlas: Atlas,
  table: number | undefined,
  pace: Pace,
): Promise<Map<Traveller, Outcome>> {
  const outcomes = new Map<Traveller, Outcome>();
  const guides: Guide[] = [];
  for (const traveller of travellers) {
    const guide = guideOf(traveller, atlas, table);
    if (guide instanceof Guide) guides.push(guide);
    else outcomes.set(traveller, guide);
    await pace.at(0);
  }
  const ledger = new Ledger(guides);
  const hasPeptides = new Map<Molecule, boolean>();
  for (const [index, guide] of guides.entries()) {
    const { molecule } = guide.traveller;
    ledger.set(
      guide,
      placeByDna(
        guide,
        atlas,
        entryOf(hasPeptides, molecule, () => molecule.record.features.some(isPeptide)),
      ),
    );
    await pace.at((0.5 * index) / guides.length);
  }
  await new ProteinSearch(ledger, atlas.targets).run(pace.part(0.5, 1));
  for (const [guide, outcome] of ledger.outcomes) outcomes.set(guide.traveller, withHistory(guide, withLosses(guide, outcome)));
  return outcomes;
}
