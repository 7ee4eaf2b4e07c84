import { report, SeqError, type WarningOptions } from '../error.js';
import { decodeAscii, encodeText } from '../text/bytes.js';
import { AMINO_ACID, baseMasks, codonKey, type CodonReader, codonReader, START_CODON, STOP_CODON } from './codons.js';
import type { CodonTable } from './tables.js';

/** Options for `Sequence.translate`. */
export interface TranslateOptions extends WarningOptions {
  /** An NCBI genetic code's number, or a table from `defineGeneticCode`. 1 by default. */
  readonly table?: number | CodonTable;
  /** How many bases to skip: 0, 1 or 2. It has no effect with `orf`. */
  readonly frame?: number;
  /** The base to begin at, as in `/codon_start`: 1, 2 or 3. 0 means 1, as in BioPerl. It adds to `frame`. */
  readonly offset?: number;
  /** The character for a stop. `*` by default. */
  readonly terminator?: string;
  /** The character for a codon whose readings disagree. `X` by default. */
  readonly unknown?: string;
  /** Expect a whole CDS: read its start as M, leave out its stop, and warn of any fault, or throw under `strict`. */
  readonly complete?: boolean;
  /** Translate from the first start codon, in any frame, to the next stop or the end. */
  readonly orf?: boolean;
  /** With `orf`, the only codon that counts as a start. */
  readonly start?: string;
}

/** One letter for each whole codon. Three gaps give one. */
export function translateCodons(residues: string, read: CodonReader): string {
  const bases = baseMasks();
  // Bytes are read several times as fast as a joined string, and the protein can take their place.
  const bytes = encodeText(residues);
  let length = 0;
  for (let at = 0; at + 2 < bytes.length; at += 3) {
    const key = (bases[bytes[at]!]! << 8) | (bases[bytes[at + 1]!]! << 4) | bases[bytes[at + 2]!]!;
    bytes[length++] = key || /[^-.~]/.test(decodeAscii(bytes, at, at + 3)) ? read(key) & AMINO_ACID : bytes[at]!;
  }
  return decodeAscii(bytes, 0, length);
}

function check(name: string, value: unknown, pattern: RegExp, expected: string): void {
  const text = JSON.stringify(value);
  if (!pattern.test(text)) throw new SeqError('invalid-argument', `expected ${name} to be ${expected}, found ${text}`);
}

/** The protein that `residues` spell. Warnings are about `record`. */
export function translateResidues(residues: string, options: TranslateOptions, record?: string): string {
  const { frame = 0, offset = 1, terminator = '*', unknown = 'X', complete, orf, start } = options;
  check('frame', frame, /^[012]$/, '0, 1 or 2');
  check('offset', offset, /^[0-3]$/, '0, 1, 2 or 3');
  check('start', start ?? 'ATG', /^"[ACGTU]{3}"$/i, 'a codon');
  for (const mark of [terminator, unknown])
    check('a terminator or unknown', mark, /^"[A-Z*.?~=-]"$/i, 'a letter or one of *-.?~=');
  const read = codonReader(options.table);
  const keyAt = (at: number, text: string = residues): number => codonKey(baseMasks(), text, at);
  const isStart = (at: number): unknown => (orf && start ? keyAt(at) === keyAt(0, start) : read(keyAt(at)) & START_CODON);
  const warn = (reason: string): void => report(new SeqError('invalid-cds', `the CDS has ${reason}`, { record }), options);

  let from = Math.max(offset - 1, 0) + (orf ? 0 : frame);
  let to = residues.length;
  if (orf) {
    while (from < to && !isStart(from)) from++;
    for (let at = from + 3; at < to; at += 3) if (read(keyAt(at)) & STOP_CODON) to = at + 3;
  }
  let protein = translateCodons(residues.slice(from, to), read);
  const hasStop = protein && read(keyAt(from + 3 * protein.length - 3)) & STOP_CODON;
  if (hasStop && (complete || orf)) protein = protein.slice(0, -1) + (complete ? '' : '*');
  if (complete) {
    if (!hasStop) warn('no stop codon at its end');
    if (protein.includes('*')) warn(`a stop at codon ${protein.indexOf('*') + 1}`);
    if (protein && isStart(from)) protein = `M${protein.slice(1)}`;
    else if (protein[0] !== 'M') warn('no start codon');
  }
  return terminator + unknown === '*X' ? protein : protein.replace(/[*X]/g, (mark) => (mark === '*' ? terminator : unknown));
}
