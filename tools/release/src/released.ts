import { mkdirSync } from 'node:fs';
import { ROOT, scratchFile } from '../../peers/src/support.js';
import { runIn } from './outside.js';

/** The commit of each release. Programs written against any of them must keep working. */
export const RELEASES: readonly string[] = ['ad3cbc5'];

/** A folder that holds the files of a release. */
export function checkOut(commit: string): string {
  const [folder, archive] = [scratchFile(`release-${commit}`), scratchFile(`release-${commit}.tar`)];
  mkdirSync(folder);
  runIn(ROOT, 'git', ['archive', '--output', archive, commit]);
  runIn(folder, 'tar', ['-xf', archive]);
  return folder;
}
