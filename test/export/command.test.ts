import { existsSync, mkdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { forStandardOutput } from '../../src/cli/export-report.js';
import { saveExport } from '../../src/export/save.js';
import { loadPreset } from '../../src/presets/load.js';
import { writePol } from '../../src/registry/policy/write-pol.js';
import { Workspace } from '../helpers/workspace.js';
import { AWKWARD, filesOf, ON_JET_4, ONE_VALUE } from './fixtures.js';

const JET = ['--machine', '--engine', 'jet-4.0', '--layout', 'wow64'];

describe('jettune export', () => {
  it('prints one file, and its notes apart', () => {
    const { status, stdout, stderr } = new Workspace().run(
      'export',
      'bulk-load',
      '--app',
      'Pay',
      '--format',
      'ansible',
    );
    expect([status, stdout.slice(0, 4)]).toEqual([0, '---\n']);
    expect(stderr).toContain('jettune loader');
    expect(stdout).not.toContain('HKLM');
  });

  it('needs a folder for several files', () => {
    const workspace = new Workspace();
    const command = ['export', 'bulk-load', '--machine', '--format', 'intune'];
    expect(workspace.run(...command)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--output a folder'),
    });
    const { files } = workspace.json(...command, '--output', 'out');
    expect(files.map(({ name }) => name)).toEqual(['detect-machine.ps1', 'remediate-machine.ps1']);
    expect(workspace.read(files[0].path).toString()).toBe(workspace.json(...command).files[0].content);
  });

  it.each(['-', '/dev/stdout'])('takes --output %s for standard output', (output) => {
    const { stdout } = new Workspace().run('export', 'durable', '--format', 'dsc', ...JET, '--output', output);
    expect(stdout).toContain('resources:');
  });

  it('gives the bytes of a binary file in JSON', () => {
    const [file] = new Workspace().json('export', 'durable', '--format', 'pol', ...JET).files;
    expect(Buffer.from(file.content, file.encoding).toString('latin1', 0, 4)).toBe('PReg');
  });

  it('writes a .reg file in which diff sees no drift', () => {
    const workspace = new Workspace();
    workspace.write('p.json', JSON.stringify(AWKWARD));
    expect(workspace.run('export', 'p.json', '--format', 'reg', ...JET, '-o', 'p.reg').status).toBe(0);
    expect(workspace.json('diff', 'p.json', ...JET, '--registry', 'p.reg').changes).toEqual([]);
  });
});

describe('standard output', () => {
  const shown = (data, format, onTerminal) =>
    forStandardOutput(filesOf(data, { format, ...ON_JET_4 })[0], format, onTerminal);

  it('gets no binary file on a terminal', () => {
    expect(() => shown(ONE_VALUE, 'pol', true)).toThrow(/binary.*--output/);
    expect(shown(ONE_VALUE, 'pol', false)).toBeInstanceOf(Buffer);
    expect(shown(AWKWARD, 'reg', true)).toContain('給与');
  });

  it('gets a .reg file as UTF-16 only where ASCII will not do', () => {
    expect(shown(ONE_VALUE, 'reg', false)).toMatch(/^Windows Registry Editor Version 5.00\r\n/);
    expect([...shown(AWKWARD, 'reg', false).subarray(0, 2)]).toEqual([0xff, 0xfe]);
  });
});

describe('saving', () => {
  const preset = loadPreset('durable');
  const halves = (format) => filesOf({ ...ONE_VALUE, apps: { Pay: ONE_VALUE.settings } }, { format, ...ON_JET_4 });

  it('puts one file in a folder that exists or ends in a slash', () => {
    const workspace = new Workspace();
    const files = filesOf(ONE_VALUE, { format: 'pol', ...ON_JET_4 });
    mkdirSync(workspace.path('old'));
    for (const output of ['old', 'new/', 'plain']) saveExport(files, workspace.path(output), preset);
    for (const path of ['old/Machine/Registry.pol', 'new/Machine/Registry.pol', 'plain']) {
      expect(workspace.read(path)).toEqual(files[0].content);
    }
  });

  it('makes no folder of a name that is meant for a file', () => {
    const workspace = new Workspace();
    for (const output of [workspace.path('Registry.pol'), workspace.write('taken', '')]) {
      expect(() => saveExport(halves('pol'), output, preset)).toThrow(/has 2 files/);
    }
  });

  it.each([
    ['pol', writePol([{ path: 'Software\\Policies\\Other', name: 'Threads', value: undefined }])],
    ['gpp', '<RegistrySettings><Registry><Properties hive="HKCU" key="Console"/></Registry></RegistrySettings>'],
  ])("replaces an earlier %s export, but not a policy's other settings", (format, foreign) => {
    const workspace = new Workspace();
    const files = halves(format);
    saveExport(files, workspace.path('again'), preset);
    expect(saveExport(files, workspace.path('again'), preset)).toHaveLength(2);
    workspace.write(files[1].name, foreign);
    expect(() => saveExport(files, workspace.folder, preset)).toThrow(/holds other policy settings/);
    expect(workspace.read(files[1].name)).toEqual(Buffer.from(foreign));
    expect(existsSync(workspace.path('Machine'))).toBe(false);
  });

  it('never replaces the preset', () => {
    const path = new Workspace().write('p.json', JSON.stringify(ONE_VALUE));
    expect(() => saveExport(halves('dsc'), path, loadPreset(path))).toThrow(/is the preset/);
  });
});
