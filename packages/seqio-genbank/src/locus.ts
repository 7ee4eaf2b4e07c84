import type { SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { NO_DATE, type Scribe, standardDate } from '@seq/insdc';

/** What a LOCUS line says. */
export interface Locus {
  name: string;
  size?: number;
  unit?: string;
  circular?: boolean;
  moleculeType?: string;
  division?: string;
  date?: string;
}

const NO_DIVISION = 'UNK';
const MOLECULE = /^([sdm]s-)?([a-z]{0,4}[DR])?NA$/i;
const FROM_EMBL: Record<string, string> = { PRO: 'BCT', HUM: 'PRI', MUS: 'ROD', FUN: 'PLN', TGN: 'SYN', UNC: 'UNA' };

/** Reads a LOCUS line by its words, since few programs keep to NCBI's columns. `count` is the number of residues. */
export function readLocus(text: string, count: number, warn: (reason: string) => void): Locus {
  const words = text
    .replace(/(?<=\s\d{1,15})(?=(bp|aa)\s)/i, ' ')
    .split(/\s+/)
    .filter(Boolean);
  const at = words.findLastIndex((word, index) => /^(bp|aa|rc)$/i.test(word) && /\d$/.test(words[index - 1] ?? ''));
  const locus: Locus = { name: at < 0 ? (words[0] ?? '') : words.slice(0, at - 1).join(' '), unit: words[at]?.toLowerCase() };
  const size = words[at - 1] ?? '';
  const digits = `${count}`;
  if (at < 0) warn('the LOCUS line gives no length');
  else if (count > 0 && size !== digits && size.endsWith(digits) && (at === 1 || /\D/.test(size))) {
    locus.name = words.slice(0, at).join(' ').slice(0, -digits.length);
    locus.size = count;
    warn(`the LOCUS name touches the length; read it as ${quote(locus.name)}`);
  } else if (/^\d{1,15}$/.test(size)) locus.size = +size;
  else {
    locus.name = words.slice(0, at).join(' ');
    warn(`cannot tell the LOCUS name from the length in ${quote(size)}`);
  }
  const unread: string[] = [];
  for (const word of words.slice(Math.max(at, 0) + 1)) {
    const date = standardDate(word);
    if (/^(linear|circular)$/i.test(word)) locus.circular = /^c/i.test(word);
    else if (!locus.moleculeType && MOLECULE.test(word))
      locus.moleculeType = word.replace(/[dr]?na$/, (end) => end.toUpperCase());
    else if (!locus.division && /^[A-Z]{3}$/.test(word)) locus.division = word;
    else if (date && date !== word.toUpperCase()) warn(`read the date ${quote(word)} as ${(locus.date = date)}`);
    else if (date) locus.date = date;
    else unread.push(word);
  }
  if (unread.length > 0) warn(`skipped ${quote(unread.join(' '))} in the LOCUS line`);
  if (locus.division === NO_DIVISION) locus.division = undefined;
  if (locus.date === NO_DATE) locus.date = undefined;
  return locus;
}

/** The LOCUS line in today's columns, and in those used until 2001. A long name moves the rest along. */
export function locusSpellings(record: SeqRecord, scribe: Scribe, moleculeType?: string): string[] {
  const { alphabet, circular, annotations } = record;
  const { recordCount, dataClass = '', division: given = NO_DIVISION } = annotations;
  const name = scribe.word(record.id);
  const isMaster = recordCount !== undefined && record.length === 0;
  const size = `${isMaster ? recordCount : record.length} ${isMaster ? 'rc' : alphabet === 'protein' ? 'aa' : 'bp'}`;
  // EMBL's "genomic DNA" and "viral cRNA" end in GenBank's word.
  const type = (moleculeType || annotations.moleculeType)?.split(' ').at(-1) ?? '';
  const known = MOLECULE.test(type) ? type : alphabet === 'rna' ? 'RNA' : 'DNA';
  const molecule = (alphabet === 'protein' ? '' : known[2] === '-' ? known : `   ${known}`).padEnd(9);
  const mapped = /^(CON|EST|GSS|HTC|HTG|PAT|STS|TSA)$/.test(dataClass) ? dataClass : given;
  const division = /^[A-Z]{3}$/.test(mapped) ? (FROM_EMBL[mapped] ?? mapped) : NO_DIVISION;
  const date = standardDate(annotations.date) ?? NO_DATE;
  if (annotations.date && date === NO_DATE) scribe.drop(['date']);
  // GenBank names the other classes among the keywords.
  if (mapped !== dataClass && !/^(|WGS|TLS|SET)$/.test(dataClass)) scribe.drop(['dataClass']);
  const rest = `${molecule}  ${circular ? 'circular' : 'linear  '} ${division} ${date}`;
  return [
    `${name} ${size.padStart(30 - name.length)} ${rest}`,
    `${name} ${size.padStart(14)} ${rest}`,
    `${name} ${size.padStart(19 - name.length)} ${molecule}${circular ? 'circular' : '        '}  ${division}       ${date}`,
  ];
}
