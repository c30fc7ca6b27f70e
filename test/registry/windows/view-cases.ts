import assert from 'node:assert/strict';
import { hostname } from 'node:os';
import { HKLM, lastName } from '../../../src/registry/path.js';
import { dwordValue } from '../../../src/registry/value.js';
import { WindowsStore } from '../../../src/registry/windows/windows-store.js';
import { set } from '../contract-cases.js';
import { kernelName } from './arrange.js';
import type { Cases } from './case-runner.js';

function checkViews(store: WindowsStore, parents: string[], name: string) {
  const keys = parents.map((parent) => `${HKLM}\\${parent}\\${name}`);
  try {
    store.write(keys.map((key, index) => set(`${key}\\sub`, 'View', dwordValue(index))));
    keys.forEach((key, index) => {
      assert.equal(kernelName(key).toUpperCase(), `\\Registry\\Machine${key.slice(HKLM.length)}`.toUpperCase());
      assert.deepEqual(store.getValue(`${key}\\sub`, 'View'), dwordValue(index));
      assert.ok(store.listKeys(`${HKLM}\\${parents[index]}`).includes(name));
    });
    keys.forEach((key, index) => {
      store.write([{ action: 'deleteKey', key }]);
      assert.deepEqual(
        keys.filter((other) => store.hasKey(other)),
        keys.slice(index + 1),
      );
    });
  } finally {
    store.write(keys.map((key) => ({ action: 'deleteKey', key })));
  }
}

const VIEWS = ['SOFTWARE\\Wow6432Node\\Microsoft', 'SOFTWARE\\Microsoft'];

/** These write to HKLM. */
export const cases: Cases = {
  'reaches the same physical keys from either Node'(store, key) {
    checkViews(store, VIEWS, lastName(key));
    checkViews(store, VIEWS.toReversed(), lastName(key));
  },

  'keeps the two views of COM classes apart'(store, key) {
    checkViews(store, ['SOFTWARE\\Classes\\CLSID', 'SOFTWARE\\Classes\\Wow6432Node\\CLSID'], lastName(key));
  },

  'takes a Wow6432Node further down literally, as under Click-to-Run'(store, key) {
    const top = `SOFTWARE\\${lastName(key)}`;
    const inner = `${top}\\REGISTRY\\MACHINE\\Software`;
    try {
      checkViews(store, [`${inner}\\Wow6432Node`, inner], 'Engines');
    } finally {
      store.write([{ action: 'deleteKey', key: `${HKLM}\\${top}` }]);
    }
  },

  'chooses the view on a computer reached by name'(_, key, api) {
    const connected = new WindowsStore({ computer: hostname() }, api);
    checkViews(connected, VIEWS, lastName(key));
    connected.close();
  },
};
