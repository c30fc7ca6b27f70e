import { describe, expect, it } from 'vitest';
import { catalogue, engineNamed, ENGINES, groupOf, settingsOf } from '../../src/catalogue/catalogue.js';
import { findSetting, lookUpSetting } from '../../src/catalogue/names.js';
import { sameSettingValue, tryParseValue } from '../../src/catalogue/values.js';
import { readTextFile } from '../../src/text/read-text.js';
import { describeNeeding, lacksSamples, sample } from '../helpers/needs.js';

const TYPES = {
  number: ['REG_DWORD'],
  switch: ['REG_DWORD', 'REG_BINARY'],
  'yes-no': ['REG_SZ'],
  choice: ['REG_SZ'],
  text: ['REG_SZ'],
};

describe('the catalogue', () => {
  it.each(catalogue.settings)('is consistent about $id', (setting) => {
    const { kind, unit, min, max, special, advice, choices, defaults } = setting;
    expect(TYPES[kind]).toContain(setting.type);
    expect(choices !== undefined).toBe(kind === 'choice');
    if (kind !== 'number') expect(unit ?? min ?? max ?? special ?? advice).toBeUndefined();
    expect(Object.keys(defaults)).not.toEqual([]);
    for (const [id, value] of Object.entries(defaults)) {
      if (value !== null) expect(tryParseValue(setting, value, engineNamed(id))).toEqual({ value });
      if (typeof value !== 'number') continue;
      expect(value).toBeGreaterThanOrEqual(advice?.min ?? 0);
      expect(value).toBeLessThanOrEqual(advice?.max ?? Infinity);
    }
    expect(catalogue.errors.map(({ number }) => number)).toEqual(expect.arrayContaining(setting.errors));
    for (const name of [setting.name, ...setting.aliases, ...setting.alsoRead]) {
      expect(lookUpSetting(name, setting.group).setting).toBe(setting);
    }
  });

  it('lists each error once, in order', () => {
    const numbers = catalogue.errors.map(({ number }) => number);
    expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
  });

  it("has DAO's eleven options", () => {
    const options = catalogue.settings.flatMap(({ dao }) => (dao ? [[dao.constant, dao.number]] : []));
    expect(Object.fromEntries(options)).toEqual({
      dbPageTimeout: 6,
      dbMaxBufferSize: 8,
      dbLockRetry: 57,
      dbUserCommitSync: 58,
      dbImplicitCommitSync: 59,
      dbExclusiveAsyncDelay: 60,
      dbSharedAsyncDelay: 61,
      dbMaxLocksPerFile: 62,
      dbLockDelay: 63,
      dbRecycleLVs: 65,
      dbFlushTransactionTimeout: 66,
    });
  });

  it('gives Jet 3.5 twelve core values, and every engine seventeen for ODBC', () => {
    expect(settingsOf(engineNamed('jet-3.5')).filter(({ group }) => group === 'jet')).toHaveLength(12);
    for (const engine of ENGINES) expect(settingsOf(engine).filter(({ group }) => group === 'odbc')).toHaveLength(17);
  });

  it.each([
    ['SharedAsyncDelay', 50],
    ['TryJetAuth', 1],
    ['SnapshotOnly', 0],
    ['PreparedInsert', 0],
    ['DisableAsync', 1],
  ])('follows the engine on %s, and says so', (name, value) => {
    expect(findSetting(name).defaults).toMatchObject({ 'jet-3.5': value, 'jet-4.0': value });
    expect(findSetting(name).notes.join(' ')).toMatch(/is followed here/);
  });
});

describeNeeding('the catalogue against a real install', [lacksSamples], () => {
  it.each([
    ['jet-3.5', 64],
    ['jet-4.0', 56],
  ])('knows the type and default of all that %s registers', (id, count) => {
    const engine = engineNamed(id);
    const keys = readTextFile(sample('jet35-jet40-installed.reg')).text.split('\r\n[');
    const values = keys.flatMap((block) => {
      const subkey = block.split(']')[0].split(`${engine.root}\\`)[1];
      const lines = subkey?.startsWith('Engines') ? [...block.matchAll(/^"(\w+)"=(dword:|hex:|")(.*?)"?$/gm)] : [];
      return lines.map(([, name, prefix, data]) => ({ subkey, name, prefix, data }));
    });
    expect(values).toHaveLength(count);
    for (const { subkey, name, prefix, data } of values) {
      const setting = settingsOf(engine).find(
        (one) => one.name === name && groupOf(one).subkey.replace('{core}', engine.coreKey) === subkey,
      );
      expect(setting?.type, name).toBe({ 'dword:': 'REG_DWORD', 'hex:': 'REG_BINARY', '"': 'REG_SZ' }[prefix]);
      const stored = prefix === '"' ? data : parseInt(data, 16);
      expect(setting.setByInstaller || sameSettingValue(setting, setting.defaults[id], stored), name).toBe(true);
    }
  });
});
