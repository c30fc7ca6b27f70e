import { joinKey } from '../registry/path.js';
import type { RegistryReader } from '../registry/store.js';
import { textOf } from '../registry/value.js';
import { ENGINES } from './catalogue.js';
import { CLICK_TO_RUN, SOFTWARE, SOFTWARE_32 } from './keys.js';
import type { Engine } from './model.js';

const CLASSES = [
  `${SOFTWARE}\\Classes`,
  `${SOFTWARE}\\Classes\\Wow6432Node`,
  `${SOFTWARE_32}\\Classes`,
  `${CLICK_TO_RUN}\\REGISTRY\\MACHINE\\Software\\Classes`,
  `${CLICK_TO_RUN}\\REGISTRY\\MACHINE\\Software\\Classes\\Wow6432Node`,
  'HKEY_CLASSES_ROOT',
  'HKEY_CLASSES_ROOT\\Wow6432Node',
];
const DATA_ACCESS = [SOFTWARE, SOFTWARE_32].map((base) => `${base}\\Microsoft\\DataAccess`);

function daoKeys({ dao }: Engine): string[] {
  return CLASSES.flatMap((base) => [joinKey(base, 'CLSID', dao.clsid, 'InprocServer32'), joinKey(base, dao.progId)]);
}

/** All that `daoVersion` and `mdacVersion` will ask for. */
export function componentKeys(): string[] {
  return [...ENGINES.flatMap(daoKeys), ...DATA_ACCESS];
}

/** The version of the DAO library that drives this engine, if it is registered. */
export function daoVersion(reader: RegistryReader, engine: Engine): string | undefined {
  return daoKeys(engine).some((key) => reader.hasKey(key)) ? engine.dao.version : undefined;
}

export function mdacVersion(reader: RegistryReader): string | undefined {
  const versions = DATA_ACCESS.flatMap((key) =>
    ['FullInstallVer', 'Version'].map((name) => reader.getValue(key, name)),
  );
  return versions.map(textOf).find(Boolean);
}
