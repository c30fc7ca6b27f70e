import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { HKCU } from '../../../src/registry/path.js';
import { loadWin32 } from '../../../src/registry/windows/bindings.js';
import type { Win32 } from '../../../src/registry/windows/win32.js';
import { WindowsStore } from '../../../src/registry/windows/windows-store.js';

/** `key` does not exist yet, and is deleted afterwards. `api` is the real one, with its handles counted. */
export type Cases = Record<string, (store: WindowsStore, key: string, api: Win32) => void>;

function countingHandles(real: Win32) {
  const open: number[] = [];
  const opened = (status: number, [handle]: [number]) => {
    if (status === 0) open.push(handle);
    return status;
  };
  const closed = (handle: number) => {
    assert.ok(open.includes(handle), `Handle ${handle} was closed, but is not open.`);
    open.splice(open.indexOf(handle), 1);
    return handle;
  };
  const api: Win32 = {
    ...real,
    connect: (...args) => opened(real.connect(...args), args[2]),
    openKey: (...args) => opened(real.openKey(...args), args[4]),
    createKey: (...args) => opened(real.createKey(...args), args[4]),
    createEvent: (result) => opened(real.createEvent(result), result),
    closeKey: (key) => real.closeKey(closed(key)),
    closeEvent: (event) => real.closeEvent(closed(event)),
  };
  return { api, open };
}

/** Runs in Windows Node, and prints each case's outcome. A case that leaves a handle open fails. */
export function runCases(cases: Cases) {
  fc.configureGlobal({ seed: Number(process.env.JETTUNE_TEST_SEED ?? 3052) });
  const results: Record<string, string> = {};
  for (const [name, check] of Object.entries(cases)) {
    const key = `${HKCU}\\Software\\jettune-test-${randomUUID()}`;
    const { api, open } = countingHandles(loadWin32());
    const store = new WindowsStore({}, api);
    try {
      try {
        check(store, key, api);
      } finally {
        store.write([{ action: 'deleteKey', key }]);
        store.close();
      }
      assert.deepEqual(open, [], 'Handles were left open.');
      results[name] = 'passed';
    } catch (error) {
      results[name] = inspect(error).slice(0, 4000);
    }
  }
  console.log(JSON.stringify(results));
}
