import { SeqError, Sequence, type SequenceLike, type TranslateOptions } from '@seq/core';
import { quote, requireNucleotides } from '@seq/core/toolkit';

/** A reading frame: how many bases are skipped, on the forward or the reverse strand. */
export type Frame = '0F' | '1F' | '2F' | '0R' | '1R' | '2R';

/** Options for translating in several frames. */
export type FrameOptions = Omit<TranslateOptions, 'frame'>;

const FRAMES: readonly Frame[] = ['0F', '1F', '2F', '0R', '1R', '2R'];

/** Throws unless these are one or more frames. */
export function checkFrames(frames: readonly Frame[]): void {
  if (frames.length > 0 && frames.every((frame) => FRAMES.includes(frame))) return;
  throw new SeqError('invalid-argument', `expected frames among ${FRAMES.join(', ')}, found ${quote(frames.join(', '))}`);
}

/** A protein for each frame. If there are several, each id has its frame added. */
export function translateFrames(sequence: SequenceLike, frames: readonly Frame[], options: FrameOptions): Sequence[] {
  const forward = new Sequence(sequence, !(sequence instanceof Sequence));
  requireNucleotides(forward, 'translate');
  let reverse: Sequence | undefined;
  return frames.map((frame) => {
    const strand = frame[1] === 'F' ? forward : (reverse ??= forward.reverseComplement());
    const protein = strand.translate({ ...options, frame: Number(frame[0]) });
    return frames.length > 1 ? new Sequence({ ...protein, id: `${protein.id}-${frame}` }, false) : protein;
  });
}

/** The three forward frames, with `-0F`, `-1F` and `-2F` added to the id. */
export function translateThreeFrames(sequence: SequenceLike, options: FrameOptions = {}): Sequence[] {
  return translateFrames(sequence, FRAMES.slice(0, 3), options);
}

/** The three forward frames, and then those of the reverse complement, with `-0R`, `-1R` and `-2R` added to the id. */
export function translateSixFrames(sequence: SequenceLike, options: FrameOptions = {}): Sequence[] {
  return translateFrames(sequence, FRAMES, options);
}
