// What the page can ask for. A worker serves one file or one pair, and is ended when the page moves on.
import type { SeqRecord } from '@seq/core';
import type { FeatureStatus } from '@seq/diff';
import type { Look, PageRequest, Source } from '../protocol.js';
import type { Comparison, ReportKind, Sides } from './comparison.js';
import { convert } from './convert.js';
import { detailsOf, residueLines } from './details.js';
import type { Drawing } from './draw.js';
import { Shelf } from './shelf.js';
import { survey } from './survey.js';

let shelf: Shelf | undefined;
let comparison: Comparison | undefined;

const shelfOf = (source: Source): Shelf => (shelf ??= new Shelf(source));
const recordOf = (source: Source, index: number): Promise<SeqRecord> => shelfOf(source).item(index) as Promise<SeqRecord>;
const compared = async (sides: Sides): Promise<Comparison> =>
  (comparison ??= await (await import('./comparison.js')).Comparison.of(sides));

export const methods = {
  survey: (source: Source) => survey(source, (shelf = new Shelf(source))),
  items: (source: Source, request: PageRequest) => shelfOf(source).rows(request),
  details: async (source: Source, index: number) => detailsOf(await shelfOf(source).item(index)),
  residues: async (source: Source, index: number, request: PageRequest) => residueLines(await recordOf(source, index), request),
  features: async (source: Source, index: number, request: PageRequest) =>
    (await import('./features.js')).featureRows(await recordOf(source, index), request),
  picture: async (source: Source, index: number, drawing: Drawing) =>
    (await import('./draw.js')).draw(await shelfOf(source).item(index), drawing),
  convert,

  compare: async (sides: Sides) => (await compared(sides)).summary(),
  pairs: async (sides: Sides, request: PageRequest) => (await compared(sides)).pairs(request),
  pair: async (sides: Sides, index: number) => (await compared(sides)).pair(index),
  diffPicture: async (sides: Sides, index: number, look: Look) => (await compared(sides)).draw(index, look),
  changes: async (sides: Sides, index: number, statuses: readonly FeatureStatus[], request: PageRequest) =>
    (await compared(sides)).changes(index, statuses, request),
  reportLines: async (sides: Sides, verbose: boolean, request: PageRequest) => (await compared(sides)).lines(verbose, request),
  report: async (sides: Sides, kind: ReportKind) => (await compared(sides)).report(kind),
};

export type Methods = typeof methods;
