import { catalogue, defaultOf, DSN_GROUP } from '../../catalogue/catalogue.js';
import type { Engine } from '../../catalogue/model.js';
import type { RegistryReader } from '../../registry/store.js';
import { dsnSettingsKey, engineOfDsn, type Dsn } from '../../tuning/dsn.js';
import type { Site } from '../model.js';

const group = catalogue.groups.find(({ id }) => id === DSN_GROUP);

function siteOf(reader: RegistryReader, key: string, engine: Engine): Site {
  return {
    kind: 'dsn',
    engines: [engine],
    group,
    registry: { reader, key },
    isShared: true,
    inForce: (setting) => defaultOf(engine, setting),
  };
}

/** Nothing for another maker's driver, whose values mean other things. */
export function dsnSites(reader: RegistryReader, dsn: Dsn): Site[] {
  const engine = engineOfDsn(reader, dsn);
  if (!engine) return [];
  const rightKey = dsnSettingsKey(dsn);
  const site = siteOf(reader, rightKey, engine);
  if (dsn.kind === 'file') return [{ ...site, isText: true }];
  if (!reader.hasKey(rightKey) && reader.hasKey(`${dsn.key}\\Engines`)) return [];
  return [{ ...siteOf(reader, dsn.key, engine), misplaced: { cause: 'subkey', rightKey, isUnread: true } }, site];
}
