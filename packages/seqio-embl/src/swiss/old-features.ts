// The layout of FT lines before release 2019_11: a key, two positions in columns, and free text.
import { Feature, formatLocation, type ParseContext, type Qualifier, SeqError } from '@seq/core';
import { type LocationSetting, quote, readLocation } from '@seq/core/toolkit';
import { cut, type Passage, sameLines, type Scribe, unwrap, wrap } from '@seq/insdc';
import { featureText } from './features.js';
import { splitEvidence } from './text.js';

const KEY_LINE = /^FT {3}(\S+) +([<>?\d]+) +([<>?\d]+)(?: +|$)/;
const MARGIN = /* @__PURE__ */ 'FT'.padEnd(34);
const wrapping = /* @__PURE__ */ featureText(41);

export const isOldTable = (table: readonly Passage[]): boolean => KEY_LINE.test(table[0]?.text.split('\n', 1)[0] ?? '');

const textOf = (note?: string | null, evidence?: string | null): string =>
  [note && `${note}.`, evidence && `{${evidence}}.`].filter(Boolean).join(' ');

/** The free text becomes the qualifiers that UniProt gave it in 2019. */
function readQualifiers(text: string, id: string | undefined): Qualifier[] {
  const { value, evidence } = splitEvidence(text.replace(/\.$/, ''));
  const all = { note: evidence ? value.replace(/\.$/, '') : value, evidence: evidence?.join(', '), id };
  return Object.entries(all).flatMap(([name, given]): Qualifier[] => (given ? [[name, given]] : []));
}

export function readOldFeatures(table: readonly Passage[], setting: LocationSetting, context: ParseContext<unknown>): Feature[] {
  const found: { type: string; place: string; line: number; lines: string[]; id?: string }[] = [];
  for (const passage of table) {
    passage.text.split('\n').forEach((raw, index) => {
      const line = passage.line + index;
      const [head, type, from, to] = KEY_LINE.exec(raw) ?? [];
      const text = raw.slice(head?.length ?? 2).trim();
      if (type)
        found.push({ type, place: from === to && from !== '?' ? from! : `${from}..${to}`, line, lines: text ? [text] : [] });
      else if (/^FT {1,3}\S/.test(raw))
        throw new SeqError('syntax', `expected a key and two positions, found ${quote(text)}`, { line, record: setting.record });
      else if (text.startsWith('/FTId=')) found.at(-1)!.id = text.slice(6).replace(/\.$/, '');
      else if (text) found.at(-1)!.lines.push(text);
    });
  }
  return found.map(({ type, place, line, lines, id }) => {
    const text = unwrap(lines, wrapping(type));
    const isUsual = !text || sameLines(wrap(text, wrapping(type)), lines);
    return new Feature({
      type,
      location: readLocation(place, { ...setting, line }, context),
      qualifiers: readQualifiers(text, id),
      layout: isUsual ? undefined : { swiss: { text: lines.map((part) => part.length) } },
    });
  });
}

/** Whether the old layout can hold all of a feature. */
export const fitsOldLayout = ({ location, qualifiers }: Feature): boolean =>
  location.kind !== 'remote' &&
  /^(note,)?(evidence,)?(id,)?$/.test(qualifiers.map(([name, value]) => (value ? `${name},` : '!')).join(''));

/** The lines of a feature whose location is a single range. Qualifiers that the layout has no place for join its text. */
export function oldFeatureLines(feature: Feature, scribe: Scribe): string {
  const { type, location, qualifiers, layout } = feature;
  if (!fitsOldLayout(feature))
    scribe.alter('the old feature layout has no isoform positions or further qualifiers, so they join the note');
  const [from = '', to = from] = formatLocation(location.kind === 'remote' ? location.location : location).split('..');
  const notes = qualifiers.flatMap(([name, value]) =>
    name === 'note' ? value : name === 'evidence' || name === 'id' ? [] : `${name}=${value}`,
  );
  if (location.kind === 'remote') notes.push(`in ${location.accession}`);
  const text = scribe.oneLine(textOf(notes.join('; '), feature.get('evidence'))).trim();
  const lines = cut(text, (layout?.swiss as { text?: unknown } | undefined)?.text, wrapping(type)) ?? wrap(text, wrapping(type));
  const id = feature.get('id');
  if (id) lines.push(`/FTId=${scribe.oneLine(id)}.`);
  const head = `FT   ${type.padEnd(8)} ${from.padStart(6)} ${to.padStart(6)}       ${lines[0]}`.trimEnd();
  return `${[head, ...lines.slice(1)].join(`\n${MARGIN}`)}\n`;
}
