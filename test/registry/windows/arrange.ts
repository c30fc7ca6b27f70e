import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { loadWin32 } from '../../../src/registry/windows/bindings.js';
import { Connection } from '../../../src/registry/windows/connection.js';

// Win32 calls that jettune itself never makes, for arranging a registry. They run in Windows Node.

const WRITE_DAC = 0x40000;
const DACL = 0x4;
const CREATE_LINK = { access: 0x22, options: 0x2 };
const REG_LINK = 6;

const koffi = () => createRequire(import.meta.url)('koffi');
const func = (file: string, declaration: string) => koffi().load(file).func(declaration);
const connection = () => new Connection(loadWin32(), undefined);

/** Denies everyone the given rights to a key, and allows all others. */
export function deny(key: string, rights: number) {
  const parse = func(
    'advapi32.dll',
    'int __stdcall ConvertStringSecurityDescriptorToSecurityDescriptorW(str16, uint32_t, _Out_ void **, void *)',
  );
  const apply = func('advapi32.dll', 'int __stdcall RegSetKeySecurity(intptr_t, uint32_t, void *)');
  const descriptor = [null];
  assert.ok(parse(`D:P${rights ? `(D;;0x${rights.toString(16)};;;WD)` : ''}(A;;KA;;;WD)`, 1, descriptor, null));
  const opening = { verb: 'write to', access: WRITE_DAC } as const;
  assert.equal(
    connection().withKey(key, opening, ({ handle }) => apply(handle, DACL, descriptor[0])),
    0,
  );
}

export function whileDenied(key: string, rights: number, action: () => void) {
  deny(key, rights);
  try {
    action();
  } finally {
    deny(key, 0);
  }
}

/** The kernel's name for a key, which tells where it physically is. */
export function kernelName(key: string) {
  const query = func('ntdll.dll', 'int __stdcall NtQueryKey(intptr_t, int, void *, uint32_t, _Out_ uint32_t *)');
  const name = Buffer.alloc(4096);
  connection().withKey(key, { verb: 'read', access: 1 }, ({ handle }) =>
    assert.equal(query(handle, 3, name, name.length, [0]), 0),
  );
  return name.toString('utf16le', 4, 4 + name.readUInt32LE());
}

export function makeLink(key: string, target: string) {
  connection().withCreatedKey(key, { verb: 'create', ...CREATE_LINK }, ({ api, handle, check }) =>
    check(api.setValue(handle, 'SymbolicLinkValue', REG_LINK, Buffer.from(kernelName(target), 'utf16le'))),
  );
}
