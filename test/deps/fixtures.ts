import { deflateRawSync } from 'node:zlib';
import { findDependencies, type DependencyOptions } from '../../src/deps/dependencies.js';
import { Workspace } from '../helpers/workspace.js';

export const lines = (...all: string[]) => all.map((line) => `${line}\r\n`).join('');
export const project = (...entries: string[]) => lines('Type=Exe', ...entries, 'ExeName32="App.exe"');

const ANY_GUID = '11111111-2222-3333-4444-555555555555';
const DAO_GUID = '00025E01-0000-0000-C000-000000000046';

export const reference = (path: string, guid = ANY_GUID, version = '1.0') =>
  `Reference=*\\G{${guid}}#${version}#0#${path}#A library`;
export const control = (name: string, guid = ANY_GUID, version = '1.0') => `Object={${guid}}#${version}#0; ${name}`;
export const DAO35 = reference('C:\\DAO\\DAO350.DLL', DAO_GUID, '4.0');
export const DAO36 = reference('C:\\DAO\\dao360.dll', DAO_GUID, '5.0');

export type Files = Record<string, string | Uint8Array>;

export function folderOf(files: Files) {
  const workspace = new Workspace();
  for (const [name, content] of Object.entries(files)) workspace.write(name, content);
  return workspace;
}

/** Writes the files, and starts from the first. */
export function resolveFiles(files: Files, options: DependencyOptions = {}) {
  const workspace = folderOf(files);
  const search = options.search?.map((folder) => workspace.path(folder));
  const result = findDependencies(workspace.path(Object.keys(files)[0]), { ...options, search });
  const names = result.files.map(({ name }) => name.toUpperCase());
  return { ...result, names, workspace, file: (name: string) => result.files[names.indexOf(name.toUpperCase())] };
}

const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const dwords = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);

/** A PE file with one section, which holds a version resource if a version is given. */
export function library(version?: string, bits: 32 | 64 = 32) {
  const bytes = Buffer.alloc(1024);
  const [header, section, address] = [64, 512, 0x1000];
  const directories = header + 24 + (bits === 64 ? 112 : 96);
  bytes.write('MZ');
  bytes.writeUInt32LE(header, 0x3c);
  bytes.write('PE', header);
  words(bits === 64 ? 0x8664 : 0x14c, 1).copy(bytes, header + 4);
  words(directories + 128 - header - 24, 0x2102, bits === 64 ? 0x20b : 0x10b).copy(bytes, header + 20);
  dwords(512, address, 512, section).copy(bytes, directories + 128 + 8);
  if (version === undefined) return bytes;
  const [a, b, c, d] = version.split('.').map(Number);
  const directory = (id: number, target: number) => dwords(0, 0, 0, 0x1_0000, id, target);
  dwords(address, 512).copy(bytes, directories + 16);
  Buffer.concat([
    directory(16, 0x8000_0000 + 24),
    directory(1, 0x8000_0000 + 48),
    directory(0x409, 72),
    dwords(address + 88, 92, 0, 0),
    words(92, 52, 0),
    Buffer.from('VS_VERSION_INFO\0\0', 'utf16le'),
    dwords(0xfeef_04bd, 0x1_0000),
    words(b, a, d, c),
  ]).copy(bytes, section);
  return bytes;
}

/** A cabinet of one block. The data of an LZX one is not real: nothing here can unpack it. */
export function cabinet(files: Record<string, Buffer>, method: 'stored' | 'mszip' | 'lzx' = 'mszip') {
  const plain = Buffer.concat(Object.values(files));
  const packed = method === 'mszip' ? Buffer.concat([Buffer.from('CK'), deflateRawSync(plain)]) : plain;
  let start = 0;
  const entries = Object.entries(files).flatMap(([name, { length }]) => {
    start += length;
    return [dwords(length, start - length), words(0, 0, 0, 0), Buffer.from(`${name}\0`)];
  });
  const data = 44 + Buffer.concat(entries).length;
  return Buffer.concat([
    Buffer.from('MSCF'),
    dwords(0, data + 8 + packed.length, 0, 44, 0),
    words(0x103, 1, Object.keys(files).length, 0, 0, 0),
    dwords(data),
    words(1, { stored: 0, mszip: 1, lzx: 0x1503 }[method]),
    ...entries,
    dwords(0),
    words(packed.length, plain.length),
    packed,
  ]);
}

/** `files` gives each file's version. */
export function setupList(files: Record<string, string>, register = '$(DLLSelfRegister)') {
  const entries = Object.entries(files).map(
    ([name, version], index) =>
      `File${index + 1}=@${name},$(WinSysPath),${register},,1/2/03 4:05:06 PM,1024,${version}`,
  );
  return lines('[Bootstrap]', 'CabFile=App.CAB', '[Setup1 Files]', ...entries);
}
