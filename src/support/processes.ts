import { readFileSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { systemCode } from './errors.js';

/** Enough to tell later whether a process still runs. */
export interface ProcessMark {
  pid: number;
  host: string;
  /** Seconds since the machine started. A smaller uptime later means a restart, and the pid is someone else's. */
  uptime: number;
}

export function markThisProcess(): ProcessMark {
  return { pid: process.pid, host: hostname(), uptime: Math.floor(uptime()) };
}

/** A process on another machine cannot be asked, and counts as running. */
export function isRunning(mark: ProcessMark): boolean {
  if (mark.host !== hostname()) return true;
  if (uptime() + 1 < mark.uptime) return false;
  try {
    process.kill(mark.pid, 0);
    return !isZombie(mark.pid);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}

/** A killed process answers until its parent has collected it. */
function isZombie(pid: number): boolean {
  try {
    return process.platform === 'linux' && /\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
