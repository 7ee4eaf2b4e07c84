import { expect, test } from 'vitest';
import { parse } from '../src/index.js';

const GFF3 =
  '##gff-version 3\nc\tmaker\tlnc_RNA\t1\t9\t.\t-\t.\tID=r\nc\t.\trepeat_region\t1\t9\t.\t.\t.\t.\nc\tProdigal:2\tCDS\t1\t9\t.\t?\t0\tID=p\n';
// As release 1.0 wrote it, with the source, type and strand mark in layout. Never regenerate it.
const STORED = `{"id":"c","description":"","alphabet":"unknown","circular":false,"length":9,"residues":"","features":[{"type":"ncRNA","location":"complement(1..9)","qualifiers":[["ID","r"],["ncRNA_class","lncRNA"]],"layout":{"gff3":{"key":"ncRNA","type":"lnc_RNA","source":"maker"}}},{"type":"repeat_region","location":"1..9","qualifiers":[],"layout":{"gff3":{"key":"repeat_region","type":"repeat_region","source":".","strand":"."}}},{"type":"CDS","location":"1..9","qualifiers":[["ID","p"],["transl_table","11"]],"layout":{"gff3":{"key":"CDS","type":"CDS","source":"Prodigal:2","strand":"?"}}}],"layout":{"lengthInferred":true}}\n`;

test('jsonl that release 1.0 made of GFF3 gives the records that the GFF3 gives', () => {
  const records = parse(STORED, { strict: true });
  expect(records).toEqual(parse(GFF3));
  expect(records[0]!.features[2]).toMatchObject({ source: 'Prodigal:2', soType: 'CDS', strandMark: '?' });
});
