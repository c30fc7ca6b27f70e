import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import type * as ProperLockfile from 'proper-lockfile';
import { RefusedError, systemCode, writing } from './errors.js';
import { isRunning, markThisProcess, sleep, type ProcessMark } from './processes.js';
import { loadPackage } from './packages.js';

const WAIT_MS = 60_000;
/** No change takes this long: an older lock belongs to a reused pid or to a machine that is gone. */
const ABANDONED_MS = 10 * 60_000;
const held = new Set<string>();

/**
 * Runs `action` while no other process holds the lock for `path`. The lock file names its owner, so a killed
 * process's lock is taken over at once. proper-lockfile guards only the taking: its own lock needs a timer to stay
 * fresh, and a long synchronous write would starve that.
 */
export function withLock<T>(path: string, action: () => T): T {
  const lockFile = `${path}.jettune-lock`;
  if (held.has(lockFile)) return action();
  const deadline = Date.now() + WAIT_MS;
  while (!writing(path, () => tryToTake(lockFile))) {
    if (Date.now() > deadline) {
      throw new RefusedError(`Another process has been changing ${path} for a minute. If none is, delete ${lockFile}.`);
    }
    sleep(5 + Math.random() * 40);
  }
  held.add(lockFile);
  try {
    return action();
  } finally {
    held.delete(lockFile);
    rmSync(lockFile, { force: true });
  }
}

function tryToTake(lockFile: string): boolean {
  if (hasLiveOwner(lockFile)) return false;
  const { lockSync } = loadPackage('proper-lockfile') as typeof ProperLockfile;
  let release: () => void;
  try {
    release = lockSync(lockFile, { realpath: false, stale: 5000 });
  } catch (error) {
    if (systemCode(error) === 'ELOCKED') return false;
    throw error;
  }
  try {
    if (hasLiveOwner(lockFile)) return false;
    rmSync(lockFile, { force: true });
    writeOwner(lockFile);
    return true;
  } finally {
    release();
  }
}

function writeOwner(lockFile: string): void {
  try {
    writeFileSync(lockFile, JSON.stringify(markThisProcess()), { flag: 'wx' });
  } catch (error) {
    rmSync(lockFile, { force: true });
    throw error;
  }
}

function hasLiveOwner(lockFile: string): boolean {
  try {
    const owner = JSON.parse(readFileSync(lockFile, 'utf8')) as ProcessMark;
    return isRunning(owner) && Date.now() - statSync(lockFile).mtimeMs < ABANDONED_MS;
  } catch (error) {
    // Windows answers EPERM for a file that its owner is just deleting.
    return process.platform === 'win32' && systemCode(error) === 'EPERM';
  }
}
