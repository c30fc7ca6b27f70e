import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/words.js';
import { inThirtyTwoBitView, lastName, parentKey } from './path.js';
import type { RegistryStore } from './store.js';

/** An error for a missing key that says how far the path does exist, or that the other view has it. */
export function assertKeyExists(store: RegistryStore, key: string): void {
  if (store.hasKey(key)) return;
  throw new InputError(`There is no key ${key} in ${store.label}.${hint(store, key)}`);
}

function hint(store: RegistryStore, key: string): string {
  if (store.hasKey(inThirtyTwoBitView(key))) return ' The 32-bit view has it: add --view 32.';
  let missing = key;
  for (let parent = parentKey(key); parent !== undefined; [missing, parent] = [parent, parentKey(parent)]) {
    if (!store.hasKey(parent)) continue;
    const slip = didYouMean(lastName(missing), store.listKeys(parent));
    return ` The path exists as far as ${parent}.${slip}`;
  }
  return '';
}
