import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { describeNeeding } from '../helpers/needs.js';
import { lacksWine, packagedJettune, windowsPath } from '../helpers/wine.js';
import { dword, JET, JET_INSTALLED, Machine, SOFTWARE, text, VB_SETTINGS } from './machine.js';

const OTHER_USER = 'S-1-5-21-1-2-3-1001';

describeNeeding('the packaged command, beyond this user', [lacksWine], () => {
  const machine = new Machine();
  beforeAll(() => machine.arrange(`${JET_INSTALLED}[HKEY_USERS\\${OTHER_USER}\\Software]`));

  it('changes a computer that is named, and undoes it there', () => {
    const name = machine.node(['-p', 'os.hostname()']).stdout.trim();
    const locks = () => machine.regQuery(`${SOFTWARE}\\${JET}\\Jet 4.0`, 'MaxLocksPerFile', 32);
    machine.json(['set', 'MaxLocksPerFile=20000', '--machine', '--computer', name]);
    expect(locks()).toEqual(dword(20_000));
    expect(machine.json(['get', 'MaxLocksPerFile', '--computer', name])).toMatchObject({
      value: 20_000,
      source: 'machine',
    });
    machine.json(['undo', '--computer', name]);
    expect(locks()).toEqual(dword(9500));
    const noUser = machine.jettune(['set', 'MaxLocksPerFile=20000', '--app', 'Payroll', '--computer', name]);
    expect(noUser).toMatchObject({ status: 2, stderr: expect.stringContaining('--user') });
  });

  it("reads a named computer's machine-wide keys without a user", () => {
    const computer = machine.node(['-p', 'os.hostname()']).stdout.trim();
    const run = (...args: string[]) => machine.jettune([...args, '--computer', computer]);
    expect(run('doctor')).toMatchObject({ status: 0, stdout: expect.stringContaining('No findings') });
    expect(run('capture')).toMatchObject({ status: 0, stdout: expect.stringContaining('engine: jet-4.0') });
    expect(run('list', '--dsn', 'Orders').stderr).toContain('There is no data source "Orders"');
    const library = JSON.stringify(`file:///${windowsPath(join(packagedJettune(), 'dist/index.js'))}`);
    const program = `const { openRegistry } = await import(${library});
      console.log(openRegistry({ computer: process.argv[1] }).get('MaxLocksPerFile').value);`;
    expect(machine.node(['--input-type=module', '-e', program, computer]).stdout.trim()).toBe('9500');
  });

  it("changes another loaded user's overrides, and not this user's", () => {
    const scope = ['--app', 'Payroll', '--user', OTHER_USER];
    const section = `HKU\\${OTHER_USER}\\${VB_SETTINGS}\\Payroll\\Jet 4.0`;
    machine.json(['set', 'MaxLocksPerFile=30000', ...scope]);
    expect(machine.regQuery(section, 'dbMaxLocksPerFile')).toEqual(text('30000'));
    expect(machine.reg('query', `HKCU\\${VB_SETTINGS}`).status).toBe(1);
    expect(machine.json(['get', 'MaxLocksPerFile', ...scope])).toMatchObject({ value: 30_000, source: 'app' });
    machine.json(['undo']);
    expect(machine.regQuery(section, 'dbMaxLocksPerFile')).toBeUndefined();
  });

  it('refuses a user who is not loaded', () => {
    const absent = 'S-1-5-21-1-2-3-1002';
    for (const command of [
      ['set', 'MaxLocksPerFile=30000'],
      ['get', 'MaxLocksPerFile'],
    ]) {
      const refused = machine.jettune([...command, '--app', 'Payroll', '--user', absent]);
      expect(refused).toEqual({ status: 3, stdout: '', stderr: expect.stringContaining(absent) });
    }
    expect(machine.reg('query', `HKU\\${absent}`).status).toBe(1);
  });
});
