import { type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { decodeAscii, describeByte, encodeText, findInvalidResidue, lineParser } from '@seq/core/toolkit';
import { ResidueScanner } from '../residue-line.js';

export function createRawParser(context: ParseContext<SeqRecord>): Parser {
  return lineParser(context, {
    line(text, line) {
      let residues = text;
      if (findInvalidResidue(text) >= 0) {
        const bytes = encodeText(text);
        const scanner = new ResidueScanner();
        residues = '';
        const stray = scanner.scan(bytes, 0, bytes.length, (start, end) => (residues += decodeAscii(bytes, start, end)));
        const found = stray >= 0 ? describeByte(stray) : scanner.sawNumber && !residues ? 'only numbers' : undefined;
        if (found) return context.reject(new SeqError('invalid-residue', `expected a residue, found ${found}`, { line }));
      }
      if (residues) context.emit(new SeqRecord({ residues, alphabet: context.alphabet }, false));
    },
    end() {},
  });
}
