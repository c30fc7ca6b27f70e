import { describe, it } from 'vitest';
import { MemoryStore } from '../../src/registry/memory-store.js';
import { HKCU } from '../../src/registry/path.js';
import { RegFileStore } from '../../src/registry/reg-file/reg-file-store.js';
import { Workspace } from '../helpers/workspace.js';
import { cases } from './contract-cases.js';
import { describeInWindows } from './windows/in-windows.js';

describe.each([
  ['memory', () => new MemoryStore()],
  ['file', () => new RegFileStore(new Workspace().path('registry.reg'), { create: true })],
])('the %s store', (_, open) => {
  for (const [name, check] of Object.entries(cases)) it(name, () => check(open(), `${HKCU}\\Software\\Contract`));
});

await describeInWindows('the Windows store', new URL('contract-cases.ts', import.meta.url));
