import { InputError } from '../support/errors.js';
import { didYouMean, listOf, quoted } from '../support/words.js';
import compiled from './catalogue.compiled.js';
import type { Catalogue, Engine, Group, Layout, Setting, SettingValue } from './model.js';

export const catalogue = compiled as Catalogue;

export const ENGINES: readonly Engine[] = catalogue.engines;
export const LAYOUTS: readonly Layout[] = ['native', 'wow64', 'c2r', 'c2r-wow64'];

/** The group of the Access ODBC driver's own settings. They belong to a DSN, not to an engine's keys. */
export const DSN_GROUP = 'dsn';
export const CORE_GROUP = 'jet';

export const ENGINE_GROUPS: readonly Group[] = catalogue.groups.filter(({ id }) => id !== DSN_GROUP);
export const ENGINE_SETTINGS: readonly Setting[] = catalogue.settings.filter(({ group }) => group !== DSN_GROUP);
export const DSN_SETTINGS: readonly Setting[] = catalogue.settings.filter(({ group }) => group === DSN_GROUP);

export function engineNamed(id: string): Engine {
  const engine = ENGINES.find((candidate) => candidate.id === id.trim().toLowerCase());
  if (engine) return engine;
  const ids = ENGINES.map((candidate) => candidate.id);
  throw new InputError(`Unknown engine ${quoted(id)}.${didYouMean(id, ids)} Choose ${listOf(ids, 'or')}.`);
}

export function meansAllEngines(id: string | undefined): boolean {
  return id?.trim().toLowerCase() === 'all';
}

export function groupOf(setting: Setting): Group {
  const group = catalogue.groups.find(({ id }) => id === setting.group);
  if (!group) throw new Error(`The catalogue has no group ${setting.group}.`);
  return group;
}

/** Undefined for a setting that the engine does not read from a profile. */
export function profileSubkeyOf(setting: Setting): string | undefined {
  return setting.machineOnly ? undefined : groupOf(setting).profileSubkey;
}

export function engineHas(engine: Engine, setting: Setting): boolean {
  return engine.id in setting.defaults;
}

export function settingsOf(engine: Engine): Setting[] {
  return ENGINE_SETTINGS.filter((setting) => engineHas(engine, setting));
}

/** `null` where the value is absent by default. */
export function defaultOf(engine: Engine, setting: Setting): SettingValue | null {
  return setting.defaults[engine.id] ?? null;
}

/** A sentence for a setting that the engine lacks. */
export function describeLack(engine: Engine, setting: Setting): string {
  return `${engine.id} has no ${setting.id}; only ${listOf(Object.keys(setting.defaults), 'and')} read it.`;
}
