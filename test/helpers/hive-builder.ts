import { KeyTree } from '../../src/registry/key-tree.js';
import { foldCase, HKLM, joinKey, lastName, sameName } from '../../src/registry/path.js';
import type { RegistryReader } from '../../src/registry/store.js';
import { stringValue, toBytes, typeCode, type NamedValue } from '../../src/registry/value.js';

export interface HiveOptions {
  /** The kind of subkey list. More than `leafSize` subkeys go in several lists under an "ri" cell. */
  list?: 'lf' | 'lh' | 'li';
  leafSize?: number;
  /** The path that Windows records in the header. `reg save` output has none that tells. */
  embeddedName?: string;
  rootName?: string;
  dirty?: boolean;
}

export const HEADER_SIZE = 4096;
const BIN_HEADER = 32;
const SEGMENT_SIZE = 16_344;
const NONE = 0xffffffff;

const roundUp = (size: number, unit: number) => Math.ceil(size / unit) * unit;

function encodeName(name: string) {
  const oneByte = !/[\u0100-\uffff]/.test(name);
  return { oneByte, bytes: Buffer.from(name, oneByte ? 'latin1' : 'utf16le') };
}

/** Makes the header's checksum right again after a test has changed the header. */
export function sealHeader(hive: Buffer) {
  let sum = 0;
  for (let at = 0; at < 508; at += 4) sum ^= hive.readInt32LE(at);
  hive.writeInt32LE(sum === 0 ? 1 : sum === -1 ? -2 : sum, 508);
  return hive;
}

class HiveWriter {
  private bytes = Buffer.alloc(1 << 16);
  private next = 0;
  private binEnd = 0;
  private security = NONE;
  private keyCount = 0;

  constructor(
    private readonly reader: RegistryReader,
    private readonly options: HiveOptions,
  ) {}

  build(top: string) {
    const { embeddedName = '', rootName = lastName(top), dirty } = this.options;
    const root = this.key(top, rootName, NONE);
    this.put(this.security, 12, this.keyCount);
    this.closeBin();
    const header = Buffer.alloc(HEADER_SIZE);
    header.write('regf');
    [dirty ? 2 : 1, 1, 0, 0, 1, 5, 0, 1, root, this.binEnd, 1].forEach((field, i) =>
      header.writeUInt32LE(field, 4 + i * 4),
    );
    header.write(embeddedName.slice(-31), 48, 'utf16le');
    return sealHeader(Buffer.concat([header, this.bytes.subarray(0, this.binEnd)]));
  }

  private closeBin() {
    if (this.next < this.binEnd) this.bytes.writeInt32LE(this.binEnd - this.next, this.next);
  }

  /** A new cell with room for `length` bytes, which starts with a signature and a 16-bit field. */
  private cell(length: number, signature = '', field = 0) {
    const size = roundUp(length + 4, 8);
    if (this.next + size > this.binEnd) {
      this.closeBin();
      const start = this.binEnd;
      this.binEnd += roundUp(size + BIN_HEADER, 4096);
      if (this.binEnd > this.bytes.length) this.bytes = Buffer.concat([this.bytes], this.binEnd * 2);
      this.bytes.write('hbin', start);
      this.put(start, 0, start, this.binEnd - start);
      this.next = start + BIN_HEADER;
    }
    const offset = this.next;
    this.next += size;
    this.bytes.writeInt32LE(-size, offset);
    if (signature) this.put(offset, 0, signature.charCodeAt(0) + signature.charCodeAt(1) * 0x100 + field * 0x10000);
    return offset;
  }

  private put(cell: number, at: number, ...numbers: number[]) {
    numbers.forEach((number, index) => this.bytes.writeUInt32LE(number, cell + 4 + at + index * 4));
    return cell;
  }

  private offsets(offsets: number[], signature = '') {
    const start = signature ? 4 : 0;
    const cell = this.cell(start + offsets.length * 4, signature, offsets.length);
    offsets.forEach((offset, index) => this.put(cell, start + index * 4, offset));
    return cell;
  }

  private raw(data: Buffer, padding = 0) {
    const cell = this.cell(data.length + padding);
    data.copy(this.bytes, cell + 4);
    return cell;
  }

  private key(path: string, name: string, parent: number): number {
    const { oneByte, bytes } = encodeName(name);
    const cell = this.cell(76 + bytes.length, 'nk', (oneByte ? 0x20 : 0) | (parent === NONE ? 0x0c : 0));
    bytes.copy(this.bytes, cell + 4 + 76);
    this.keyCount++;
    if (this.security === NONE) {
      // One self-relative descriptor with no permissions in it, shared by every key.
      this.security = this.cell(40, 'sk');
      this.put(this.security, 4, this.security, this.security, 0, 20, 0x80000001);
    }
    const values = this.reader.listValues(path).map((value) => this.value(value));
    const subkeys = this.reader
      .listKeys(path)
      .map((name) => ({ name, folded: foldCase(name) }))
      .sort((a, b) => (a.folded < b.folded ? -1 : 1))
      .map(({ name, folded }) => ({ name, folded, cell: this.key(joinKey(path, name), name, cell) }));
    const { leafSize = 1000 } = this.options;
    const leaves = [];
    for (let at = 0; at < subkeys.length; at += leafSize) leaves.push(this.leaf(subkeys.slice(at, at + leafSize)));
    const subkeyList = leaves.length > 1 ? this.offsets(leaves, 'ri') : (leaves[0] ?? NONE);
    const valueList = values.length > 0 ? this.offsets(values) : NONE;
    this.put(cell, 16, parent, subkeys.length, 0, subkeyList, NONE, values.length, valueList, this.security, NONE);
    return this.put(cell, 72, bytes.length);
  }

  private leaf(subkeys: { name: string; folded: string; cell: number }[]) {
    const { list = 'lh' } = this.options;
    if (list === 'li')
      return this.offsets(
        subkeys.map(({ cell }) => cell),
        'li',
      );
    const leaf = this.cell(4 + subkeys.length * 8, list, subkeys.length);
    subkeys.forEach(({ name, folded, cell }, index) => {
      let hash = 0;
      for (let at = 0; at < folded.length; at++) hash = (hash * 37 + folded.charCodeAt(at)) >>> 0;
      this.put(
        leaf,
        4 + index * 8,
        cell,
        list === 'lh' ? hash : Buffer.from(name.padEnd(4, '\0'), 'latin1').readUInt32LE(),
      );
    });
    return leaf;
  }

  private value({ name, value }: NamedValue) {
    const { oneByte, bytes } = encodeName(name);
    const data = toBytes(value);
    const inline = data.length <= 4;
    const place = inline ? Buffer.concat([data], 4).readUInt32LE() : this.data(data);
    const cell = this.cell(20 + bytes.length, 'vk', bytes.length);
    bytes.copy(this.bytes, cell + 4 + 20);
    return this.put(cell, 4, data.length + (inline ? 0x80000000 : 0), place, typeCode(value), Number(oneByte));
  }

  private data(data: Buffer) {
    if (data.length <= SEGMENT_SIZE) return this.raw(data);
    const segments = [];
    // As in Windows' own files, each segment's cell has four bytes to spare.
    for (let at = 0; at < data.length; at += SEGMENT_SIZE)
      segments.push(this.raw(data.subarray(at, at + SEGMENT_SIZE), 4));
    const list = this.offsets(segments);
    return this.put(this.cell(8, 'db', segments.length), 4, list);
  }
}

/** The bytes of a hive that holds `top` and all below it. */
export function buildHive(reader: RegistryReader, top: string, options: HiveOptions = {}) {
  return new HiveWriter(reader, options).build(top);
}

/** A machine's SOFTWARE hive: what `reader` has there, and COM classes enough to pass `megabytes`. */
export function buildSoftwareHive(reader: RegistryReader = new KeyTree(), megabytes = 0, options: HiveOptions = {}) {
  const software = `${HKLM}\\SOFTWARE`;
  const classes = `${software}\\Classes`;
  const guid = (index: number) =>
    `{${(Math.imul(index, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0')}-F111-4000-8000-000000000046}`;
  const filler = Array.from({ length: megabytes * 1900 }, (_, index) => guid(index));
  const server = [
    { name: '', value: stringValue('C:\\Program Files\\Common Files\\Example Components\\component.dll') },
    { name: 'ThreadingModel', value: stringValue('Apartment') },
  ];
  const isFiller = (key: string) => key.includes('-F111-4000-');
  const added = (key: string) => {
    if (megabytes === 0) return [];
    if (key === software) return ['Classes'];
    if (sameName(key, classes)) return ['CLSID'];
    return sameName(key, `${classes}\\CLSID`) ? filler : [];
  };
  const padded: RegistryReader = {
    hasKey: () => true,
    getValue: () => undefined,
    listValues: (key) => (!isFiller(key) ? reader.listValues(key) : key.endsWith('}') ? server.slice(1) : server),
    listKeys: (key) => {
      if (isFiller(key)) return key.endsWith('}') ? ['InprocServer32'] : [];
      return [...new Map([...added(key), ...reader.listKeys(key)].map((name) => [foldCase(name), name])).values()];
    },
  };
  const embeddedName = '\\SystemRoot\\System32\\Config\\SOFTWARE';
  return buildHive(padded, software, { embeddedName, rootName: 'ROOT', ...options });
}
