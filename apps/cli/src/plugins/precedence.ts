import type { AnyFormat } from '../formats.js';

/** The formats that have been built in for as long as there have been plugins. The list never grows. */
const ORIGINAL_FORMATS = [
  'fasta qual raw fastq fastq-solexa fastq-illumina genbank embl swiss pir gcg ace game bsml phd scf abi alf ctf ztr pln exp gff3',
  'tbl jsonl fasta-aligned clustalw stockholm pfam selex msf phylip nexus mega mase psi prodom maf xmfa metafasta emboss bl2seq meme',
].flatMap((names) => names.split(' '));

/**
 * What is left of a built-in format beside a plugin's. One that was built in later gives way, with its name or its suffixes,
 * so that a plugin which was there first keeps working.
 */
export function beside(builtIn: AnyFormat, plugin: AnyFormat): AnyFormat | undefined {
  if (ORIGINAL_FORMATS.includes(builtIn.name)) return builtIn;
  const names = [plugin.name, ...plugin.aliases];
  if (names.includes(builtIn.name)) return undefined;
  const aliases = builtIn.aliases.filter((alias) => !names.includes(alias));
  const suffixes = builtIn.suffixes.filter((suffix) => !plugin.suffixes.includes(suffix));
  return { ...builtIn, aliases, suffixes, detect: suffixes.length < builtIn.suffixes.length ? undefined : builtIn.detect };
}
