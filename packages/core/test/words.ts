import { defineFormat, SeqError, SeqRecord } from '../src/index.js';
import { lineParser } from '../src/toolkit.js';

/** The smallest format that exercises core: "id residues" on each line. Lower case draws a warning. */
export const words = defineFormat<SeqRecord>({
  name: 'words',
  aliases: ['w'],
  suffixes: ['.words'],
  keeps: ['residues'],
  detect: ({ text }) => (/^\S+ [A-Za-z]+\n/.test(text) ? 'likely' : 'no'),
  createParser: (context) =>
    lineParser(context, {
      line(text, line) {
        const [id, residues] = text.split(' ');
        if (!residues) return context.reject(new SeqError('syntax', 'expected two words', { line, record: id }));
        if (/[a-z]/.test(residues)) context.warn('suspicious', 'lower case', { line, record: id });
        context.emit(new SeqRecord({ id, residues, annotations: { division: 'SYN' } }));
      },
      end() {},
    }),
  createWriter: ({ output }) => ({
    write({ id, residues }) {
      output(`${id} `);
      if (!residues) throw new SeqError('no-residues', 'expected residues', { record: id });
      output(`${residues}\n`);
    },
  }),
});

export const format = words;
export const TEXT = 'one ACGT\ntwo GGCC\n';
export const record = (id: string, residues = 'ACGT') => new SeqRecord({ id, residues });
export const ids = (records: readonly { id: string }[]) => records.map(({ id }) => id);
export const bytes = (text: string) => new TextEncoder().encode(text);

export function* inPieces(whole: Uint8Array, size: number) {
  for (let at = 0; at < whole.length; at += size) yield whole.subarray(at, at + size);
}
