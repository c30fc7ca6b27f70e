import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageRoot } from './locations.js';

/**
 * The build joins each of these packages into one file in dist/. Finding and reading their many small files would
 * take longer than all the rest of a command.
 */
export const JOINED_PACKAGES = new Map([
  ['@oclif/core', 'oclif-core.cjs'],
  ['yaml', 'yaml.cjs'],
]);

const loaded = new Map<string, unknown>();

/** Loads a package at its first use, so that the commands that do without it start sooner. */
export function loadPackage(name: string): unknown {
  if (!loaded.has(name)) {
    const joined = import.meta.isBundled ? JOINED_PACKAGES.get(name) : undefined;
    loaded.set(name, createRequire(import.meta.url)(joined ? join(packageRoot(), 'dist', joined) : name));
  }
  return loaded.get(name);
}
