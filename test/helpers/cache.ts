import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** What is slow to make is kept here. All test runs share it, and none changes a folder once it is made. */
export const cacheRoot = process.env.JETTUNE_WINE_CACHE ?? join(homedir(), '.cache', 'jettune-tests');

export const digest = (data: string | Buffer) => createHash('sha256').update(data).digest('hex').slice(0, 12);

/** A folder that appears whole or not at all. When two workers race, the first to finish is kept. */
export function madeOnce(folder: string, make: (draft: string) => void) {
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(resolve(folder, '..'), { recursive: true });
  const draft = fs.mkdtempSync(`${folder}.draft-`);
  try {
    make(draft);
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}
