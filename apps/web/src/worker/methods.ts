// What the page can ask for. A worker serves one view, and is ended when the page moves on.
import type { SeqRecord } from '@seq/core';
import type { FeatureStatus } from '@seq/diff';
import type { Enzymes, Look, PageRequest, Source, Subject } from '../protocol.js';
import type { Comparison, ReportKind, Sides } from './comparison.js';
import { convert } from './convert.js';
import { detailsOf } from './details.js';
import type { Drawing } from './draw.js';
import type { Item } from './input.js';
import type { Lifting, LiftSides } from './lifting.js';
import { type Role, roleOf } from './roles.js';
import { Shelf } from './shelf.js';
import { survey } from './survey.js';
import type { Checking, CheckJob, CheckReportKind } from './checking.js';

let shelf: Shelf | undefined;
let comparison: Comparison | undefined;
let checking: Checking | undefined;
let lifting: Lifting | undefined;

const shelfOf = (source: Source): Shelf => (shelf ??= new Shelf(source));
const compared = async (sides: Sides): Promise<Comparison> =>
  (comparison ??= await (await import('./comparison.js')).Comparison.of(sides));
const lifted = async (sides: LiftSides): Promise<Lifting> => (lifting ??= await (await import('./lifting.js')).Lifting.of(sides));

async function checked(job: CheckJob): Promise<Checking> {
  checking ??= await (await import('./checking.js')).Checking.of(job);
  return checking.with(job.settings);
}

async function itemOf({ source, index, flipped }: Subject): Promise<Item> {
  const item = await shelfOf(source).item(index);
  return flipped ? (item as SeqRecord).reverseComplement() : item;
}

const recordOf = itemOf as (subject: Subject) => Promise<SeqRecord>;

async function roles(sources: readonly Source[]): Promise<Role[]> {
  const found: Role[] = [];
  for (const source of sources) found.push(await roleOf(source));
  return found;
}

export const methods = {
  roles,
  survey: (source: Source) => survey(source, (shelf = new Shelf(source))),
  items: (source: Source, request: PageRequest) => shelfOf(source).rows(request),
  convert,

  details: async (subject: Subject) => detailsOf(await itemOf(subject), subject.source.file),
  features: async (subject: Subject, request: PageRequest) =>
    (await import('./features.js')).featureRows(await recordOf(subject), request),
  picture: async (subject: Subject, drawing: Drawing) => (await import('./draw.js')).draw(await itemOf(subject), drawing),
  sequence: async (subject: Subject) => (await import('./sequence-data.js')).sequenceData(await recordOf(subject)),
  cuts: async (subject: Subject, enzymes: Enzymes) => (await import('./cuts.js')).cutsOf(await recordOf(subject), enzymes),
  search: async (subject: Subject, query: string) => (await import('./search.js')).search(await recordOf(subject), query),
  trimmed: async (subject: Subject, keep: string, format: string) =>
    (await import('./trim.js')).trimmed(await recordOf(subject), keep, format),

  compare: async (sides: Sides) => (await compared(sides)).summary(),
  pairs: async (sides: Sides, request: PageRequest) => (await compared(sides)).pairs(request),
  pair: async (sides: Sides, index: number) => (await compared(sides)).pair(index),
  diffPicture: async (sides: Sides, index: number, look: Look) => (await compared(sides)).draw(index, look),
  changes: async (sides: Sides, index: number, statuses: readonly FeatureStatus[], request: PageRequest) =>
    (await compared(sides)).changes(index, statuses, request),
  reportLines: async (sides: Sides, verbose: boolean, request: PageRequest) => (await compared(sides)).lines(verbose, request),
  report: async (sides: Sides, kind: ReportKind) => (await compared(sides)).report(kind),

  check: async (job: CheckJob) => (await checked(job)).summary(),
  checkReport: async (job: CheckJob, kind: CheckReportKind) => (await checked(job)).report(kind),

  lift: async (sides: LiftSides) => (await lifted(sides)).summary,
  liftTroubles: async (sides: LiftSides, request: PageRequest) => (await lifted(sides)).troubles(request),
};

export type Methods = typeof methods;
