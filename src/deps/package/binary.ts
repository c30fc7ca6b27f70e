import { InputError } from '../../support/errors.js';
import { readBytes } from '../../text/read-text.js';

/** The most that is read of a library or a cabinet, or unpacked from one. */
export const MAX_BINARY_BYTES = 256 * 1024 * 1024;

export interface Binary {
  /** From VS_FIXEDFILEINFO, which is what setup programs compare. */
  version: string | undefined;
  is64Bit: boolean;
}

const RT_VERSION = 16;
const PE32_PLUS = 0x20b;
const SUBDIRECTORY = 0x8000_0000;
const FIXED_INFO_SIGNATURE = 0xfeef_04bd;

/** Runs a parser that trusts the offsets in a file. Buffer checks each read, so damage ends here. */
export function unlessDamaged<T>(parse: () => T | undefined): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Undefined for a file that is too large or cannot be opened. */
export function bytesOf(path: string): Buffer | undefined {
  try {
    return readBytes(path, MAX_BINARY_BYTES);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function readBinary(path: string): Binary | undefined {
  return parseBinary(bytesOf(path));
}

/** Undefined for anything but a PE file. */
export function parseBinary(bytes: Buffer | undefined): Binary | undefined {
  if (bytes?.toString('latin1', 0, 2) !== 'MZ') return undefined;
  return unlessDamaged(() => {
    const header = bytes.readUInt32LE(0x3c);
    if (bytes.toString('latin1', header, header + 4) !== 'PE\0\0') return undefined;
    const is64Bit = bytes.readUInt16LE(header + 24) === PE32_PLUS;
    return { version: unlessDamaged(() => fileVersion(bytes, header, is64Bit)), is64Bit };
  });
}

function fileVersion(bytes: Buffer, header: number, is64Bit: boolean): string | undefined {
  const resourceAddress = bytes.readUInt32LE(header + 24 + (is64Bit ? 112 : 96) + 2 * 8);
  const resources = offsetOf(bytes, header, resourceAddress);
  if (resources === undefined) return undefined;

  // The tree has three levels: type, name and language.
  let next = 0;
  for (const id of [RT_VERSION, undefined, undefined]) {
    const child = childOf(bytes, resources + next, id);
    if (child === undefined) return undefined;
    next = child % SUBDIRECTORY;
  }
  const info = offsetOf(bytes, header, bytes.readUInt32LE(resources + next));
  // VS_FIXEDFILEINFO follows three words and the key "VS_VERSION_INFO".
  if (info === undefined || bytes.readUInt32LE(info + 40) !== FIXED_INFO_SIGNATURE) return undefined;
  return [50, 48, 54, 52].map((field) => bytes.readUInt16LE(info + field)).join('.');
}

/** The entry of a resource directory that has this ID, or else its first. */
function childOf(bytes: Buffer, directory: number, id: number | undefined): number | undefined {
  const count = bytes.readUInt16LE(directory + 12) + bytes.readUInt16LE(directory + 14);
  for (let index = 0; index < count; index++) {
    const entry = directory + 16 + index * 8;
    if (id === undefined || bytes.readUInt32LE(entry) === id) return bytes.readUInt32LE(entry + 4);
  }
  return undefined;
}

/** Where in the file an address of the loaded image is stored. */
function offsetOf(bytes: Buffer, header: number, address: number): number | undefined {
  const sections = header + 24 + bytes.readUInt16LE(header + 20);
  for (let index = 0; index < bytes.readUInt16LE(header + 6); index++) {
    const section = sections + index * 40;
    const within = address - bytes.readUInt32LE(section + 12);
    if (within >= 0 && within < bytes.readUInt32LE(section + 16)) return bytes.readUInt32LE(section + 20) + within;
  }
  return undefined;
}
