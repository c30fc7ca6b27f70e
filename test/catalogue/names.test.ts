import { describe, expect, it } from 'vitest';
import { engineNamed, ENGINE_SETTINGS } from '../../src/catalogue/catalogue.js';
import { findSetting, settingForOption, shortName } from '../../src/catalogue/names.js';

describe('names', () => {
  it.each([
    ['MaxLocksPerFile', 'jet.MaxLocksPerFile'],
    [' JET.maxlocksperfile ', 'jet.MaxLocksPerFile'],
    ['dbMaxLocksPerFile', 'jet.MaxLocksPerFile'],
    ['PageTimeout', 'jet.PageTimeout'],
    ['xbase.PageTimeout', 'xbase.PageTimeout'],
    ['TypeGuessRows', 'excel.TypeGuessRows'],
    ['JetTryAuth', 'odbc.TryJetAuth'],
    ['SQLTraceMode', 'odbc.TraceSQLMode'],
  ])('takes %s for %s', (name, id) => {
    expect(findSetting(name).id).toBe(id);
  });

  it.each([
    ['MaxLockPerFile', 'Unknown setting "MaxLockPerFile". Did you mean MaxLocksPerFile?'],
    ['dbLockEntry', 'Did you mean dbLockRetry?'],
    ['FirstRowHasNames', 'Choose excel.FirstRowHasNames or text.FirstRowHasNames.'],
    ['jet.QueryTimeout', 'Did you mean odbc.QueryTimeout?'],
    ['odcb.QueryTimeout', 'Did you mean odbc?'],
    ['__proto__', 'Unknown setting'],
    ['', 'Unknown setting'],
  ])('refuses "%s"', (name, message) => {
    expect(() => findSetting(name)).toThrow(message);
  });

  it('gives every setting a short name that leads back to it', () => {
    expect(ENGINE_SETTINGS.map((setting) => findSetting(shortName(setting)))).toEqual(ENGINE_SETTINGS);
  });

  it('finds a setting by its SetOption number', () => {
    expect(settingForOption(57)?.name).toBe('LockRetry');
    expect(settingForOption(64)).toBeUndefined();
  });

  it('finds an engine in any case, and suggests one for a slip', () => {
    expect(engineNamed('ACE-16').coreKey).toBe('ACE');
    expect(() => engineNamed('jet35')).toThrow('Did you mean jet-3.5?');
  });
});
