import { parseKey } from '../registry/path.js';
import type { KeyInfo, KeyWatch, WindowsStore } from '../registry/windows/windows-store.js';

/** What only the live registry has. None of it is in history. */
export interface WindowsKeys {
  /** True when the key is new. A volatile key is gone after a restart. */
  createKey(key: string, options?: { volatile?: boolean }): boolean;
  keyInfo(key: string): KeyInfo | undefined;
  /** Returns once the key's hive is on disk. */
  flush(key: string): void;
  /** The key's owner, group and permissions, in SDDL. */
  securityDescriptor(key: string): string | undefined;
  watch(key: string, options?: { recursive?: boolean }): KeyWatch;
}

export function windowsKeysOf(store: WindowsStore): WindowsKeys {
  return {
    createKey: (key, options) => store.createKey(parseKey(key), options),
    keyInfo: (key) => store.keyInfo(parseKey(key)),
    flush: (key) => store.flush(parseKey(key)),
    securityDescriptor: (key) => store.securityDescriptor(parseKey(key)),
    watch: (key, options) => store.watch(parseKey(key), options),
  };
}
