const FEATURE_LINE = /^[^\t]+\t[^\t]*\t[^\t]+\t\d+\t\d+\t[^\t]*\t[-+.?]\t[012.](?:\t(.*))?$/;

/** What the start of a file shows. GFF3 and GTF share their first eight columns, and often their suffix. */
export interface Signs {
  /** From `##gff-version`. */
  readonly version?: string;
  /** Whether the first line that is no comment is a feature line. Absent if there is no such line. */
  readonly hasFeature?: boolean;
  /** How column 9 is spelled on the first line that shows it. */
  readonly spelling?: 'gff3' | 'gtf';
}

export function signsOf(text: string, isComplete: boolean): Signs {
  const lines = text.split('\n');
  let version: string | undefined;
  let hasFeature: boolean | undefined;
  for (const line of isComplete || lines.length === 1 ? lines : lines.slice(0, -1)) {
    if (hasFeature === undefined) version ??= /^##\s?gff-version\s+(\S*)/i.exec(line)?.[1];
    if (!line.trim() || /^(#|(track|browser) )/.test(line)) continue;
    const match = FEATURE_LINE.exec(line);
    hasFeature ??= match !== null;
    if (!match) break;
    const column = match[1]?.trim() ?? '';
    if (/^"?[^\s=";]+ ?=/.test(column)) return { version, hasFeature, spelling: 'gff3' };
    if (/^"?[\w.-]+ +[^\s=]/.test(column)) return { version, hasFeature, spelling: 'gtf' };
  }
  return { version, hasFeature };
}
