// Does what parse-genbank.ts does, with one of npm's parsers. The arguments are its folder, its name and the file.
import { readFileSync } from 'node:fs';
import { createRequire as requireFrom } from 'node:module';
import { join } from 'node:path';

interface Feature {
  start: number;
  end: number;
  notes?: Record<string, unknown[]>;
}

interface Parsed {
  sequence: string;
  features: Feature[];
  primers?: Feature[];
}

type GenbankParser = { genbankToJson(text: string): Parsed[] };
type Teselagen = { genbankToJson(text: string): { parsedSequence: Parsed }[] };

const [folder, name, path] = process.argv.slice(2) as [string, string, string];
const peer: unknown = requireFrom(join(folder, 'package.json'))(name);
const text = readFileSync(path, 'utf8');
const records =
  name === 'genbank-parser'
    ? (peer as GenbankParser).genbankToJson(text)
    : (peer as Teselagen).genbankToJson(text).map((each) => each.parsedSequence);

const totals = { records: 0, residues: 0, features: 0, covered: 0, qualifiers: 0, sites: 0 };
for (const { sequence, features, primers = [] } of records) {
  totals.records++;
  totals.residues += sequence.length;
  totals.sites += sequence.match(/gaattc/gi)?.length ?? 0;
  for (const { start, end, notes = {} } of [...features, ...primers]) {
    totals.features++;
    totals.covered += end - start + 1;
    for (const values of Object.values(notes)) for (const value of values) if (value) totals.qualifiers++;
  }
}
console.log(Object.values(totals).join(' '));
