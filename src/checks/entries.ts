import { catalogue, engineHas, ENGINE_SETTINGS } from '../catalogue/catalogue.js';
import type { Engine, Setting, SettingValue } from '../catalogue/model.js';
import { readStored, type Reading } from '../catalogue/stored.js';
import { optionNames, readOverride } from '../overlay/overrides.js';
import type { RegistryValue } from '../registry/value.js';
import { LIMITS } from '../support/limits.js';
import { readDsnValue } from '../tuning/dsn.js';
import type { Entry, Site } from './model.js';

const namesByGroup = new Map<string | undefined, Map<string, Setting>>();

/** The settings that are read at a site, by each of their names in lower case. */
export function namesAt({ group }: Pick<Site, 'group'>): ReadonlyMap<string, Setting> {
  let names = namesByGroup.get(group?.id);
  if (!names) {
    const settings = group ? catalogue.settings.filter((setting) => setting.group === group.id) : ENGINE_SETTINGS;
    const namesOf = (setting: Setting): string[] =>
      group ? [setting.name, ...setting.alsoRead] : optionNames(setting);
    names = new Map(settings.flatMap((setting) => namesOf(setting).map((name) => [name.toLowerCase(), setting])));
    namesByGroup.set(group?.id, names);
  }
  return names;
}

/** The engine whose ranges hold at a site. None where it serves both Jet and ACE. */
export function engineAt({ engines }: Site): Engine | undefined {
  return engines[0]?.family === engines.at(-1)?.family ? engines[0] : undefined;
}

export function readAt(site: Site, setting: Setting, name: string, stored: RegistryValue): Reading {
  if (site.kind === 'app') return readOverride(setting, name, stored, engineAt(site));
  if (site.kind === 'dsn')
    return readDsnValue({ name, key: '', kind: site.isText ? 'file' : 'system' }, setting, stored);
  return readStored(setting, stored, engineAt(site));
}

export function entryAt(site: Site, name: string, stored: RegistryValue): Entry {
  const setting = namesAt(site).get(name.toLowerCase());
  if (!setting) return { site, name, stored };
  if (!site.engines.some((engine) => engineHas(engine, setting))) return { site, name, stored, setting };
  const { value, fault } = readAt(site, setting, name, stored);
  return { site, name, stored, setting, value, fault };
}

export function entriesAt(site: Site): Entry[] {
  const values = site.registry?.reader.listValues(site.registry.key) ?? [];
  const entries = values.filter(({ name }) => name !== '').map(({ name, value }) => entryAt(site, name, value));
  // Each unknown name costs a search for the nearest one, and for its line.
  let unknown = 0;
  return entries.filter(({ setting }) => setting !== undefined || unknown++ < LIMITS.problemsPerFile);
}

/** The value in force of another setting in the entry's group. Undefined where the group has no such setting. */
export function neighbourOf({ site, setting }: Entry, name: string): SettingValue | null | undefined {
  const other = catalogue.settings.find((candidate) => candidate.group === setting?.group && candidate.name === name);
  return other && site.inForce(other);
}

/** By any engine's default, since some are not confirmed. */
export function isDefault({ setting, value }: Entry): boolean {
  return setting !== undefined && value !== undefined && Object.values(setting.defaults).includes(value);
}

/** What the key where a misplaced value belongs holds under that name. */
export function valueInRightKey({ site, setting }: Entry): SettingValue | undefined {
  const rightKey = site.misplaced?.rightKey;
  const stored = setting && rightKey !== undefined ? site.registry?.reader.getValue(rightKey, setting.name) : undefined;
  return setting && stored && readStored(setting, stored).value;
}
