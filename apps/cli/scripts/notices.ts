import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** The folder of the installed package that a bundled file belongs to. */
const packageOf = (file: string): string | undefined => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0];

/** The comment that a package without a licence file may start with. */
const bannerOf = (file: string): string => /^\/\*![^]*?\*\//.exec(readFileSync(file, 'utf8'))?.[0] ?? '';

function noticeOf(file: string): string {
  const folder = packageOf(file)!;
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const files = readdirSync(folder).filter((name) => /^(licen[cs]e|copying|notice)/i.test(name));
  const texts = files.map((name) => readFileSync(join(folder, name), 'utf8').trim());
  if (texts.length > 0) return `${name} ${version}\n\n${texts.join('\n\n')}\n`;
  if (!license) throw new Error(`${name} states no licence, and so cannot be bundled`);
  const banner = bannerOf(file);
  const by = author ? `By ${typeof author === 'string' ? author : author.name}. ` : '';
  return `${name} ${version}\n\n${by}The package has no licence file. It declares the licence ${license}: https://spdx.org/licenses/${license}\n${banner && `\n${banner}\n`}`;
}

/** The licences of the packages that these files come from. */
export function noticesFor(files: readonly string[]): string {
  const notices = new Set(files.filter(packageOf).map(noticeOf));
  return ['The seqio command includes the following packages.\n', ...[...notices].sort()].join(`\n${'-'.repeat(80)}\n\n`);
}
