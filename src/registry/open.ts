import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, reading } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { defaultDataDirectory } from '../support/locations.js';
import { parseEncodingName } from '../text/encoding.js';
import { readBytes, readStart, STANDARD_INPUT } from '../text/read-text.js';
import { CombinedStore } from './combined-store.js';
import { FileDsnStore } from './file-dsn-store.js';
import { HiveStore } from './hive/hive-store.js';
import { isHive } from './hive/signature.js';
import { RegFileStore } from './reg-file/reg-file-store.js';
import type { RegistryStore } from './store.js';
import { WindowsStore } from './windows/windows-store.js';

export interface RegistryOptions {
  /** .reg files or hives. Default: the live registry on Windows, elsewhere a .reg file in the data directory. */
  registry?: string | readonly string[];
  /** The code page of a file that does not mark its encoding. */
  encoding?: string;
  /** The key that each hive stands for, in order, where its content does not tell. */
  mount?: string | readonly string[];
  /** Another computer, whose live registry is used. */
  computer?: string;
  /** A missing .reg file is an empty registry, and the first write makes it. */
  create?: boolean;
  /** Where history is kept. Default: where the command line keeps it. */
  dataDirectory?: string;
}

export const isFileDsn = (path: string): boolean => /\.dsn$/i.test(path);

export function openStore(options: RegistryOptions = {}): RegistryStore {
  const paths = [options.registry ?? []].flat();
  const mounts = [options.mount ?? []].flat();
  if (options.encoding !== undefined) parseEncodingName(options.encoding);
  if (options.computer !== undefined && paths.length > 0) {
    throw new InputError('Give either --computer or --registry, not both.');
  }
  const stores = paths.map((path) =>
    openFile(path, { ...options, create: options.create && paths.length === 1 }, mounts),
  );
  if (mounts.length > 0) throw new InputError('There are more --mount flags than hives among the --registry files.');
  return stores.length > 1 ? new CombinedStore(stores) : (stores[0] ?? openDefault(options));
}

function openDefault({ computer, dataDirectory = defaultDataDirectory() }: RegistryOptions): RegistryStore {
  if (process.platform === 'win32') return new WindowsStore({ computer });
  if (computer !== undefined) throw new InputError('--computer works on Windows only. Here, use --registry FILE.');
  return new RegFileStore(join(dataDirectory, 'registry.reg'), { create: true });
}

/** Told apart by content. A hive takes the next of `mounts`. */
function openFile(path: string, { encoding, create }: RegistryOptions, mounts: string[]): RegistryStore {
  if (path === '') throw new InputError('The --registry path is empty.');
  if (isFileDsn(path)) return new FileDsnStore(path, { encoding });
  if (create && path !== STANDARD_INPUT && !existsSync(path)) return new RegFileStore(path, { encoding, create });
  // A pipe can be read only once.
  if (path === STANDARD_INPUT || !reading(path, () => statSync(path)).isFile()) {
    return new RegFileStore(path, { encoding, bytes: readBytes(path, LIMITS.textFileBytes) });
  }
  return isHive(readStart(path, 4))
    ? new HiveStore(path, { mount: mounts.shift() })
    : new RegFileStore(path, { encoding });
}
