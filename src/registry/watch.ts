import { setImmediate, setTimeout } from 'node:timers/promises';
import { InputError } from '../support/errors.js';
import { KeyTree } from './key-tree.js';
import { difference, isEmptyPlan, type Plan } from './plan.js';
import { walk, type RegistryStore } from './store.js';
import { WindowsStore, type KeyWatch } from './windows/windows-store.js';

export interface WatchOptions {
  recursive: boolean;
  /** Infinity to go on for ever. */
  timeoutMs: number;
  /** Called once every later change is sure to be seen. */
  onReady(): void;
  /** Hears why a file cannot be read just now, once for each cause. */
  onUnreadable(message: string): void;
}

const POLL_MS = 250;
/** An editor may empty a file and then fill it, and a program writes its values one by one. */
const SETTLE_MS = 50;

/** What changes in a key, as it happens. Windows reports changes to its own registry; any other store is polled. */
export async function* watchKey(store: RegistryStore, key: string, options: WatchOptions): AsyncGenerator<Plan> {
  const isLocal = store instanceof WindowsStore && !store.isRemote;
  const native = isLocal ? store.watch(key, { recursive: options.recursive }) : undefined;
  const read = (): KeyTree => snapshot(store, key, options.recursive);
  try {
    let before = read();
    let lastFault: string | undefined;
    const deadline = performance.now() + options.timeoutMs;
    options.onReady();
    while (performance.now() < deadline) {
      if (!(await mayHaveChanged(native, Math.min(POLL_MS, deadline - performance.now())))) continue;
      let after: KeyTree;
      try {
        after = read();
        lastFault = undefined;
        if (isEmptyPlan(difference(before, after, [key]))) continue;
        await setTimeout(SETTLE_MS);
        after = read();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (error.message !== lastFault) options.onUnreadable(error.message);
        lastFault = error.message;
        continue;
      }
      const plan = difference(before, after, [key]);
      before = after;
      if (!isEmptyPlan(plan)) yield plan;
    }
  } finally {
    native?.close();
  }
}

async function mayHaveChanged(native: KeyWatch | undefined, waitMs: number): Promise<boolean> {
  if (!native) return setTimeout(Math.max(waitMs, 0), true);
  // The wait blocks, so output and Ctrl-C get their turn first.
  await setImmediate();
  return native.changed(waitMs);
}

function snapshot(store: RegistryStore, top: string, recursive: boolean): KeyTree {
  store.refresh?.();
  const tree = new KeyTree();
  if (!recursive && !store.hasKey(top)) return tree;
  for (const { key, values } of recursive ? walk(store, top) : [{ key: top, values: store.listValues(top) }]) {
    tree.apply({ action: 'createKey', key });
    for (const { name, value } of values) tree.apply({ action: 'setValue', key, name, value });
  }
  if (!recursive) for (const name of store.listKeys(top)) tree.apply({ action: 'createKey', key: `${top}\\${name}` });
  return tree;
}
