import { closeSync, openSync, readSync } from 'node:fs';
import { isHive } from '../../registry/hive/signature.js';
import { systemCode } from '../../support/errors.js';
import { decode, isUtf16 } from '../../text/encoding.js';
import { detectEncoding } from '../../text/read-text.js';

/** A larger export is mostly other keys, which the usual reader passes over faster. */
const MAX_BYTES = 1024 * 1024;

/** Reads small exports one after another through one buffer. */
export class ExportReader {
  private readonly buffer = Buffer.allocUnsafe(MAX_BYTES);

  constructor(private readonly encoding: string | undefined) {}

  /** Undefined for a hive, and for a file that is large, empty, damaged or locked: read it the usual way. */
  textOf(path: string): string | undefined {
    const bytes = this.bytesOf(path);
    if (!bytes?.length || isHive(bytes)) return undefined;
    const { name, bomLength } = detectEncoding(bytes, [bytes], { encoding: this.encoding });
    return isUtf16(name) && bytes.length % 2 === 1 ? undefined : decode(bytes.subarray(bomLength), name);
  }

  private bytesOf(path: string): Buffer | undefined {
    let file: number | undefined;
    try {
      file = openSync(path, 'r');
      for (let length = 0; length < MAX_BYTES;) {
        const count = readSync(file, this.buffer, length, MAX_BYTES - length, length);
        if (count === 0) return this.buffer.subarray(0, length);
        length += count;
      }
    } catch (error) {
      if (systemCode(error) === undefined) throw error;
    } finally {
      if (file !== undefined) closeSync(file);
    }
    return undefined;
  }
}
