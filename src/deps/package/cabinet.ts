import { inflateRawSync } from 'node:zlib';
import { decode, DEFAULT_CODE_PAGE } from '../../text/encoding.js';
import { MAX_BINARY_BYTES, unlessDamaged } from './binary.js';

export interface CabinetFile {
  name: string;
  /** Undefined if it is packed by LZX or Quantum, spans cabinets, or is damaged. */
  content: () => Buffer | undefined;
}

const [HAS_PREVIOUS, HAS_NEXT, HAS_RESERVE] = [1, 2, 4];
const [STORED, MSZIP] = [0, 1];
const NAME_IS_UTF8 = 0x80;
const BLOCK_BYTES = 32_768;

/** The files of a Microsoft cabinet. Undefined if it is not one, or is cut short. */
export function parseCabinet(bytes: Buffer | undefined, codePage = DEFAULT_CODE_PAGE): CabinetFile[] | undefined {
  if (bytes?.toString('latin1', 0, 4) !== 'MSCF') return undefined;
  return unlessDamaged(() => {
    if (bytes.readUInt32LE(8) > bytes.length) return undefined;
    const unpack = folderReader(bytes);
    let position = bytes.readUInt32LE(16);
    return Array.from({ length: bytes.readUInt16LE(28) }, () => {
      const [size, start] = [bytes.readUInt32LE(position), bytes.readUInt32LE(position + 4)];
      const folder = bytes.readUInt16LE(position + 8);
      const encoding = bytes.readUInt16LE(position + 14) & NAME_IS_UTF8 ? 'utf-8' : codePage;
      const end = afterString(bytes, position + 16);
      const name = decode(bytes.subarray(position + 16, end - 1), encoding);
      position = end;
      const content = (): Buffer | undefined => {
        const data = unpack(folder)?.subarray(start, start + size);
        return data?.length === size ? data : undefined;
      };
      return { name, content };
    });
  });
}

function afterString(bytes: Buffer, start: number): number {
  const length = bytes.subarray(start, start + 257).indexOf(0);
  if (length < 0) throw new RangeError('A name has no end.');
  return start + length + 1;
}

/** A "folder" is one compressed stream of several files. Each is unpacked once, when a file in it is wanted. */
function folderReader(bytes: Buffer): (index: number) => Buffer | undefined {
  const flags = bytes.readUInt16LE(30);
  const reserved = (flags & HAS_RESERVE) !== 0;
  const [folderReserve, blockReserve] = reserved ? [bytes.readUInt8(38), bytes.readUInt8(39)] : [0, 0];
  let table = reserved ? 40 + bytes.readUInt16LE(36) : 36;
  for (const neighbour of [HAS_PREVIOUS, HAS_NEXT]) {
    if (flags & neighbour) table = afterString(bytes, afterString(bytes, table));
  }
  const unpacked = new Map<number, Buffer | undefined>();
  let blocksLeft = MAX_BINARY_BYTES / BLOCK_BYTES;
  return (index) => {
    // The first folder of a later cabinet may begin in the middle of a stream.
    if (index >= bytes.readUInt16LE(26) || (index === 0 && flags & HAS_PREVIOUS)) return undefined;
    if (!unpacked.has(index)) {
      const content = unlessDamaged(() => {
        const entry = table + index * (8 + folderReserve);
        const count = Math.min(bytes.readUInt16LE(entry + 4), blocksLeft);
        blocksLeft -= count;
        const blocks = readBlocks(bytes, bytes.readUInt32LE(entry), count, blockReserve);
        return unpackBlocks(blocks, bytes.readUInt16LE(entry + 6) & 0xf);
      });
      unpacked.set(index, content);
    }
    return unpacked.get(index);
  };
}

function readBlocks(bytes: Buffer, start: number, count: number, reserve: number): Buffer[] {
  let position = start;
  return Array.from({ length: count }, () => {
    const data = position + 8 + reserve;
    position = data + bytes.readUInt16LE(position + 4);
    return bytes.subarray(data, position);
  });
}

/** As much of the stream as is sound. */
function unpackBlocks(blocks: Buffer[], method: number): Buffer | undefined {
  if (method === STORED) return Buffer.concat(blocks);
  if (method !== MSZIP) return undefined;
  const pieces: Buffer[] = [];
  try {
    for (const block of blocks) {
      // Each block is "CK" and a deflate stream, which may refer back into the block before.
      pieces.push(inflateRawSync(block.subarray(2), { dictionary: pieces.at(-1), maxOutputLength: BLOCK_BYTES }));
    }
  } catch {
    // The files before the damage can still be read.
  }
  return Buffer.concat(pieces);
}
