import { Args } from '@oclif/core';
import { registryFlags, userFlag } from '../../cli/flags.js';
import { RegistryCommand } from '../../cli/registry-command.js';
import { table } from '../../cli/table.js';
import { appKey, getAllSettings, programSettingsKey } from '../../overlay/vb-settings.js';
import { maskText } from '../../registry/secrets.js';
import { walk } from '../../registry/store.js';

export interface AppSetting {
  app: string;
  section: string;
  name: string;
  value: string;
}

export default class AppList extends RegistryCommand {
  static override summary = "List VB program settings: one section's, as GetAllSettings does, or more.";
  static override examples = [
    { description: "Every application's", command: '<%= config.bin %> app list' },
    '<%= config.bin %> app list Payroll "Jet 3.5"',
  ];
  static override args = {
    app: Args.string({ description: 'Only this application.', ignoreStdin: true }),
    section: Args.string({ description: 'Only this section.', ignoreStdin: true }),
  };
  static override flags = { ...userFlag, ...registryFlags };

  async run(): Promise<AppSetting[]> {
    const { args, flags } = await this.parse(AppList);
    const store = this.openForSettings(flags);
    const { user } = flags;
    const sectionsOf = (app: string): string[] => {
      const top = appKey({ app, user });
      return [...walk(store, top)].slice(1).map(({ key }) => key.slice(top.length + 1));
    };
    const apps =
      args.app === undefined ? store.listKeys(programSettingsKey(user)).filter((app) => app.trim()) : [args.app];
    const settings = apps.flatMap((app) =>
      (args.section === undefined ? sectionsOf(app) : [args.section]).flatMap((section) =>
        (getAllSettings(store, { app, user }, section) ?? []).map(([name, text]) => ({
          app,
          section,
          name,
          value: maskText(text),
        })),
      ),
    );
    const rows = settings.map(({ app, section, name, value }) => [app, section, name, value]);
    if (rows.length > 0) this.print(table([['Application', 'Section', 'Key', 'Value'], ...rows]));
    else this.tell('There are no such settings.');
    return settings;
  }
}
