import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { RegFileStore } from '../../src/registry/reg-file/reg-file-store.js';
import { ACCESS } from '../../src/registry/windows/win32.js';
import { describeNeeding } from '../helpers/needs.js';
import { lacksWine } from '../helpers/wine.js';
import { snapshot } from '../registry/contract-cases.js';
import { dword, Machine, SOFTWARE } from './machine.js';

const USER = 'HKEY_CURRENT_USER\\Software';

describeNeeding('the packaged reg commands', [lacksWine], () => {
  const machine = new Machine();

  it('export all of HKLM\\SOFTWARE as reg.exe does', () => {
    expect(machine.jettune(['reg', 'export', SOFTWARE, '--output', 'software.reg']).status).toBe(0);
    const [ours, theirs] = [join(machine.folder, 'software.reg'), machine.regExport(SOFTWARE)!].map((path) =>
      snapshot(new RegFileStore(path), SOFTWARE),
    );
    expect(theirs.length).toBeGreaterThan(10_000);
    expect(ours).toEqual(theirs);
  });

  it('write to the view that is asked for', () => {
    const key = `${SOFTWARE}\\Payroll`;
    const inBothViews = () => ([32, 64] as const).map((view) => machine.regQuery(key, 'Retries', view));
    machine.json(['reg', 'set', key, 'Retries', '0xffffffff', '--type', 'dword', '--view', '32']);
    machine.json(['reg', 'set', 'hklm:\\software\\Payroll', 'Retries', '1', '--type', 'dword']);
    expect(inBothViews()).toEqual([dword(0xffffffff), dword(1)]);
    machine.json(['reg', 'delete', key, '--view', '32', '--recursive']);
    expect(inBothViews()).toEqual([undefined, dword(1)]);
    machine.json(['undo']);
    expect(inBothViews()).toEqual([dword(0xffffffff), dword(1)]);
  });

  it('back a key up and restore it', () => {
    const key = `${USER}\\Backup`;
    machine.arrange(
      `[${key}\\软件]\n@=""\n"Odd"=hex(9):01,02\n"Path"=hex(2):25,00,54,00,25,00,00,00\n"List"=hex(7):\n[${key}\\Empty]`,
    );
    const before = machine.exported(key);
    expect(machine.jettune(['reg', 'export', key, '--output', 'backup.reg']).status).toBe(0);
    expect(machine.reg('delete', key, '/f').status).toBe(0);
    machine.json(['reg', 'import', 'backup.reg']);
    expect(machine.exported(key)).toBe(before);
  });

  it('preview a delete under a missing key', () => {
    expect(machine.json(['reg', 'delete', `${USER}\\Missing\\Key`, 'Name', '--dry-run']).changes).toEqual([]);
  });

  it('search past a denied key, but make no backup without it', () => {
    const key = `${USER}\\Search`;
    machine.arrange(`[${key}\\a]\n"needle"="1"\n[${key}\\b]\n"needle"="2"`);
    machine.deny(`${key}\\a`, ACCESS.queryValue);
    const found = machine.jettune(['reg', 'find', key, 'needle', '--json']);
    expect(JSON.parse(found.stdout)).toMatchObject([{ key: `${key}\\b` }]);
    expect(found.stderr).toContain(`${key}\\a`);
    expect(machine.jettune(['reg', 'export', key])).toMatchObject({ status: 3, stdout: '' });
  });

  it('watch a key come, change and go', async () => {
    const key = `${USER}\\Watched`;
    const watch = machine.startJettune(['reg', 'watch', key, '--recursive', '--json', '--timeout', '170']);
    const until = (stream: 'stdout' | 'stderr', text: RegExp) =>
      vi.waitFor(() => expect(watch.output()[stream]).toMatch(text), { timeout: 50_000, interval: 100 });
    await until('stderr', /Watching/);
    machine.reg('add', `${key}\\Sub`, '/v', 'Level', '/t', 'REG_DWORD', '/d', '1', '/f');
    await until('stdout', /"after":1/);
    machine.reg('add', `${key}\\Sub`, '/v', 'Level', '/t', 'REG_DWORD', '/d', '2', '/f');
    await until('stdout', /"after":2/);
    machine.reg('delete', key, '/f');
    await until('stdout', /"after":null.*\n/);
    const lines = watch.output().stdout.trim().split('\n');
    expect(lines.flatMap((line) => JSON.parse(line).changes)).toMatchObject([
      { key: `${key}\\Sub`, name: 'Level', before: null, after: 1 },
      { before: 1, after: 2 },
      { before: 2, after: null },
    ]);
  });
});
