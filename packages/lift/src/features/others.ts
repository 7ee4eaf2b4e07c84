import { type Feature, geneModel, type GeneModel } from '@seq/core';
import { Bins } from '../bins.js';
import { type Atlas, extent } from '../dna/atlas.js';
import type { Molecule } from '../molecule.js';
import { isPlaced, type Outcome, type Placement, type Traveller } from '../placement.js';
import { type Leader, placeWith } from './family.js';
import { isPeptide, rankOf } from './kinds.js';
import { LEAST_COVERAGE, placeAlone } from './plain.js';

/** A part of a gene that names no transcript follows this many of them. */
const MAX_TRANSCRIPTS = 30;

/** Places the features of one record that are not checked as CDSs, each after those that it depends on. */
export class Followers {
  private readonly model: GeneModel;
  private readonly hosts = new Bins<Leader>();

  /** `outcomes` holds those of the CDSs. */
  constructor(
    old: Molecule,
    private readonly travellers: ReadonlyMap<Feature, Traveller>,
    private readonly outcomes: ReadonlyMap<Traveller, Outcome>,
    private readonly atlas: Atlas,
  ) {
    this.model = geneModel(old.record);
    for (const leader of this.leadersAmong([...travellers.keys()])) {
      if (leader.placement.routes.at(-1)!.foundBy === 'protein') this.hosts.add(...extent(leader.traveller.spans), leader);
    }
  }

  place(traveller: Traveller): Outcome {
    const { feature } = traveller;
    const inProtein = isPeptide(feature) ? this.withinHost(traveller) : undefined;
    if (inProtein?.status === 'placed') return inProtein;
    const relatives = isPeptide(feature) ? [] : this.relativesOf(feature);
    const leaders = this.leadersAmong(relatives);
    // What is left of a gene without its product would only mislead.
    const failed = leaders.length === 0 && relatives[0] && this.outcomes.get(this.travellers.get(relatives[0])!);
    if (failed && !isPlaced(failed)) return failed;
    const outcome =
      (leaders.length > 0 &&
        placeWith(
          traveller,
          leaders.filter(({ placement }) => placement.molecule === leaders[0]!.placement.molecule),
          this.atlas,
        )) ||
      placeAlone(traveller, this.atlas);
    return isPlaced(outcome) ? outcome : (this.withinHost(traveller) ?? outcome);
  }

  private relativesOf(feature: Feature): Feature[] {
    const { model } = this;
    const rank = rankOf(feature);
    if (rank === 0) return [];
    if (rank < 3) return model.childrenOf(feature).filter((child) => rankOf(child) < rank);
    const parents = model.parentsOf(feature);
    const transcripts = model.transcriptsOf(feature);
    const products = transcripts.length > 0 ? transcripts : (model.geneOf(feature)?.transcripts.slice(0, MAX_TRANSCRIPTS) ?? []);
    return [...new Set([...products.flatMap(({ feature: rna, cds }) => [rna, cds]), ...parents])].filter((one) => !!one);
  }

  /** Those of the features that are placed, the soundest first. */
  private leadersAmong(features: readonly Feature[]): Leader[] {
    const leaders = features.flatMap((feature) => {
      const traveller = this.travellers.get(feature);
      const placement = traveller && this.outcomes.get(traveller);
      return traveller && isPlaced(placement) && placement.routes.length > 0 ? { traveller, placement } : [];
    });
    return leaders.sort((x, y) => Number(x.placement.status === 'broken') - Number(y.placement.status === 'broken'));
  }

  /** Places a feature by the protein of a CDS that it lies in. */
  private withinHost(traveller: Traveller): Placement | undefined {
    if (traveller.runs.length !== 1) return undefined;
    for (const host of this.hosts.overlapping(...extent(traveller.spans))) {
      const route = host.placement.routes.at(-1)!;
      const placement = placeWith(traveller, [{ ...host, placement: { ...host.placement, routes: [route] } }], this.atlas);
      if (placement && placement.coverage >= LEAST_COVERAGE) return placement;
    }
    return undefined;
  }
}
