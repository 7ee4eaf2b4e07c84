import { SeqError } from '@seq/core';
import { checkSuffix, FileGroup } from '@seq/core/node';
import { locate } from '@seq/core/toolkit';
import type { AnyFormat } from '../formats.js';
import type { InterruptGuard } from '../guards/interrupt.js';
import type { NamedFiles } from '../named-files.js';
import { makeFolder } from './folder.js';

/** What tables and partitions are written as. */
const PLAIN_REPORTS = { suffixes: ['.tsv', '.nex', '.nexus'] } as unknown as AnyFormat;

function checkReportSuffix(path: string): void {
  try {
    checkSuffix(path, [PLAIN_REPORTS]);
  } catch (error) {
    // The advice to name a format is for records.
    throw locate(
      error as SeqError,
      {},
      (error as SeqError).reason.replace(/;.*/, ' for this report; choose another, such as .txt or .tsv'),
    );
  }
}

/** The files that one job writes. They take their places together, when the job has gone well. */
export class Outputs {
  group: FileGroup = new FileGroup();
  private formatted?: string;
  private hasFiles: boolean = false;

  constructor(private readonly interrupts: InterruptGuard) {}

  /** Refuses any unsafe output before an input is read. */
  plan({ inputs, records, reports, folder, formatted }: NamedFiles): void {
    this.formatted = formatted;
    this.group = new FileGroup({ inputs, onTemporary: (path) => this.interrupts.add(path) });
    const all = [...records, ...reports];
    if (folder !== undefined && all.length > 0) makeFolder(folder);
    if (all.includes('-')) this.group.claim('-');
    for (const path of all.filter((path) => path !== '-')) this.group.claim(path);
    for (const path of reports) this.checkReport(path);
  }

  /** Records may replace the file that they came from, but a report about them may not. */
  checkReport(path: string): void {
    if (path === '-') return;
    if (this.group.isInput(path))
      throw new SeqError('invalid-argument', 'this is also an input, which the report would replace', { source: path });
    if (path !== this.formatted) checkReportSuffix(path);
  }

  /** The group to write a path with. */
  groupFor(path: string): FileGroup {
    this.hasFiles ||= path !== '-';
    return this.group;
  }

  /** Writes one of countless files, which takes its place at once. Only one that replaces an input waits until all are read. */
  async writeAlone(path: string, write: (group: FileGroup) => Promise<void>): Promise<void> {
    if (this.group.isInput(path)) return write(this.groupFor(path));
    const group = new FileGroup({ onTemporary: (temporary) => this.interrupts.add(temporary, 'alone') });
    await write(group);
    group.commit();
  }

  commit(): void {
    if (this.hasFiles) this.interrupts.uninterrupted(() => this.group.commit());
  }
}
