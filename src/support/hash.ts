import type * as Crypto from 'node:crypto';
import { loadPackage } from './packages.js';

/** Loads node:crypto at the first use, so that a command that only reads does not wait for it. */
export function sha256(): Crypto.Hash {
  return (loadPackage('node:crypto') as typeof Crypto).createHash('sha256');
}
