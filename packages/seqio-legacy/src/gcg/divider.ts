/** The line that ends in `..` and parts the heading from the residues. */
export interface Divider {
  readonly id: string;
  readonly length?: number;
  readonly type?: string;
  readonly check?: number;
  /** As the file words it. */
  readonly date: string;
}

/** What GCG itself puts where there is no description. */
export const NO_DESCRIPTION = '(No documentation)';

export const isMarker = (line: string): boolean => /^!![AN]A_SEQUENCE\b/.test(line);

/** Reads a trimmed line. Prose may end in dots too, but not in just two that stand alone or follow the fields. */
export function parseDivider(line: string): Divider | undefined {
  if (!line.endsWith('..')) return undefined;
  const length = /(?:^|\s)Length: {0,20}(\d{1,15})/i.exec(line);
  const type = /(?:^|\s)Type: {0,20}(\w)/i.exec(line);
  const check = /(?:^|\s)Check: {0,20}(-?\d{1,15})/i.exec(line);
  if (!length && !check && !/(^|\s)\.\.$/.test(line)) return undefined;
  const starts = [length, type, check].flatMap((match) => match?.index ?? []).concat(line.length - 2);
  return {
    id: line.slice(0, Math.min(...starts)).trim(),
    length: length ? Number(length[1]) : undefined,
    type: type?.[1]!.toUpperCase(),
    // Programs that do not work the checksum out write -1.
    check: check && Number(check[1]) >= 0 ? Number(check[1]) : undefined,
    date: length
      ? line
          .slice(
            length.index + length[0].length,
            starts.find((start) => start > length.index),
          )
          .trim()
      : '',
  };
}
