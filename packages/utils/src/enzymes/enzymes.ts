import { SeqError } from '@seq/core';
import { quote, wrongShape } from '@seq/core/toolkit';
import { ENZYME_TABLE, METHYL_DEPENDENT_TABLE } from './rebase.js';

/** Where an enzyme cuts each strand, as a number of bases from the start of its site. EcoRI, `G^AATTC`, has 1 and 5. */
export interface EnzymeCut {
  readonly top: number;
  readonly bottom: number;
}

/** A restriction enzyme. An object of this shape serves for one that is not in the list. */
export interface Enzyme {
  readonly name: string;
  /** The bases that it recognises, in IUPAC codes. */
  readonly site: string;
  /** One cut, or two for an enzyme that cuts on both sides of its site. */
  readonly cuts: readonly EnzymeCut[];
  /** Present if it cuts only methylated DNA, as DpnI does. */
  readonly needsMethylation?: true;
}

/** One enzyme or several, each by name or as an `Enzyme`. */
export type EnzymeChoice = string | Enzyme | readonly (string | Enzyme)[];

/** Reads `G^AATTC`, `GGTCTC(1/5)` or `(10/12)CGANNNNNNTGC(12/10)`. */
function readNotation(notation: string): Pick<Enzyme, 'site' | 'cuts'> {
  const site = notation.replace(/[^A-Z]/g, '');
  const caret = notation.indexOf('^');
  if (caret >= 0) return { site, cuts: [{ top: caret, bottom: site.length - caret }] };
  const cuts = [...notation.matchAll(/\((-?\d+)\/(-?\d+)\)/g)].map(({ 1: top, 2: bottom, index }) =>
    index === 0
      ? { top: -Number(top), bottom: -Number(bottom) }
      : { top: site.length + Number(top), bottom: site.length + Number(bottom) },
  );
  return { site, cuts };
}

/** A list of isoschizomers for each line. They are frozen, because every caller gets the same objects. */
function readTable(table: string, marks?: Pick<Enzyme, 'needsMethylation'>): Enzyme[][] {
  return table.split('\n').map((line) => {
    const [notation, ...names] = line.split(' ');
    const { site, cuts } = readNotation(notation!);
    Object.freeze(cuts).forEach(Object.freeze);
    return names.map((name) => Object.freeze({ name, site, cuts, ...marks }));
  });
}

interface Catalogue {
  readonly byName: ReadonlyMap<string, Enzyme>;
  /** One enzyme for each way of cutting unmodified DNA. */
  readonly distinct: readonly Enzyme[];
}

let loaded: Catalogue | undefined;

function catalogue(): Catalogue {
  if (loaded) return loaded;
  const groups = readTable(ENZYME_TABLE);
  const all = [...groups, ...readTable(METHYL_DEPENDENT_TABLE, { needsMethylation: true })].flat();
  const byName = new Map(all.map((enzyme) => [enzyme.name.toLowerCase(), enzyme]));
  return (loaded = { byName, distinct: groups.map(([familiar]) => familiar!) });
}

/** The commercially available enzymes of REBASE, in order of name. */
export function restrictionEnzymes(): Enzyme[] {
  return [...catalogue().byName].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, enzyme]) => enzyme);
}

/** The enzyme with this name, in any letter case, if there is one. A supplier's suffix, as in `BsaI-HFv2`, is ignored. */
export function restrictionEnzyme(name: string): Enzyme | undefined {
  const key = String(name).trim().toLowerCase();
  return catalogue().byName.get(key.replace(/-(hf|v2|hfv2)$/, ''));
}

function named(name: string): Enzyme {
  const enzyme = restrictionEnzyme(name);
  if (enzyme) return enzyme;
  // People type the Roman numeral as a digit or a small L, or leave a space before it.
  const meant = restrictionEnzyme(name.replaceAll(' ', '').replace(/[1l]{1,3}$/, (ones) => 'I'.repeat(ones.length)));
  throw new SeqError('invalid-argument', `there is no enzyme ${quote(name)}${meant ? `; did you mean ${meant.name}?` : ''}`);
}

function checked(enzyme: Enzyme): Enzyme {
  const { name, site, cuts } = Object(enzyme) as Enzyme;
  const hasCuts =
    Array.isArray(cuts) && cuts.length > 0 && cuts.every((cut: EnzymeCut) => [cut?.top, cut?.bottom].every(Number.isInteger));
  if (typeof name === 'string' && typeof site === 'string' && /^[ACGTRYSWKMBDHVN]+$/i.test(site) && hasCuts) return enzyme;
  throw wrongShape("an enzyme's name, or { name: 'EcoRI', site: 'GAATTC', cuts: [{ top: 1, bottom: 5 }] }", enzyme);
}

/** The enzymes that a caller chose, each once. With no choice, one for each way of cutting unmodified DNA. */
export function chosenEnzymes(choice: EnzymeChoice | undefined): readonly Enzyme[] {
  if (choice === undefined) return catalogue().distinct;
  return [...new Set([choice].flat().map((each) => (typeof each === 'string' ? named(each) : checked(each))))];
}
