import { type Command, Help, type HelpConfiguration, type Option } from 'commander';

/** The headings of the flags that many commands share. */
const SHARED = ['Reading:', 'Writing:'];

/** Lists a command's own flags before the shared ones. */
export const helpLayout: HelpConfiguration = {
  subcommandTerm: (command) => `${command.name()} ${command.usage().replace('[options] ', '')}`,
  groupItems<T extends Command | Option>(all: T[], visible: T[], headingOf: (item: T) => string): Map<string, T[]> {
    const groups = [...Help.prototype.groupItems(all, visible, headingOf)];
    return new Map(groups.sort(([a], [b]) => SHARED.indexOf(a) - SHARED.indexOf(b)));
  },
};
