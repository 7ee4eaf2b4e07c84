import { defineFormat, type Format, type SeqRecord } from '@seq/core';
import { isSnapGene } from './packets.js';
import { createSnapGeneParser } from './parser.js';

/** SnapGene's own files, each with one DNA, RNA or protein. They are read and not written. */
export const snapgene: Format<SeqRecord> = /* @__PURE__ */ defineFormat<SeqRecord>({
  name: 'snapgene',
  title: 'SnapGene',
  suffixes: ['.dna', '.rna', '.prot'],
  givesWay: true,
  binary: true,
  keeps: ['residues', 'features', 'annotations'],
  capacity: 'single',
  detect: ({ bytes }) => (isSnapGene(bytes) ? 'certain' : 'no'),
  createParser: createSnapGeneParser,
});
