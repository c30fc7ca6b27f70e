import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { parseKey } from '../../src/registry/path.js';
import { AWKWARD, AWKWARD_ROWS, ON_JET_4, ONE_VALUE, textOf } from './fixtures.js';

const document = parse(textOf(AWKWARD, { format: 'dsc', ...ON_JET_4 }));

/** As DSC reads a string. */
function literal(text: string) {
  expect(text).not.toMatch(/^\[(?!\[)/);
  return text.replace(/^\[\[/, '[');
}

it("uses only the registry resource's documented properties, and gives the same text", () => {
  const rows = document.resources.map(({ type, properties: { keyPath, valueName, ...state } }) => {
    expect(type).toBe('Microsoft.Windows/Registry');
    expect(keyPath).toMatch(/^HK(LM|CU)\\/);
    const place = [parseKey(keyPath), literal(valueName)];
    if (!state.valueData) {
      expect(state).toEqual({ _exist: false });
      return place;
    }
    expect([Object.keys(state), Object.keys(state.valueData).length]).toEqual([['valueData'], 1]);
    const { String: text, DWord: number, Binary: bytes } = state.valueData;
    if (bytes) return [...place, 'REG_BINARY', Buffer.from(bytes).toString('hex')];
    return text === undefined ? [...place, 'REG_DWORD', number] : [...place, 'REG_SZ', literal(text)];
  });
  expect(rows).toEqual(AWKWARD_ROWS);
});

it('is a version 3 document whose instances have valid names of their own', () => {
  expect(document.$schema).toBe('https://aka.ms/dsc/schemas/v3/bundled/config/document.json');
  const names = document.resources.map(({ name }) => name);
  expect(new Set(names).size).toBe(AWKWARD_ROWS.length);
  for (const name of names) expect(name).toMatch(/^[a-zA-Z0-9 ]+$/);
});

it('refuses text that might not arrive', () => {
  const indented = { settings: { engines: { SystemDB: ' [x]' } } };
  expect(() => textOf(indented, { format: 'dsc', ...ON_JET_4 })).toThrow(/cannot carry " \[x\]": .* leading spaces/);
  expect(() => textOf(ONE_VALUE, { format: 'dsc', app: 'a\udc00', engine: 'ace-16' })).toThrow(/half a character/);
});
