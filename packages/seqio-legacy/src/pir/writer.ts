import type { FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { requireResidues } from '@seq/core/toolkit';
import { idWord, oneLine, warnOfCircle, wrapped } from '../text.js';
import { dotsArePunctuation, isTagged, TELLING_TYPES, TYPE_KEY, TYPES } from './grammar.js';

function typeFor({ alphabet, circular, annotations }: SeqRecord): string {
  if (circular && (alphabet === 'dna' || alphabet === 'rna')) return alphabet === 'dna' ? 'DC' : 'RC';
  const given = annotations.other?.find(([key]) => key === TYPE_KEY)?.[1] ?? '';
  if (TELLING_TYPES.includes(given) && (TYPES[given] ?? alphabet) === alphabet) return given;
  return { protein: 'P1', dna: 'DL', rna: 'RL', unknown: 'XX' }[alphabet];
}

export function createPirWriter(context: WriteContext): FormatWriter<SeqRecord> {
  return {
    write(record) {
      requireResidues(record);
      const place = { record: record.id };
      const type = typeFor(record);
      if (type[1] !== 'C') warnOfCircle(record, context);
      const { other = [], ...rest } = record.annotations;
      const tagged = other.filter(([key]) => key.length === 2 && isTagged(key));
      if (Object.keys(rest).length > 0 || other.filter(([key]) => key !== TYPE_KEY).length > tagged.length) {
        context.warn('data-loss', 'pir cannot hold header annotations other than its own, so they are left out');
      }
      const residues = record.residues.replace(dotsArePunctuation(record.residues, record.alphabet) ? /[.=]/g : /=/g, '-');
      if (residues !== record.residues)
        context.warn('data-loss', 'gaps that would read as punctuation are written as "-"', place);
      const description = oneLine(record.description, record, context).replace(/^>/, ' >');
      context.output(`>${type};${idWord(record, context)}\n${description}\n${wrapped(`${residues}*`)}`);
      for (const [key, value] of tagged) context.output(`${key}${oneLine(value, record, context)}\n`);
    },
  };
}
