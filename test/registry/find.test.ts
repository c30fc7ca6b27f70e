import { describe, expect, it } from 'vitest';
import { find, type Search } from '../../src/registry/find.js';
import { HKLM, lastName } from '../../src/registry/path.js';
import { walk } from '../../src/registry/store.js';
import { storeOf, underKey } from './reg-file/fixtures.js';

const store = storeOf(
  underKey(
    '"Folder"="D:\\\\Pay"',
    '"Rows"=dword:00000010',
    '"Blob"=hex:12,34,56',
    `[${HKLM}\\ODBC.INI\\Payroll]`,
    '"PWD"="hunter2"',
    '"Connect"="UID=ann;PWD=hunter2"',
    `[${HKLM}\\ODBC.INI\\Payroll\\Engines]`,
    '"Rows"=dword:000000a0',
    '"Servers"=hex(7):61,00,00,00,c4,00,00,00,00,00',
  ),
);

describe('find', () => {
  it.each<[Search, string[]]>([
    [{ anywhere: 'PAY' }, ['Demo:Folder', 'Payroll']],
    [{ key: 'pay' }, ['Payroll']],
    [{ name: 'row' }, ['Demo:Rows', 'Engines:Rows']],
    [{ key: 'pay', name: 'row' }, ['Engines:Rows']],
    [{ key: 'pay', anywhere: 'rows' }, ['Engines:Rows']],
    [{ data: '16' }, ['Demo:Rows']],
    [{ data: '0xA0' }, ['Engines:Rows']],
    [{ data: '34,56' }, ['Demo:Blob']],
    [{ data: '2345' }, []],
    [{ data: 'ä' }, ['Engines:Servers']],
    [{ data: 'ann' }, ['Payroll:Connect']],
    [{ data: 'hunt' }, []],
    [{ anywhere: 'hunt' }, []],
    [{ name: 'pwd', data: 'h' }, []],
  ])('%j', (search, expected) => {
    const found = [...find(walk(store, HKLM), search)].flatMap(({ key, keyMatches, values }) => [
      ...(keyMatches ? [lastName(key)] : []),
      ...values.map(({ name }) => `${lastName(key)}:${name}`),
    ]);
    expect(found).toEqual(expected);
  });
});
