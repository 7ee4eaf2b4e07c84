import type { Alignment, FormatWriter, WriteContext } from '@seq/core';
import { typesOf } from '../writing/column-types.js';
import { oneLine, writeBlocks } from '../writing/layout.js';
import type { TreeRules } from '../writing/names.js';
import { type Abilities, type Line, named, prepare } from '../writing/prepare.js';
import { SafeNames } from '../writing/safe-names.js';
import { quoted } from './columns.js';
import { ID_COMMENT } from './extras.js';
import type { NexusOptions } from './options.js';
import { setCommands } from './sets.js';
import { keyOf } from './tokens.js';

type Context = WriteContext<NexusOptions>;

/** MrBayes reads no name that is in quotes. */
const MRBAYES: TreeRules = { awkward: /[^\w.]|^\d+$/, trouble: 'MrBayes refuses', longest: [99, 'MrBayes'] };

const ABILITIES: Abilities = {
  format: 'nexus',
  id: true,
  annotations: /* @__PURE__ */ named('comment'),
  characterSets: true,
  gap: '-',
  forbidden: /\p{Cc}/gu,
  keyOf,
  forTrees: MRBAYES,
};

/** Comments nest, so brackets that do not pair up would end one early or never. */
function bracketable(text: string, context: WriteContext): string {
  let depth = 0;
  for (let at = 0; at < text.length && depth >= 0; at++) depth += text[at] === '[' ? 1 : text[at] === ']' ? -1 : 0;
  if (depth === 0) return text;
  context.warn('data-loss', 'unpaired square brackets in a comment are written as round ones');
  return text.replaceAll('[', '(').replaceAll(']', ')');
}

function describeCells(alignment: Alignment, lines: readonly Line[]): string {
  const has = (pattern: RegExp, start?: number, end?: number): boolean =>
    lines.some(({ text }) => pattern.test(text.slice(start, end)));
  // The type says which letters are legal, and an mRNA is often spelled with T.
  const types = typesOf(alignment).map(({ type, start, end }) => ({
    type: type === 'rna' && has(/t/i, start - 1, end) ? 'dna' : type,
    start,
    end,
  }));
  if (types.length > 1) return `datatype=mixed(${types.map(({ type, start, end }) => `${type}:${start}-${end}`).join(',')})`;
  const { type } = types[0]!;
  const symbols =
    type === 'standard' ? '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' : type !== 'restriction' && has(/\d/) ? '0123456789' : '';
  const used = [...symbols].filter((symbol) => has(new RegExp(symbol, 'i'))).join('');
  return `datatype=${type}${used && ` symbols="${used}"`}`;
}

/** MrBayes refuses a TITLE, so the id is one only if it was, and if the names need not be safe. */
function writeHeading({ id, annotations, layout }: Alignment, context: Context): void {
  const isTitle = layout?.hasTitle && !context.options.safeNames;
  const comments = annotations.filter(named('comment')).map(([, text]) => text);
  for (const text of id && !isTitle ? [ID_COMMENT + id, ...comments] : comments)
    context.output(`  [${bracketable(oneLine(text, context), context)}]\n`);
  if (id && isTitle) context.output(`  title ${quoted(oneLine(id, context))};\n`);
}

function writeSets({ characterSets, layout }: Alignment, context: Context): void {
  const { setsBlock, safeNames } = context.options;
  const own = characterSets.map(({ name }) => oneLine(name, context));
  const mustChange = !safeNames && new Set(own.map(keyOf)).size < own.length;
  if (mustChange) context.warn('data-loss', 'character sets that would share a name are numbered to keep them apart');
  const names = safeNames || mustChange ? new SafeNames().rename(own) : own;
  const block = setsBlock !== 'auto' ? setsBlock : layout?.setsBlock === 'mrbayes' ? 'mrbayes' : 'sets';
  const sets = characterSets.map(({ columns }, index) => ({ name: names[index]!, columns }));
  context.output(`\n${setCommands(sets, block)}`);
}

export function createNexusWriter(context: Context): FormatWriter<Alignment> {
  let count = 0;
  return {
    write(alignment) {
      const lines = prepare(alignment, context, ABILITIES);
      const { lineWidth } = context.options;
      const { columnCount, characterSets } = alignment;
      const interleave = lineWidth > 0 && lineWidth < columnCount ? ' interleave' : '';
      context.output(`${count === 0 ? '#NEXUS\n' : ''}\nbegin data;\n`);
      writeHeading(alignment, context);
      context.output(`  dimensions ntax=${lines.length} nchar=${columnCount};\n`);
      context.output(`  format ${describeCells(alignment, lines)} missing=? gap=-${interleave};\n  matrix\n`);
      const labelled = lines.map(({ name, text }) => ({ name: quoted(name), text }));
      writeBlocks(context, labelled, { lineWidth, spacing: 2 });
      context.output('  ;\nend;\n');
      if (characterSets.length > 0) writeSets(alignment, context);
      count++;
    },
  };
}
