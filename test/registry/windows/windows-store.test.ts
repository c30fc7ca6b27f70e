import { expect, it } from 'vitest';
import { WindowsStore } from '../../../src/registry/windows/windows-store.js';
import { describeInWindows } from './in-windows.js';

const onWindows = process.platform === 'win32';
const lacksMachineKeys = onWindows && !process.env.CI ? 'leave to write to HKLM (set CI, and elevate)' : undefined;

await describeInWindows('the live registry', new URL('store-cases.ts', import.meta.url));
await describeInWindows('faults in Win32', new URL('fault-cases.ts', import.meta.url));
await describeInWindows('registry views', new URL('view-cases.ts', import.meta.url), [lacksMachineKeys]);

it.runIf(!onWindows)('points to --registry where there is no Windows', () => {
  expect(() => new WindowsStore()).toThrow(/only on Windows.*--registry/);
});
