import { Option } from 'commander';

/**
 * A flag that names a further file to write: a `report` of any text, or more `records`, as for the mates of paired reads.
 * Any other flag that takes a `<file>`, except `-o`, is taken to name an input.
 */
export class SideFileOption extends Option {
  constructor(
    flags: string,
    description: string,
    readonly holds: 'report' | 'records' = 'report',
  ) {
    super(flags, description);
  }
}
