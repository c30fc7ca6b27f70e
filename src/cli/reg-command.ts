import { Args, Flags } from '@oclif/core';
import { inThirtyTwoBitView, parseKey } from '../registry/path.js';
import { walk, type KeyContent, type RegistryStore } from '../registry/store.js';
import { RefusedError } from '../support/errors.js';
import { registryFlags } from './flags.js';
import { DEFAULT_VALUE } from './reg-render.js';
import { RegistryCommand } from './registry-command.js';

export const regFlags = {
  ...registryFlags,
  view: Flags.string({
    summary: 'With 32, keys are those that a 32-bit program reaches on 64-bit Windows. Default: 64.',
    options: ['32', '64'],
    helpValue: '32|64',
    helpGroup: 'REGISTRY',
  }),
};

export const keyArg = {
  key: Args.string({
    description: 'As regedit, reg.exe or PowerShell spell it, such as HKLM\\Software\\ODBC.',
    required: true,
    ignoreStdin: true,
  }),
};

export const nameArg = {
  name: Args.string({ description: `A value's name; "${DEFAULT_VALUE}" for the default value.`, ignoreStdin: true }),
};

export function inView(key: string, view: string | undefined): string {
  return view === '32' ? inThirtyTwoBitView(key) : key;
}

export function keyInView(typed: string, view: string | undefined): string {
  return inView(parseKey(typed), view);
}

/** Windows PowerShell drops an empty argument, so the default value has a name to type too. */
export function valueNamed(typed: string): string {
  return typed.toLowerCase() === DEFAULT_VALUE.toLowerCase() ? '' : typed;
}

/** A command on raw keys and values. */
export abstract class RegCommand extends RegistryCommand {
  /** A key and all below it. A key that is denied is reported and passed over, and the command ends with status 3. */
  protected readTree(store: RegistryStore, top: string): Iterable<KeyContent> {
    return walk(store, top, (key, error) => {
      if (!(error instanceof RefusedError) || key === top) throw error;
      this.tell(`Warning: ${error.message}`);
      this.exitAfterwards(error.exitCode);
    });
  }
}
