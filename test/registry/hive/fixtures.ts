import { onTestFinished } from 'vitest';
import { HiveStore } from '../../../src/registry/hive/hive-store.js';
import { MemoryStore } from '../../../src/registry/memory-store.js';
import { HKLM, joinKey } from '../../../src/registry/path.js';
import { dwordValue, fromBytes, stringValue } from '../../../src/registry/value.js';
import { Workspace } from '../../helpers/workspace.js';
import { set } from '../contract-cases.js';

export const TOP = `${HKLM}\\SOFTWARE`;

export const blob = (size: number) => fromBytes(3, Buffer.from(Array.from({ length: size }, (_, at) => at % 251)));

/** Keys on both sides of "_" in Windows' order, names of one and two bytes a character, and each way to store data. */
export function sampleTree(sizes = [0, 1, 4, 5, 16_344, 16_345, 32_688, 40_000]) {
  const store = new MemoryStore();
  const names = [...Array.from({ length: 30 }, (_, index) => `key${index}`), '_x', 'Zeta', 'a', 'é', 'ÿ', '软件'];
  store.write([
    ...names.map((name, index) => set(joinKey(TOP, 'Many', name), name, dwordValue(index))),
    ...sizes.map((size) => set(`${TOP}\\Data`, `bytes${size}`, blob(size))),
    set(TOP, '', stringValue('D:\\软件\\héllo.mdw')),
    set(TOP, 'odd', { type: 'other', code: 9, data: Uint8Array.of(1, 2, 3, 4, 5) }),
    { action: 'createKey', key: `${TOP}\\Empty\\Deeper` },
  ]);
  return store;
}

export const hiveFile = (bytes: Uint8Array) => new Workspace().write('hive', bytes);

export function openHive(bytes: Uint8Array, options: { mount?: string } = { mount: TOP }) {
  const store = new HiveStore(hiveFile(bytes), options);
  onTestFinished(() => store.close());
  return store;
}
