// Nearly every CDS is whole, starts with ATG and has no ambiguous base. Its protein takes the kernels and little else.
import { type Feature, type Location, SeqError, type SeqRecord, type TranslateFeatureOptions } from '@seq/core';
import { codonReader, decodeAscii, STOP_CODON } from '@seq/core/toolkit';
import { codonTranslator, type CodonTranslator, plainCodonKeys, roomForBases } from '../kernels/codons.js';
import { type Reverser, reverser } from '../kernels/reverse.js';

type CodonReader = ReturnType<typeof codonReader>;

const MAX_SIZE = 49_152;
const AMINO_ACID = 127;
const STOP = 42;
/** Stands for a codon with an ambiguous base. */
const UNREAD = 63;

const encoder = /* @__PURE__ */ new TextEncoder();
const translators = /* @__PURE__ */ new WeakMap<CodonReader, CodonTranslator>();
let scratch: Uint8Array | undefined;
let reverse: Reverser | undefined;

function newTranslator(read: CodonReader): CodonTranslator {
  const letters = new Uint8Array(4096).fill(UNREAD);
  for (const key of plainCodonKeys()) letters[key] = read(key) & STOP_CODON ? STOP : read(key) & AMINO_ACID;
  return codonTranslator(letters);
}

function translatorFor(cds: Feature, { table }: TranslateFeatureOptions): CodonTranslator | undefined {
  const own = cds.get('transl_table');
  if (own !== undefined && (!/^\d+$/.test(own ?? '') || (cds.assumed && table !== undefined))) return undefined;
  try {
    const read = codonReader(own === undefined ? table : Number(own));
    return translators.get(read) ?? translators.set(read, newTranslator(read)).get(read);
  } catch (error) {
    if (error instanceof SeqError) return undefined;
    throw error;
  }
}

/** The bases of an exact range, or of a join of them, on the plus strand. */
function basesOf(location: Location, residues: string): string | undefined {
  let bases = '';
  for (const range of location.kind === 'join' ? location.parts : [location]) {
    if (range.kind !== 'range' || !Number.isInteger(range.start) || !Number.isInteger(range.end)) return undefined;
    const { start, end } = range as { start: number; end: number };
    if (start < 1 || start > end || end > residues.length || bases.length + end - start >= MAX_SIZE) return undefined;
    bases += residues.slice(start - 1, end);
  }
  return bases;
}

/** What `translateFeature` gives for such a CDS. For any other it gives nothing, and leaves every warning and error to that. */
export function usualProtein(record: SeqRecord, cds: Feature, options: TranslateFeatureOptions): string | undefined {
  if (record.alphabet === 'protein' || cds.has('transl_except') || (cds.has('codon_start') && cds.get('codon_start') !== '1'))
    return undefined;
  const { location } = cds;
  const bases = basesOf(location.kind === 'complement' ? location.location : location, record.residues);
  const translate = bases && bases.length % 3 === 0 ? translatorFor(cds, options) : undefined;
  if (!bases || !translate) return undefined;
  const bytes = (scratch ??= roomForBases(MAX_SIZE));
  encoder.encodeInto(bases, bytes);
  if (location.kind === 'complement') (reverse ??= reverser('T'))(bytes, 0, bases.length);
  const end = translate(bytes, 0, bases.length, 0);
  const protein = decodeAscii(bytes, 0, bytes[end - 1] === STOP ? end - 1 : end);
  return protein[0] === 'M' && !protein.includes('*') && !protein.includes('?') ? protein : undefined;
}
