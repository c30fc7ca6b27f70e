import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { systemCode } from '../../support/errors.js';

const SIGNATURE = 'regf';

/** Whether a file that starts with these bytes is a hive. Four are enough. */
export function isHive(start: Uint8Array): boolean {
  return Buffer.from(start.subarray(0, SIGNATURE.length)).toString('latin1') === SIGNATURE;
}

/** False for a file that is missing or unreadable, which its reader reports, and for a pipe, which a look would drain. */
export function isHiveFile(path: string): boolean {
  let descriptor: number | undefined;
  try {
    if (!statSync(path).isFile()) return false;
    descriptor = openSync(path, 'r');
    const start = Buffer.alloc(SIGNATURE.length);
    readSync(descriptor, start, 0, start.length, 0);
    return isHive(start);
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
