import { Feature, type Location, locationFromParts, type Position, type Qualifier } from '@seq/core';
import { KEY_QUALIFIER, keyWord, type Scribe, type TableStyle, UNBROKEN, type Wrapping } from '@seq/insdc';
import { hyphenated } from './text.js';

const KEY_WIDTH = 8;

/** How a feature's text is broken. Residues in `ABC -> DEF` are broken wherever the line is full, and so is any overlong word. */
export function featureText(width: number): (type: string) => Wrapping {
  const base = hyphenated(width);
  const words: Wrapping = {
    ...base,
    glue: (line, next) => (line.length === width && !line.includes(' ') ? '' : base.glue(line, next)),
  };
  const residues: Wrapping = {
    ...base,
    glue: (line, next) =>
      line.length === width && /[A-Z]{2}/.test(line.at(-1) + next) && !/[a-z]$|\(/.test(line) ? '' : words.glue(line, next),
  };
  return (type) => (/^(VAR_SEQ|VARSPLIC|VARIANT|CONFLICT|MUTAGEN)$/.test(type) ? residues : words);
}

/** The layout of FT lines since 2019, which is nearly EMBL's. */
export function tableStyle(): TableStyle {
  const wrapping = featureText(59);
  return {
    name: 'swiss',
    margin: 'FT',
    location: { ...UNBROKEN, width: 59 },
    wrapping: (_, type) => wrapping(type),
    isBare: () => false,
  };
}

const isSimple = (position: Position): boolean => typeof position === 'number' || !/within|one-of/.test(position.kind);

function fits(location: Location): boolean {
  if (location.kind === 'remote') return location.location.kind !== 'remote' && fits(location.location);
  return location.kind === 'point'
    ? isSimple(location.position)
    : location.kind === 'range' && isSimple(location.start) && isSimple(location.end);
}

/** A location as single ranges, which are all that the format has. A bond is the range between its two residues. */
function rangesOf(feature: Feature, scribe: Scribe): Location[] {
  const { location } = feature;
  // Old entries put a removed initiator methionine at position 0.
  if (fits(location) || (location.kind === 'unparsed' && /^\d+(\.\.\d+)?$/.test(location.text))) return [location];
  scribe.alter('swiss has only simple ranges, so a feature with any other location is written as one range for each part');
  const { parts } = feature;
  const spans = location.kind === 'bond' && parts.length === 2 ? [{ ...parts[0]!, end: parts[1]!.end }] : parts;
  if (spans.length === 0) return [{ kind: 'range', start: { kind: 'unknown' }, end: { kind: 'unknown' } }];
  return spans.map(({ start, end, ...part }) =>
    locationFromParts({ ...part, start: Math.max(1, Math.min(start, end)), end: Math.max(1, start, end), strand: 1 }),
  );
}

/** Qualifiers with lower-case names, each once and with a value. */
function plainQualifiers(qualifiers: readonly Qualifier[], scribe: Scribe): Qualifier[] {
  const values = new Map<string, string>();
  for (const [given, value] of qualifiers) {
    const name = given.toLowerCase().replace(/[^a-z]/g, '_') || 'note';
    if (name !== given) scribe.alter('swiss has only lower-case letters and "_" in the name of a qualifier');
    if (value === null) scribe.alter('swiss has no flags, so they are written with an empty value');
    if (values.has(name)) scribe.alter('swiss has each qualifier once in a feature, so repeats are joined with "; "');
    values.set(name, (values.has(name) ? `${values.get(name)}; ` : '') + (value ?? ''));
  }
  return [...values];
}

/** Features from any source, as ones that readers of UniProt's files take. UniProt's own pass unchanged. */
export function fitFeatures(features: readonly Feature[], scribe: Scribe): Feature[] {
  return features.flatMap((feature) => {
    const type = keyWord(feature.type).replace(/\W/g, '_').slice(0, KEY_WIDTH);
    const named: Qualifier[] = type === feature.type ? [] : [[KEY_QUALIFIER, feature.type]];
    const qualifiers = plainQualifiers([...feature.qualifiers, ...named], scribe);
    const layout = { swiss: feature.layout?.swiss };
    return rangesOf(feature, scribe).map((location) => new Feature({ type, location, qualifiers, layout }));
  });
}
