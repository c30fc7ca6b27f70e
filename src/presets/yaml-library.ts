import type * as Yaml from 'yaml';
import { loadPackage } from '../support/packages.js';

/** Loaded on first use: shipped presets and INI files do without it. */
export function yaml(): typeof Yaml {
  return loadPackage('yaml') as typeof Yaml;
}
