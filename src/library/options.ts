import type { EngineId, Layout } from '../catalogue/model.js';
import type { RegistryOptions } from '../registry/open.js';

export interface OpenOptions extends RegistryOptions {
  /** The SID of another loaded user, whose overrides and VB settings are used. */
  user?: string;
}

export interface ReadOptions {
  /** Default: the only engine found. */
  engine?: EngineId | 'all';
  layout?: Layout;
  /** Include this application's overrides. */
  app?: string;
  /** The section that holds them. Default: `Jet 3.5`, `Jet 4.0` or `ACE`. */
  section?: string;
}

export interface ScopeOptions extends ReadOptions {
  /** Every program on the machine. A write needs this or `app`. */
  machine?: boolean;
}

export interface WriteOptions extends ScopeOptions {
  dryRun?: boolean;
}

export interface ChangeOptions {
  dryRun?: boolean;
  /** Go on although a value has changed since, or a password would be lost. */
  force?: boolean;
}

export interface ValidateOptions {
  /** Judge for this engine only. */
  engine?: EngineId | 'all';
  layout?: Layout;
  /** The ids of rules to switch off. */
  ignore?: readonly string[];
  encoding?: string;
}

/** A shipped preset's name, a file's path, or what a JSON preset would parse to. */
export type PresetSource = string | Readonly<Record<string, unknown>>;
