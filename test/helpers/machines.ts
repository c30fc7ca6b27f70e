import { ENGINE_GROUPS, engineNamed, settingsOf } from '../../src/catalogue/catalogue.js';
import { groupKey, locate } from '../../src/catalogue/keys.js';
import type { Layout } from '../../src/catalogue/model.js';
import { toRegistryValue } from '../../src/catalogue/stored.js';
import { MemoryStore } from '../../src/registry/memory-store.js';
import { ROOTS } from '../../src/registry/path.js';
import { formatRegFile } from '../../src/registry/reg-file/format.js';
import { walk, type Operation, type RegistryReader } from '../../src/registry/store.js';

export const APPS = 'HKEY_CURRENT_USER\\Software\\VB and VBA Program Settings';
export const JET_4 = 'HKEY_LOCAL_MACHINE\\SOFTWARE\\Wow6432Node\\Microsoft\\Jet\\4.0\\Engines';
export const JET_4_CORE = `${JET_4}\\Jet 4.0`;

/** What an installer writes: every default of the given groups. */
export function installation(id: string, layout: Layout = 'wow64', groups = ['engines', 'jet', 'odbc', 'excel']) {
  const location = locate(engineNamed(id), layout);
  const values = settingsOf(location.engine).flatMap((setting): Operation[] => {
    const group = ENGINE_GROUPS.find((candidate) => candidate.id === setting.group)!;
    const value = setting.defaults[location.engine.id];
    if (value === null || value === undefined || !groups.includes(group.id)) return [];
    const key = groupKey(location, group);
    return [{ action: 'setValue', key, name: setting.name, value: toRegistryValue(setting, value) }];
  });
  return [...values, { action: 'createKey', key: `${location.root}\\ISAM Formats` } satisfies Operation];
}

export const dword = (key: string, name: string, data: number): Operation => ({
  action: 'setValue',
  key,
  name,
  value: { type: 'REG_DWORD', data },
});

export const text = (key: string, name: string, data: string): Operation => ({
  action: 'setValue',
  key,
  name,
  value: { type: 'REG_SZ', data },
});

export function storeWith(...operations: (Operation | Operation[])[]) {
  const store = new MemoryStore();
  store.write(operations.flat());
  return store;
}

export const exportOf = (...operations: (Operation | Operation[])[]) => formatRegFile(operations.flat());

/** Every key and value, in an order that does not depend on the order of writing. */
export function snapshot(reader: RegistryReader, roots: readonly string[] = ROOTS) {
  return roots
    .flatMap((root) => [...walk(reader, root)])
    .map(({ key, values }) => ({ key, values: values.toSorted((a, b) => a.name.localeCompare(b.name)) }))
    .sort((a, b) => a.key.localeCompare(b.key));
}
