import type { Annotations, Feature, FormatWriter, SeqRecord, WriteContext } from '@seq/core';
import { encodeText, Gatherer, joinTitle } from '@seq/core/toolkit';
import { warnOfHeader } from '../header-loss.js';
import { UniqueNames } from '../names.js';
import { reachOf } from '../segment.js';
import { idWriter } from '../sequence-id.js';
import { escapeSeqid, escapeText } from './escape.js';
import type { Entry } from './entry.js';
import { LineWriter } from './lines.js';
import { linkFeatures } from './links.js';
import { type Gff3Options, OWN_SOURCE } from './options.js';
import { amongTidy, mixedOf, takeTidyIds } from './tidy-entries.js';
import { isLandmarkType } from './types.js';

const VERSION_LINE = '##gff-version 3\n';
const LINE_WIDTH = 60;
/** Lines of a comment that were directives. Any other line stays a comment, whatever it starts with. */
const DIRECTIVE = /^#(!|#(species|genome-build|(feature|attribute|source)-ontology)\s)/;

export const commentLines = ({ comments = [] }: Annotations): string[] =>
  comments.flatMap((comment) => comment.split(/\r\n?|\n/)).map((line) => (DIRECTIVE.test(line) ? line : `# ${line}`.trimEnd()));

/** The header fields that come back: the comments, and what the source feature also says. */
function keptFields(features: readonly Feature[], annotations: Annotations): (keyof Annotations)[] {
  const source = features.find(({ type }) => type === 'source');
  return [
    'comments',
    ...(source?.get('organism') === annotations.organism ? (['organism'] as const) : []),
    ...(source?.get('mol_type') === annotations.moleculeType ? (['moleculeType'] as const) : []),
  ];
}

function standsForAll({ feature, type, segments }: Entry, length: number): boolean {
  return (
    feature.type === 'source' &&
    isLandmarkType(type) &&
    segments.length === 1 &&
    segments[0]!.start === 1 &&
    segments[0]!.end === length
  );
}

export function createGff3Writer(context: WriteContext<Gff3Options>): FormatWriter<SeqRecord> {
  const seqidOf = idWriter('gff3', context);
  const ids = new UniqueNames();
  const lines = new LineWriter(context.output);
  /** The residues wait here, since they follow the features of every record. */
  const sequences: (readonly [title: string, residues: Uint8Array])[] = [];
  let isStarted = false;

  return {
    defersFeatures: true,

    write(record) {
      const { residues, description, circular, alphabet } = record;
      const id = seqidOf(record);
      const unbuilt = mixedOf(record);
      const hasSequence = context.options.sequences && (residues !== '' || (record.length === 0 && record.features.length === 0));
      warnOfHeader('gff3', record, keptFields(unbuilt?.others ?? record.features, record.annotations), context);
      if (description && !hasSequence)
        context.warn('data-loss', 'gff3 holds a description only with the residues, so it is left out', { record: record.id });
      const mixed = unbuilt && takeTidyIds(unbuilt, ids) ? unbuilt : undefined;
      const features = mixed?.others ?? record.features;
      const length = record.length || reachOf(features);
      const circle = circular ? length : undefined;
      const linked = linkFeatures({ features, alphabet }, id, circle, ids);
      const entries = mixed ? amongTidy(mixed, linked) : linked;
      const landmark = linked[0] && linked[0] === entries[0] && standsForAll(linked[0], length) ? linked[0] : undefined;
      const target = { seqid: escapeSeqid(id), circle, isProtein: alphabet === 'protein', ids, landmark };
      const head = commentLines(record.annotations);
      const needsLandmark = !landmark && (circular || (head.length > 0 && entries.length === 0));
      // A length that was only inferred is no fact to state.
      if (length > 0 && (record.layout?.lengthInferred !== true || residues))
        head.push(`##sequence-region ${target.seqid} 1 ${length}`);
      if (needsLandmark && length > 0) {
        const pairs = `ID=${escapeText(ids.take(`region-${id}`))};${circular ? 'Is_circular=true;' : ''}derived=true`;
        head.push([target.seqid, OWN_SOURCE, 'region', 1, length, '.', '+', '.', pairs].join('\t'));
      }
      context.output((isStarted ? '' : VERSION_LINE) + head.map((line) => `${line}\n`).join(''));
      lines.write(entries, target);
      if (hasSequence) sequences.push([joinTitle({ id, description }, context), encodeText(residues)]);
      isStarted = true;
    },

    end() {
      if (!isStarted) context.output(VERSION_LINE);
      if (sequences.length > 0) context.output('##FASTA\n');
      const gatherer = new Gatherer(context.output);
      for (const [title, residues] of sequences) {
        context.output(`>${title}\n`);
        gatherer.begin(residues);
        gatherer.addLines(0, residues.length, LINE_WIDTH);
        gatherer.flush();
      }
    },
  };
}
