import { describeByte } from '../error.js';
import type { ParseContext } from '../format/parser.js';
import { guessAlphabet, isResidueCode } from '../model/alphabet.js';
import type { Field } from '../model/annotations.js';
import { SeqRecord } from '../model/record.js';
import { decodeAscii } from '../text/bytes.js';
import { calledQuality } from './accuracies.js';
import type { PerBase, TraceFields } from '../model/trace-fields.js';
import { findComment, Trace } from '../model/trace.js';

/** What a binary trace file holds. */
export interface TraceRead {
  /** One byte for each call. */
  readonly calls: Uint8Array;
  /** Where in the file the calls are, for warnings. */
  readonly offset: number;
  /** One score for each call. By default, from the accuracies. */
  readonly quality?: Uint8Array;
  /** Four scores for each call. */
  readonly accuracies?: PerBase<Uint8Array>;
  /** `NAME` is the record's id, and `DESC` its description. */
  readonly comments: readonly Field[];
  /** Decodes the rest. It is not called unless someone wants the trace. */
  trace(): TraceFields;
}

/** A file's name without its folder and suffix: the id of a read that does not name itself. */
export function nameFromPath(source: string | undefined): string {
  if (source === undefined || source === 'standard input') return 'unnamed';
  const name = source.slice(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1).replace(/\.b?gz$/i, '');
  return name.replace(/\.(ab[1i]?|abif|fsa|scf|ztr|ctf|alf|exp|pln)$/i, '') || 'unnamed';
}

/** Calls as residues. A byte that is no residue, such as one of Staden's numeric codes, becomes N. */
export function decodeCalls(calls: Uint8Array): string {
  return decodeAscii(calls.every(isResidueCode) ? calls : calls.map((code) => (isResidueCode(code) ? code : 78)));
}

/** Builds and emits the record of a binary trace file. */
export function emitTraceRead(context: ParseContext<SeqRecord>, read: TraceRead): void {
  const { calls, offset, accuracies, comments } = read;
  const id = findComment(comments, 'NAME') || nameFromPath(context.source);
  const residues = decodeCalls(calls);
  const place = { offset, record: id };
  const odd = calls.findIndex((code) => !isResidueCode(code));
  if (odd >= 0) context.warn('repaired', `call ${odd + 1} is ${describeByte(calls[odd]!)}; such calls are read as N`, place);

  const trace = context.wants('trace')
    ? new Trace({ ...read.trace(), accuracies, comments, callCount: calls.length })
    : undefined;
  if (!trace) context.omit('trace');
  else if (trace.peaks.length !== calls.length)
    context.warn('length-mismatch', `there are ${trace.peaks.length} peak positions for ${calls.length} calls`, place);

  const quality = read.quality ?? (accuracies && calledQuality(residues, accuracies));
  const alphabet = guessAlphabet(residues) === 'rna' ? 'rna' : 'dna';
  context.emit(new SeqRecord({ id, description: findComment(comments, 'DESC'), alphabet, residues, quality, trace }, false));
}
