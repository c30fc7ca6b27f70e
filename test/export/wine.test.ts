import { afterAll, expect, it } from 'vitest';
import { describeNeeding } from '../helpers/needs.js';
import { lacksWine, windowsPath, Wine } from '../helpers/wine.js';
import { Workspace } from '../helpers/workspace.js';
import { AWKWARD, JET_4 } from './fixtures.js';

describeNeeding('reg, imported by Wine', [lacksWine], () => {
  const wine = new Wine('export');
  afterAll(() => wine.stop());

  function importAndCompare(preset: string, output: string[]) {
    const scope = ['--machine', '--engine', 'jet-4.0'];
    const diff = () => wine.jettune(['diff', preset.includes('/') ? windowsPath(preset) : preset, ...scope, '--json']);
    const workspace = new Workspace();
    const { stdout } = workspace.run('export', preset, '--format', 'reg', '--layout', 'wow64', ...scope, ...output);
    if (stdout) workspace.write('out.reg', stdout);
    expect(diff().status).toBe(1);
    expect(wine.regImport(workspace.path('out.reg')).status).toBe(0);
    const after = diff();
    expect([after.status, JSON.parse(after.stdout).changes]).toEqual([0, []]);
  }

  it('leaves no drift, from a file or from standard output', () => {
    expect(wine.reg('add', `${JET_4}\\Jet 4.0`, '/v', 'LockDelay', '/t', 'REG_DWORD', '/d', '7', '/f').status).toBe(0);
    importAndCompare(wine.write('awkward.json', JSON.stringify(AWKWARD)), ['--output', 'out.reg']);
    expect(wine.regQuery(`${JET_4}\\Jet 4.0`, 'LockDelay')).toBeUndefined();
    importAndCompare('defaults', []);
  }, 300_000);
});
