// Examples are modules that load on demand, because the page's policy allows no fetch.
export interface Example {
  readonly title: string;
  readonly about: string;
  /** Path data for its icon, one for each colour, in a box of 64 by 40. */
  readonly icon: readonly [string, string, string];
  load(): Promise<File[]>;
}

const textFile = async (name: string, module: Promise<{ default: string }>): Promise<File> =>
  new File([(await module).default], name);

async function binaryFile(name: string, module: Promise<{ default: string }>): Promise<File> {
  const [, base64] = (await module).default.split(',');
  return new File([Uint8Array.from(atob(base64!), (char) => char.charCodeAt(0))], name);
}

const plasmid = (): Promise<File> => textFile('plasmid.gb', import('../../../../examples/plasmid.gb?raw'));

export const EXAMPLES: readonly Example[] = [
  {
    title: 'Plasmid',
    about: 'A map, bases and cut sites, from GenBank',
    icon: ['M35 4.3A16 16 0 0 1 47 25.5', 'M44 30.5A16 16 0 0 1 20 30.5', 'M17 25.5A16 16 0 0 1 29 4.3'],
    load: () => Promise.all([plasmid()]),
  },
  {
    title: 'Sanger trace',
    about: 'A chromatogram, from an AB1 file',
    icon: ['M4 36c9 0 6-30 11-30s2 30 11 30', 'M21 36c9 0 6-21 11-21s2 21 11 21', 'M38 36c9 0 6-27 11-27s2 27 11 27'],
    load: () => Promise.all([binaryFile('read.ab1', import('../../../../examples/read.ab1?inline'))]),
  },
  {
    title: 'Check a clone',
    about: 'A Sanger read against its plasmid',
    icon: ['M4 34h56', 'M8 19l8 8 14-18', 'M40 10l14 14M54 10L40 24'],
    load: () => Promise.all([plasmid(), binaryFile('clone.ztr', import('../../examples/clone.ztr?inline'))]),
  },
  {
    title: 'Alignment',
    about: 'A protein family, from Clustal',
    icon: ['M8 8h12M8 20h12M8 32h12', 'M26 8h12M26 32h12', 'M44 8h12M44 20h12M44 32h12'],
    load: () => Promise.all([textFile('family.aln', import('../../../../examples/family.aln?raw'))]),
  },
  {
    title: 'Reads',
    about: 'Lengths and qualities, from FASTQ',
    icon: ['M8 36V8M16 36V5M24 36V8', 'M32 36V11M40 36V15', 'M48 36V22M56 36V29'],
    load: () => Promise.all([textFile('reads.fq', import('../../../../examples/reads.fq?raw'))]),
  },
  {
    title: 'Two versions',
    about: 'What changed in a plasmid',
    icon: ['M6 8h16M6 32h16', 'M28 32h10', 'M28 8h16M44 32h14M37 14l12 12'],
    load: () => Promise.all([plasmid(), textFile('plasmid-v2.gb', import('../../../../examples/plasmid-v2.gb?raw'))]),
  },
];
