import { describe, expect, it } from 'vitest';
import { MemoryStore } from '../../src/registry/memory-store.js';
import { RegFileStore } from '../../src/registry/reg-file/reg-file-store.js';
import { TypedRegistry, TypeMismatchError } from '../../src/registry/typed-access.js';
import { toBytes } from '../../src/registry/value.js';
import { InputError } from '../../src/support/errors.js';
import { Workspace } from '../helpers/workspace.js';

const KEY = 'HKLM\\Software\\Demo';
const GUID = '{00025E01-1122-3344-C000-000000000046}';
const TYPES = [
  ['String', 'D:\\软件\\héllo.mdw'],
  ['ExpandableString', '%TEMP%\\x'],
  ['MultiString', ['a', 'b c']],
  ['Dword', 4294967295],
  ['DwordBigEndian', 513],
  ['Qword', 2n ** 64n - 1n],
  ['Binary', Uint8Array.of(0, 255)],
] as const;

describe.each([
  ['memory', () => new MemoryStore()],
  ['a file', () => new RegFileStore(new Workspace().path('typed.reg'), { create: true })],
])('typed access to %s', (_, open) => {
  const fresh = () => new TypedRegistry(open());

  it.each(TYPES)('reads a %s back, and as no other type', (type, data) => {
    const registry = fresh();
    expect(registry[`get${type}`](KEY, 'v')).toBeUndefined();
    registry[`set${type}`](KEY, 'v', data as never);
    expect(registry[`get${type}`](KEY, 'V')).toEqual(data);
    for (const other of [...TYPES.map(([name]) => name), 'Guid' as const].filter((name) => name !== type)) {
      expect(() => registry[`get${other}`](KEY, 'v')).toThrow(TypeMismatchError);
    }
  });

  it.each(TYPES)('refuses data of another kind as a %s', (type, data) => {
    const registry = fresh();
    expect(() => registry[`set${type}`](KEY, 'v', (typeof data === 'string' ? 5 : '5') as never)).toThrow(InputError);
    expect(registry.hasKey(KEY)).toBe(false);
  });

  it('names both types in a mismatch', () => {
    const registry = fresh();
    registry.setString(KEY, 'Count', '9500');
    expect(() => registry.getDword(KEY, 'Count')).toThrow(
      /"Count" in HKEY_LOCAL_MACHINE\\Software\\Demo is a REG_SZ, not a REG_DWORD/,
    );
  });

  it('stores the two byte orders of a DWORD', () => {
    const registry = fresh();
    registry.setDword(KEY, 'little', 513);
    registry.setDwordBigEndian(KEY, 'big', 513);
    expect(registry.listValues(KEY).map(({ value }) => toBytes(value).toString('hex'))).toEqual([
      '01020000',
      '00000201',
    ]);
  });

  it('stores a GUID as text or as the Windows structure', () => {
    const registry = fresh();
    registry.setGuid(KEY, 'text', GUID.slice(1, -1).toLowerCase());
    registry.setGuid(KEY, 'bytes', GUID, { binary: true });
    expect(registry.getString(KEY, 'text')).toBe(GUID);
    expect(Buffer.from(registry.getBinary(KEY, 'bytes')!).toString('hex')).toBe('015e020022114433c000000000000046');
    expect([registry.getGuid(KEY, 'text'), registry.getGuid(KEY, 'bytes')]).toEqual([GUID, GUID]);
    expect(() => registry.setGuid(KEY, 'text', GUID.slice(1))).toThrow(/is not a GUID/);
  });

  it.each([
    'HKEY_LOCAL_MACHINE\\Software\\Demo',
    'hklm\\software\\demo\\',
    'HKLM:\\Software\\Demo',
    'Computer\\HKEY_LOCAL_MACHINE\\Software\\Demo',
  ])('takes %s as the same key', (spelling) => {
    const registry = fresh();
    registry.setString(KEY, '', '');
    expect(registry.getString(spelling, '')).toBe('');
    registry.deleteValue(spelling, '');
    expect(registry.listValues(KEY)).toEqual([]);
    registry.createKey(`${spelling}\\Sub`);
    expect(registry.listKeys(KEY)).toEqual(['Sub']);
    registry.deleteKey(spelling);
    expect(registry.hasKey(KEY)).toBe(false);
  });

  it('hands out copies', () => {
    const registry = fresh();
    registry.setMultiString(KEY, 'v', ['a']);
    registry.getMultiString(KEY, 'v')!.push('b');
    expect(registry.getMultiString(KEY, 'v')).toEqual(['a']);
  });
});
