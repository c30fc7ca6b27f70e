import assert from 'node:assert/strict';
import { HKLM } from '../../../src/registry/path.js';
import { makePlan } from '../../../src/registry/plan.js';
import { dwordValue, stringValue, type RegistryValue } from '../../../src/registry/value.js';
import { ACCESS, STATUS, type Win32 } from '../../../src/registry/windows/win32.js';
import { WindowsStore } from '../../../src/registry/windows/windows-store.js';
import { set } from '../contract-cases.js';
import type { Cases } from './case-runner.js';

const one = dwordValue(1);
const IO_FAILED = 1016;
const blob = (size: number): RegistryValue => ({ type: 'REG_BINARY', data: new Uint8Array(size).fill(size % 251) });

/** A call that fails, and leaves junk in all that it was given to fill. */
const failing =
  (status: number) =>
  (...args: unknown[]) => {
    for (const arg of args) if (arg instanceof Uint8Array || Array.isArray(arg)) arg.fill(0x41);
    return status;
  };

const USES: Partial<Record<keyof Win32, (store: WindowsStore, key: string) => unknown>> = {
  openKey: (store, key) => store.hasKey(key),
  createKey: (store, key) => store.createKey(key),
  deleteKey: (store, key) => store.write([{ action: 'deleteKey', key }]),
  flushKey: (store, key) => store.flush(key),
  queryInfo: (store, key) => store.keyInfo(key),
  enumKey: (store, key) => store.listKeys(key),
  enumValue: (store, key) => store.listValues(key),
  queryValue: (store, key) => store.getValue(key, 'a'),
  setValue: (store, key) => store.write([set(key, 'a', one)]),
  deleteValue: (store, key) => store.write([{ action: 'deleteValue', key, name: 'a' }]),
  getSecurity: (store, key) => store.securityDescriptor(key),
  securityToText: (store, key) => store.securityDescriptor(key),
  createEvent: (store, key) => store.watch(key),
  notify: (store, key) => store.watch(key),
  waitForEvent: (store, key) => store.watch(key).changed(0),
};

const eachCallFailing = Object.entries(USES).map(([call, use]): [string, Cases[string]] => [
  `reports the code when ${call} fails, and closes its handles`,
  (store, key, api) => {
    store.write([set(`${key}\\sub`, 'a', one), set(key, 'a', one)]);
    const faulty = new WindowsStore({}, { ...api, [call]: failing(IO_FAILED) });
    assert.throws(() => use(faulty, key), { exitCode: 3, win32Code: IO_FAILED, message: /Win32 error 1016/ });
    faulty.close();
  },
]);

export const cases: Cases = {
  ...Object.fromEntries(eachCallFailing),

  'reads a value that grows between calls'(store, key, api) {
    let sizes: number[];
    const grow = () => sizes.length > 0 && store.write([set(key, 'a', blob(sizes.shift()!))]);
    const racing = new WindowsStore(
      {},
      {
        ...api,
        queryValue: (...args) => (grow(), api.queryValue(...args)),
        enumValue: (...args) => (grow(), api.enumValue(...args)),
      },
    );
    store.createKey(key);
    sizes = [2000, 9000, 70_000];
    assert.deepEqual(racing.getValue(key, 'a'), blob(70_000));
    sizes = [2000, 9000, 70_001];
    assert.deepEqual(racing.listValues(key), [{ name: 'a', value: blob(70_001) }]);
  },

  'gives up on a value that never fits'(store, key, api) {
    store.createKey(key);
    const faulty = new WindowsStore({}, { ...api, queryValue: failing(STATUS.moreData) });
    assert.throws(() => faulty.getValue(key, 'a'), { win32Code: STATUS.moreData });
  },

  'ignores what lies in a buffer past the data'(store, key, api) {
    store.write([set(key, 'a', stringValue('ab'))]);
    const queryValue: Win32['queryValue'] = (handle, name, type, data, size) => {
      const status = api.queryValue(handle, name, type, data, size);
      data.fill(0x41, size[0]);
      return status;
    };
    assert.deepEqual(new WindowsStore({}, { ...api, queryValue }).getValue(key, 'a'), stringValue('ab'));
  },

  'decides that something is absent by the code alone'(store, key, api) {
    store.write([set(key, 'a', one)]);
    for (const status of [STATUS.fileNotFound, STATUS.pathNotFound, STATUS.keyDeleted]) {
      for (const call of ['openKey', 'queryValue']) {
        assert.equal(new WindowsStore({}, { ...api, [call]: failing(status) }).getValue(key, 'a'), undefined);
      }
    }
  },

  'lists nothing of a key that is deleted during the listing'(store, key, api) {
    store.write([set(key, 'a', one), set(key, 'b', one)]);
    const enumValue: Win32['enumValue'] = (...args) => {
      if (args[1] === 1) store.write([{ action: 'deleteKey', key }]);
      return api.enumValue(...args);
    };
    assert.deepEqual(new WindowsStore({}, { ...api, enumValue }).listValues(key), []);
  },

  'lists a subkey once when another is added during the listing'(store, key, api) {
    for (const name of ['b', 'c']) store.createKey(`${key}\\${name}`);
    const enumKey: Win32['enumKey'] = (...args) => {
      if (args[1] === 1) store.createKey(`${key}\\a`);
      return api.enumKey(...args);
    };
    assert.deepEqual(new WindowsStore({}, { ...api, enumKey }).listKeys(key), ['b', 'c']);
  },

  'asks only for the access that it needs'(store, key, api) {
    store.write([set(key, 'a', one)]);
    let asked = 0;
    const spied = new WindowsStore(
      {},
      {
        ...api,
        openKey: (...args) => ((asked |= args[3]), api.openKey(...args)),
        createKey: (...args) => ((asked |= args[3]), api.createKey(...args)),
      },
    );
    makePlan(spied, [set(key, 'b', one), { action: 'deleteKey', key }]);
    assert.equal(asked, ACCESS.view64 | ACCESS.queryValue | ACCESS.enumerateSubkeys);
    asked = 0;
    spied.write([set(key, 'b', one)]);
    assert.equal(asked, ACCESS.view64 | ACCESS.setValue);
  },

  'suggests elevation or --app when a machine write is denied'(_, __, api) {
    const faulty = new WindowsStore({}, { ...api, createKey: failing(STATUS.accessDenied) });
    assert.throws(() => faulty.write([set(`${HKLM}\\SOFTWARE\\Example`, 'a', one)]), /elevated prompt.*--app/);
  },

  'explains a computer that does not answer'(_, __, api) {
    const faulty = new WindowsStore({ computer: 'PC1' }, { ...api, connect: failing(53) });
    assert.throws(() => faulty.hasKey(`${HKLM}\\SOFTWARE`), { win32Code: 53, message: /on PC1.*Remote Registry/ });
    faulty.close();
    for (const computer of ['', '\\\\', 'a\\b'])
      assert.throws(() => new WindowsStore({ computer }, api), /not a computer name/);
  },

  'does not take the native key for Wow6432Node on 32-bit Windows'(_, __, api) {
    const opened: string[] = [];
    const faulty = new WindowsStore(
      {},
      {
        ...api,
        createKey: failing(IO_FAILED),
        openKey: (...args) => (
          opened.push(args[1]),
          /Wow6432Node/.test(args[1]) ? STATUS.fileNotFound : api.openKey(...args)
        ),
        queryValue(_key, _name, type, data, size) {
          [type[0], size[0]] = [1, Buffer.from('x86\0', 'utf16le').copy(data)];
          return STATUS.success;
        },
      },
    );
    const key = `${HKLM}\\SOFTWARE\\Wow6432Node\\Microsoft`;
    assert.equal(faulty.hasKey(key), false);
    assert.equal(opened.at(-1), 'SOFTWARE\\Wow6432Node\\Microsoft');
    assert.throws(() => faulty.createKey(key), /32-bit Windows has no Wow6432Node/);
  },
};
