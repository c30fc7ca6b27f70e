import { readFileSync } from 'node:fs';
import { afterAll, expect } from 'vitest';
import { Wine, windowsPath, type RunOptions } from '../helpers/wine.js';
import { bundleForWindows } from '../registry/windows/in-windows.js';

export const JET = 'Microsoft\\Jet\\4.0\\Engines';
export const ACE = 'Microsoft\\Office\\16.0\\Access Connectivity Engine\\Engines';
export const SOFTWARE = 'HKEY_LOCAL_MACHINE\\SOFTWARE';
export const CLICK_TO_RUN = `${SOFTWARE}\\Microsoft\\Office\\ClickToRun`;
export const VB_SETTINGS = 'Software\\VB and VBA Program Settings';

export const dword = (number: number) => ({ type: 'REG_DWORD', data: `0x${number.toString(16)}` });
export const text = (data: string) => ({ type: 'REG_SZ', data });

/** What marks an engine as installed below `engines`, as the body of a .reg file. */
export const installed = (engines: string, core: string) => `
[${engines}\\${core}]
"MaxLocksPerFile"=dword:0000251c
[${engines.replace(/Engines$/, 'ISAM Formats')}]
`;

export const JET_INSTALLED = installed(`${SOFTWARE}\\Wow6432Node\\${JET}`, 'Jet 4.0');

/** A Windows that only Wine's own tools arrange and inspect, so that jettune never checks itself. */
export class Machine extends Wine {
  constructor() {
    super('command');
    afterAll(() => this.stop());
  }

  arrange(body: string) {
    const content = `\ufeffWindows Registry Editor Version 5.00\n${body}\n`.replaceAll('\n', '\r\n');
    expect(this.regImport(this.write('arrange.reg', Buffer.from(content, 'utf16le'))).status).toBe(0);
  }

  /** All at and below a key, as `reg query` lists it. */
  listing(key: string) {
    return this.reg('query', key, '/s').stdout;
  }

  /** For text that `reg query` cannot print in the console's code page. */
  exported(key: string) {
    return readFileSync(this.regExport(key)!, 'utf16le');
  }

  /** Takes access rights to a key from everyone. 0 gives them back. */
  deny(key: string, rights: number) {
    const script = bundleForWindows(`import { deny } from './arrange.ts'; deny(${JSON.stringify(key)}, ${rights});`);
    expect(this.node([windowsPath(script)])).toMatchObject({ status: 0, stderr: '' });
  }

  /** Runs a command that must end with `status`, and parses its JSON. */
  json(args: string[], { status = 0, ...options }: RunOptions & { status?: number } = {}) {
    const outcome = this.jettune([...args, '--json'], options);
    expect(outcome.status, outcome.stderr + outcome.stdout).toBe(status);
    return JSON.parse(outcome.stdout);
  }
}
