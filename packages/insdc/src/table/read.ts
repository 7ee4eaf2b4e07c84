import { Feature, type Location, type Qualifier } from '@seq/core';
import { findByte, type LocationSetting, readLocation } from '@seq/core/toolkit';
import { decodePassage } from '../entry/decode.js';
import type { RawPassage } from '../entry/entry.js';
import { endOf, endOffset, type FeatureScan, HASHES, hashOf, lineCount, nextHead, ROW } from '../kernels/scan-features.js';
import { scanFeatures, SHAPE, shapeOf, spellingOf, startOf, tagOf, valueOf } from '../kernels/scan-features.js';
import { startsLocation } from './key-line.js';
import { featureLineReader, type TableContext } from './read-lines.js';
import { KEY_QUALIFIER, type TableStyle } from './style.js';

/** A key or a qualifier's name, with a bit for each shape of value that needs no layout hint under it. */
interface Name {
  readonly name: string;
  readonly shapes: number;
}

const WINDOW_SIZE = 65_000;
// Starting the kernel costs more than reading this much without it.
const SMALL_TABLE = 16_384;

function plainShapes(name: string, style: TableStyle): number {
  const mark = style.wrapping(name, '').marks[0];
  const quoted = (1 << SHAPE.quoted) | (mark === ' ' ? 1 << SHAPE.words : mark ? 0 : 1 << SHAPE.letters);
  return name === KEY_QUALIFIER ? 0 : (1 << SHAPE.flag) | (style.isBare(name) ? 1 << SHAPE.bare : quoted);
}

/**
 * Makes a function that reads one record's features from a GenBank or EMBL table. Those that a kernel finds to be laid out
 * plainly are built from its offsets; the others are read line by line, to the same effect.
 */
export function tableReader(
  style: TableStyle,
  context: TableContext,
): (table: readonly RawPassage[], setting: LocationSetting) => Feature[] {
  const names: (Name | undefined)[] = new Array(HASHES).fill(undefined);
  /** What the current scan calls each of them. */
  const tags = new Int32Array(HASHES);
  let total = 0;

  function nameOf(scan: FeatureScan, row: number): Name {
    const tag = tagOf(scan, row);
    const known = names[hashOf(tag)];
    if (tags[hashOf(tag)] === tag) return known!;
    tags[hashOf(tag)] = tag;
    const name = spellingOf(scan, tag);
    return known?.name === name ? known : (names[hashOf(tag)] = { name, shapes: plainShapes(name, style) });
  }

  function qualifiersOf(scan: FeatureScan, start: number, end: number): Qualifier[] | undefined {
    const qualifiers = new Array<Qualifier>((end - start) / ROW);
    for (let row = start, index = 0; row < end; row += ROW) {
      const { name, shapes } = nameOf(scan, row);
      if (!(shapes & (1 << shapeOf(scan, row)))) return undefined;
      qualifiers[index++] = [name, shapeOf(scan, row) === SHAPE.flag ? null : valueOf(scan, row)];
    }
    return qualifiers;
  }

  return (table, setting) => {
    const features: Feature[] = [];
    const general = featureLineReader(style, context, setting, features);
    let line = 0;

    const readLines = (bytes: Uint8Array): number => general.read(decodePassage({ bytes, line }, context, setting.record));

    /** Adds the feature at `head`, and says whether it was plain enough for that. */
    function addPlain(scan: FeatureScan, head: number): boolean {
      const key = head + ROW;
      const qualifiers = nextHead(scan, head) > key && qualifiersOf(scan, key + ROW, nextHead(scan, head));
      const place = qualifiers && shapeOf(scan, key) === SHAPE.bare ? valueOf(scan, key) : '';
      if (!qualifiers || (place && !startsLocation(place))) return false;
      general.end();
      let location: Location = { kind: 'range', start: startOf(scan, key), end: endOf(scan, key) };
      if (place) location = readLocation(place, { ...setting, line }, context);
      else if (shapeOf(scan, key) === SHAPE.complement) location = { kind: 'complement', location };
      features.push(new Feature({ type: nameOf(scan, key).name, location, qualifiers }));
      return true;
    }

    /** Returns how much of the input it took. */
    function build(scan: FeatureScan): number {
      let taken = 0;
      tags.fill(-1);
      for (let head = 0; head < scan.rows.length; head = nextHead(scan, head)) {
        if (!addPlain(scan, head)) readLines(scan.input.subarray(taken, endOffset(scan, head)));
        line += lineCount(scan, head);
        taken = endOffset(scan, head);
      }
      return taken;
    }

    for (const passage of table) {
      const { bytes } = passage;
      const isWorthScanning = (total += bytes.length) > SMALL_TABLE && !context.parseLocation;
      line = passage.line;
      for (let start = 0; start < bytes.length;) {
        const window = bytes.subarray(start, findByte(bytes, 10, start + WINDOW_SIZE) + 1 || bytes.length);
        const isLast = start + window.length === bytes.length && passage === table.at(-1);
        const scan = isWorthScanning && scanFeatures(window, isLast, style.margin, style.location.width);
        if (!scan) line = readLines(window);
        start += scan ? build(scan) : window.length;
      }
    }
    general.end();
    return features;
  };
}
