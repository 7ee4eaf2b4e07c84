import { type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { nameFromPath, wholeParser } from '@seq/core/toolkit';
import { readFeatures } from './features.js';
import { ALPHABETS, hasStickyEnds, readResidues } from './molecule.js';
import { readNotes } from './notes.js';
import { type Packet, PACKET, packetsOf } from './packets.js';
import { readPrimers } from './primers.js';
import type { Setting } from './ranges.js';
import { type Element, readXml } from './xml.js';

const HISTORY = 'the history';
const ALIGNED = 'aligned sequences';

/** What the packets that are not read hold, where a user would miss it. */
const UNREAD: Readonly<Record<number, string>> = {
  7: HISTORY,
  11: HISTORY,
  29: HISTORY,
  30: HISTORY,
  16: ALIGNED,
  18: ALIGNED,
  27: ALIGNED,
  20: 'the colours of bases',
  23: 'attached files',
  34: 'the RNA structure',
};

/** Indexes, lists of enzymes and settings of the display, which say nothing of the molecule. */
const SETTINGS = [2, 3, 13, 14, 17, 28, 35];

function unreadIn(packets: readonly Packet[]): string[] {
  const known: number[] = [...Object.values(PACKET), ...SETTINGS];
  return packets.filter(({ type }) => !known.includes(type)).map(({ type }) => UNREAD[type] ?? `a packet of type ${type}`);
}

/** The one packet of these types. A second would be lost, as when two files have been joined. */
function only(packets: readonly Packet[], types: readonly number[], what: string): Packet | undefined {
  const [first, second] = packets.filter(({ type }) => types.includes(type));
  if (second) throw new SeqError('corrupt', `expected one packet of ${what}, found another`, { offset: second.offset });
  return first;
}

function readRecord(bytes: Uint8Array, context: ParseContext<SeqRecord>): SeqRecord {
  const packets = [...packetsOf(bytes)];
  const sequence = only(packets, [...ALPHABETS.keys()], 'residues');
  if (!sequence) throw new SeqError('truncated', 'expected a sequence, but the file ends here', { offset: bytes.length });
  const xml = (type: number, root: string): Element | undefined => {
    const packet = only(packets, [type], `<${root}>`);
    return packet?.data.length ? readXml(packet, root, context.limits) : undefined;
  };
  const { residues, alphabet, circular, moleculeType, methylases } = readResidues(sequence);
  const { label, description, accession, annotations, remarks } = readNotes(xml(PACKET.notes, 'Notes'));
  const id = label || nameFromPath(context.source).replace(/(?<=.)\.(dna|rna|prot)$/i, '');

  const leftOut = new Set(unreadIn(packets));
  if (hasStickyEnds(xml(PACKET.ends, 'AdditionalSequenceProperties'))) leftOut.add('sticky ends');
  const setting: Setting = {
    molecule: { length: residues.length, circular },
    isProtein: alphabet === 'protein',
    warn: (reason) => context.warn('invalid-location', reason, { record: id }),
    leaveOut: (what) => leftOut.add(what),
  };
  const primers = readPrimers(xml(PACKET.primers, 'Primers'), setting);
  const features = [...readFeatures(xml(PACKET.features, 'Features'), setting), ...primers.features];
  if (leftOut.size > 0)
    context.warn('data-loss', `left out, for want of a place in a record: ${[...leftOut].join(', ')}`, { record: id });

  const lines = [...remarks, ...(methylases.length > 0 ? [`Methylated by: ${methylases.join(', ')}`] : []), ...primers.unbound];
  const comments = [...(annotations.comments ?? []), lines.join('\n')].filter(Boolean);
  const header = { ...(moleculeType && { moleculeType }), ...annotations, ...(comments.length > 0 && { comments }) };
  return new SeqRecord({ id, description, accession, alphabet, circular, residues, features, annotations: header }, false);
}

export const createSnapGeneParser = (context: ParseContext<SeqRecord>): Parser =>
  wholeParser(context, (bytes) => context.emit(readRecord(bytes, context)), { keepsBytes: false });
