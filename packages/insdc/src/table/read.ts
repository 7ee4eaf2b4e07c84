import { Feature, type Location, type Qualifier } from '@seq/core';
import { decodeAscii, findByte, type LocationSetting, readLocation } from '@seq/core/toolkit';
import { decodePassage } from '../entry/decode.js';
import type { RawPassage } from '../entry/entry.js';
import { type FeatureScan, scanFeatures } from '../kernels/scan-features.js';
import { startsLocation } from './key-line.js';
import { featureLineReader, type TableContext } from './read-lines.js';
import { KEY_QUALIFIER, type TableStyle } from './style.js';

/** A key or a qualifier's name, with a bit for each shape of value that needs no layout hint under it. */
interface Name {
  readonly name: string;
  readonly shapes: number;
}

// The shapes that `FeatureScan` describes.
const FLAG = 0;
const BARE = 1;
const QUOTED = 2;
const WORDS = 3;
const LETTERS = 4;
const RANGE = 5;

const WINDOW_SIZE = 65_000;
// Starting the kernel costs more than reading this much without it.
const SMALL_TABLE = 16_384;

/**
 * Makes a function that reads one record's features from a GenBank or EMBL table. Those that a kernel finds to be laid out
 * plainly are built from its offsets; the others are read line by line, to the same effect.
 */
export function tableReader(
  style: TableStyle,
  context: TableContext,
): (table: readonly RawPassage[], setting: LocationSetting) => Feature[] {
  const names: (Name | undefined)[] = new Array(256).fill(undefined);
  /** What the current scan calls each of them. */
  const tags = new Int32Array(256);
  let window: Uint8Array;
  let total = 0;

  function nameOf(tag: number): Name {
    const known = names[tag & 255];
    if (tags[tag & 255] === tag) return known!;
    tags[tag & 255] = tag;
    const name = decodeAscii(window, tag >> 15, (tag >> 15) + ((tag >> 8) & 127));
    if (known?.name === name) return known;
    const mark = style.wrapping(name, '').marks[0];
    const quoted = (1 << QUOTED) | (mark === ' ' ? 1 << WORDS : mark ? 0 : 1 << LETTERS);
    const shapes = name === KEY_QUALIFIER ? 0 : (1 << FLAG) | (style.isBare(name) ? 1 << BARE : quoted);
    return (names[tag & 255] = { name, shapes });
  }

  function qualifiersOf({ text, items }: FeatureScan, start: number, end: number): Qualifier[] | undefined {
    const qualifiers = new Array<Qualifier>((end - start) >> 2);
    for (let at = start; at < end; at += 4) {
      const { name, shapes } = nameOf(items[at]!);
      const shape = items[at + 1]!;
      if (!(shapes & (1 << shape))) return undefined;
      qualifiers[(at - start) >> 2] = [name, shape === FLAG ? null : text.slice(items[at + 2], items[at + 3])];
    }
    return qualifiers;
  }

  return (table, setting) => {
    const features: Feature[] = [];
    const general = featureLineReader(style, context, setting, features);
    let line = 0;

    const readLines = (bytes: Uint8Array): number => general.read(decodePassage({ bytes, line }, context, setting.record));

    /** Returns how much of the window it took. */
    function build(scan: FeatureScan): number {
      const { text, items } = scan;
      let taken = 0;
      for (let at = 0, next; at < items.length; line += items[at + 1]!, taken = items[at]!, at = next) {
        next = items[at + 2]!;
        const qualifiers = next > at + 4 && qualifiersOf(scan, at + 8, next);
        const place = qualifiers && items[at + 5] === BARE ? text.slice(items[at + 6], items[at + 7]) : '';
        if (!qualifiers || (place && !startsLocation(place))) {
          readLines(window.subarray(taken, items[at]));
          continue;
        }
        general.end();
        let location: Location = { kind: 'range', start: items[at + 6]!, end: items[at + 7]! };
        if (place) location = readLocation(place, { ...setting, line }, context);
        else if (items[at + 5] !== RANGE) location = { kind: 'complement', location };
        features.push(new Feature({ type: nameOf(items[at + 4]!).name, location, qualifiers }));
      }
      return taken;
    }

    for (const passage of table) {
      const { bytes } = passage;
      const isWorthScanning = (total += bytes.length) > SMALL_TABLE && !context.parseLocation;
      line = passage.line;
      for (let start = 0; start < bytes.length;) {
        const end = findByte(bytes, 10, start + WINDOW_SIZE) + 1 || bytes.length;
        const isLast = end === bytes.length && passage === table.at(-1);
        window = bytes.subarray(start, end);
        const scan = isWorthScanning && scanFeatures(window, isLast, style.margin, style.location.width);
        tags.fill(-1);
        if (!scan) line = readLines(window);
        start += scan ? build(scan) : window.length;
      }
    }
    general.end();
    return features;
  };
}
