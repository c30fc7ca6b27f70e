import { createHash } from 'node:crypto';
import type { ByteSource } from './source.js';

/** Replaces the bytes from `start` up to `end`. A list of patches is in file order, with no overlap. */
export interface Patch {
  start: number;
  end: number;
  bytes: Buffer;
}

const COPY_BYTES = 1024 * 1024;
/** Above this, hashing would take longer than the edit. */
const MAX_RECEIPT_FILE_BYTES = 32 * 1024 * 1024;

/** The patched file, a piece at a time. Each piece must be used before the next is asked for. */
export function* patched(source: ByteSource, patches: readonly Patch[]): Generator<Buffer> {
  let position = 0;
  for (const { start, end, bytes } of [...patches, { start: source.size, end: source.size, bytes: Buffer.alloc(0) }]) {
    for (; position < start; position += COPY_BYTES)
      yield source.read(position, Math.min(COPY_BYTES, start - position));
    yield bytes;
    position = end;
  }
}

interface Receipt {
  sha256: string;
  restore: [start: number, end: number, base64: string][];
}

/** Text from which `patchesFromReceipt` can take the patches back, as long as the file does not change otherwise. */
export function receiptFor(source: ByteSource, patches: readonly Patch[]): string | undefined {
  if (source.size > MAX_RECEIPT_FILE_BYTES) return undefined;
  let shift = 0;
  const restore = patches.map(({ start, end, bytes }): Receipt['restore'][number] => {
    const movedStart = start + shift;
    shift += bytes.length - (end - start);
    return [movedStart, movedStart + bytes.length, source.read(start, end - start).toString('base64')];
  });
  return JSON.stringify({ sha256: hashOf(patched(source, patches)), restore } satisfies Receipt);
}

export function patchesFromReceipt(source: ByteSource, receipt: string | undefined): Patch[] | undefined {
  if (receipt === undefined) return undefined;
  const { sha256, restore } = JSON.parse(receipt) as Receipt;
  if (hashOf(patched(source, [])) !== sha256) return undefined;
  return restore.map(([start, end, base64]) => ({ start, end, bytes: Buffer.from(base64, 'base64') }));
}

function hashOf(pieces: Iterable<Buffer>): string {
  const hash = createHash('sha256');
  for (const piece of pieces) hash.update(piece);
  return hash.digest('hex');
}
