import type { Annotations, SeqRecord } from '@seq/core';
import type { Scribe } from '@seq/insdc';

/** What an ID line says. */
export interface IdLine extends Pick<Annotations, 'version' | 'moleculeType' | 'dataClass' | 'division'> {
  readonly name: string;
  readonly circular: boolean;
  readonly size?: number;
  readonly unit?: string;
}

const CLASSES = /^(CON|PAT|EST|GSS|HTC|HTG|MGA|WGS|TSA|TLS|STS|STD|ANN|SET|TPA)$/;
const MOLECULE = /NA$|^(protein|PRT)$/i;
const FROM_GENBANK: Record<string, string> = { BCT: 'PRO', PRI: 'MAM', UNA: 'UNC', UNK: 'UNC' };
// The first of these that is in the lineage gives the division.
const BY_LINEAGE =
  'Homo HUM,Mus MUS,Rodentia ROD,Mammalia MAM,Vertebrata VRT,Metazoa INV,Fungi FUN,Viridiplantae PLN,Bacteria PRO,Archaea PRO,Viruses VRL';

/** Reads the ID line of today, that from before 2006, or a relative's, by what each field looks like. */
export function readIdLine(text: string): IdLine {
  const name = /^[^\s;]*/.exec(text)![0];
  const fields = text
    .slice(name.length)
    .split(';')
    .map((field) => field.trim());
  const size = /^(\d{1,15}) ?(BP|AA|SQ)\.?$/i.exec(fields.at(-1)!);
  if (size) fields.pop();
  const isCurrent = fields.length === 6;
  let [circular, version, moleculeType, dataClass, division]: [boolean, number?, string?, string?, string?] = [false];
  fields.forEach((field, index) => {
    const value = field.replace(/^(circular|linear) ?/i, '');
    circular ||= /^circular/i.test(field);
    if (/^SV \d{1,9}$/.test(value)) version = +value.slice(3);
    else if (/^(SV )?XXX$|^$|^(standard|STD|UNC|unspecified)$/i.test(value)) return;
    else if (isCurrent ? index === 3 : MOLECULE.test(value) && !moleculeType) moleculeType = value;
    else if (isCurrent ? index === 4 : !moleculeType && !dataClass) dataClass = value;
    else division = value;
  });
  return {
    name,
    circular,
    version,
    moleculeType,
    dataClass,
    division,
    size: size ? +size[1]! : undefined,
    unit: size?.[2]!.toUpperCase(),
  };
}

function moleculeOf({ alphabet, annotations, features }: SeqRecord, scribe: Scribe, override?: string): string {
  if (alphabet === 'protein') return 'protein';
  const given = override || annotations.moleculeType || '';
  if (/^[sm]s-/.test(given)) scribe.drop(['strandedness']);
  const type =
    MOLECULE.test(given) && /^[\w -]+$/.test(given) ? given.replace(/^[sdm]s-/, '') : alphabet === 'rna' ? 'RNA' : 'DNA';
  const stated = override || features[0]?.type !== 'source' ? undefined : features[0].get('mol_type');
  if (type.includes(' ')) return type;
  // GenBank's "DNA" stands for several of EMBL's types, and the source feature tells which.
  if (stated && /^[\w ]+$/.test(stated) && stated.endsWith(type.toUpperCase().slice(-3))) return stated;
  return /^[DR]NA$/i.test(type) ? `unassigned ${type.toUpperCase()}` : type === 'cRNA' ? 'viral cRNA' : type;
}

function divisionOf({ division = '', taxonomy = [] }: Annotations): string {
  const isUsable = /^[A-Z]{3}$/.test(division) && !CLASSES.test(division);
  if (division === 'PRI' && taxonomy.includes('Homo')) return 'HUM';
  if (isUsable) return FROM_GENBANK[division] ?? division;
  const pairs = division ? BY_LINEAGE.split(',').map((pair) => pair.split(' ')) : [];
  return pairs.find(([rank]) => taxonomy.includes(rank!))?.[1] ?? 'UNC';
}

/** The ID line as ENA writes it today, as a submission has it, as it was before 2006, and as IMGT/HLA does. */
export function idSpellings(record: SeqRecord, name: string, scribe: Scribe, moleculeType?: string): string[] {
  const { annotations, circular } = record;
  const { version, recordCount, dataClass = '', division = '' } = annotations;
  const isMaster = recordCount !== undefined && record.length === 0;
  const size = isMaster ? `${recordCount} SQ.` : `${record.length} ${record.alphabet === 'protein' ? 'AA' : 'BP'}.`;
  const molecule = moleculeOf(record, scribe, moleculeType);
  const kind = /^[A-Z]{3}$/.test(dataClass) ? dataClass : isMaster ? 'SET' : CLASSES.test(division) ? division : 'STD';
  // BioPerl reads neither the name nor the topology from a line without a version.
  const sv = `SV ${version ?? 1}`;
  if (dataClass && dataClass !== kind) scribe.drop(['dataClass']);
  const current = `${name}; ${sv}; ${circular ? 'circular' : 'linear'}; ${molecule}; ${kind}; ${divisionOf(annotations)}; ${size}`;
  const plain = moleculeType || annotations.moleculeType || '';
  const spellings = [current, version === undefined ? current.replace(`; ${sv};`, '; XXX;') : current];
  if (dataClass || !/^[\w ]+NA$/.test(plain)) return spellings;
  const tail = `standard; ${circular ? 'circular ' : ''}${plain}; ${/^[A-Z]{3}$/.test(division) ? division : 'UNC'}; ${size}`;
  return [...spellings, `${name.padEnd(10)} ${tail}`, `${name} ${tail}`, `${name}; ${sv}; ${tail}`];
}
