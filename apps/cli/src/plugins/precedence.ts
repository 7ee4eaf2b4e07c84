// Formats that were built in after plugins came about give way to a plugin, which may have been there first.
import type { AnyFormat } from '../formats.js';

/** Suffixes that an older built-in format has gained since. */
const GAINED_SUFFIXES = ['.pileup'];

/** The names and suffixes that a plugin may take from a built-in format. */
export const yieldedBy = ({ givesWay, name, aliases, suffixes }: AnyFormat): string[] =>
  givesWay ? [name, ...aliases, ...suffixes] : suffixes.filter((suffix) => GAINED_SUFFIXES.includes(suffix));

/** What is left of a built-in format beside a plugin's. */
export function beside(builtIn: AnyFormat, plugin: AnyFormat): AnyFormat | undefined {
  const taken = yieldedBy(builtIn).filter((word) => [plugin.name, ...plugin.aliases, ...plugin.suffixes].includes(word));
  if (taken.length === 0) return builtIn;
  if (taken.includes(builtIn.name)) return undefined;
  const aliases = builtIn.aliases.filter((alias) => !taken.includes(alias));
  const suffixes = builtIn.suffixes.filter((suffix) => !taken.includes(suffix));
  const losesFiles = builtIn.givesWay && suffixes.length < builtIn.suffixes.length;
  return { ...builtIn, aliases, suffixes, detect: losesFiles ? undefined : builtIn.detect };
}
