import { type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { findInvalidResidue, lineParser, quote } from '@seq/core/toolkit';

export function createRawParser(context: ParseContext<SeqRecord>): Parser {
  return lineParser(context, {
    line(text, line) {
      // Spaces are ignored, and so are position numbers that stand apart from the letters.
      const residues = findInvalidResidue(text) < 0 ? text : text.replace(/(?<!\S)\d+(?!\S)|\s|\cZ/g, '');
      const at = findInvalidResidue(residues);
      const found = at >= 0 ? quote(residues[at]!) : !residues && /\d/.test(text) ? 'only numbers' : undefined;
      if (found) context.reject(new SeqError('invalid-residue', `expected a residue, found ${found}`, { line }));
      else if (residues) context.emit(new SeqRecord({ residues, alphabet: context.alphabet }, false));
    },
    end() {},
  });
}
