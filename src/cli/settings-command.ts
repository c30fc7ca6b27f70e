import { DSN_GROUP } from '../catalogue/catalogue.js';
import { isFileDsn } from '../registry/open.js';
import type { RegistryStore } from '../registry/store.js';
import { changeSettings, type Selection, type Wish } from '../tuning/changes.js';
import { dsnRequests, dsnRoots, fileDsn, findDsn, type Dsn } from '../tuning/dsn.js';
import type { ChangeReport } from '../tuning/report.js';
import { noticesOn } from './notices.js';
import { RegistryCommand, type RegistryFlags } from './registry-command.js';

export type SettingsFlags = RegistryFlags & Selection & { dsn?: string };

/** A command that reads or changes settings: an engine's, or with `--dsn` those of a data source. */
export abstract class SettingsCommand extends RegistryCommand {
  /** The group in which bare names are sought. */
  protected groupFor({ dsn }: SettingsFlags): string | undefined {
    return dsn === undefined ? undefined : DSN_GROUP;
  }

  protected openDsn(flags: SettingsFlags, name: string): { store: RegistryStore; dsn: Dsn } {
    if (isFileDsn(name)) return { store: this.open({ ...flags, registry: name, computer: undefined }), dsn: fileDsn(name) };
    const store = this.openForSettings(flags, { alsoRead: dsnRoots(flags.user).map(({ key }) => key) });
    return { store, dsn: findDsn(store, name, flags.user) };
  }

  /** Makes the change, prints it, and says what the user should know about it. */
  protected async fulfil(wish: Wish, flags: SettingsFlags, ignore: readonly string[] = []): Promise<ChangeReport> {
    if (flags.dsn !== undefined) {
      const { store, dsn } = this.openDsn(flags, flags.dsn);
      return this.change(`${wish.summary} --dsn ${dsn.name}`, () => dsnRequests(store, dsn, wish.wanted), flags);
    }
    const store = this.openForSettings(flags, { create: true });
    const outcome = changeSettings(this.journal, wish, flags, { dryRun: flags['dry-run'] });
    const report = await this.show(outcome, outcome.targets);
    for (const notice of await noticesOn(store, outcome, wish, ignore)) this.tell(notice);
    return report;
  }
}
