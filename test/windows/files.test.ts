import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { describeNeeding } from '../helpers/needs.js';
import { lacksWine } from '../helpers/wine.js';
import { JET_INSTALLED, Machine, SOFTWARE, VB_SETTINGS } from './machine.js';

describeNeeding("the packaged command, with Windows' files and processes", [lacksWine], () => {
  const machine = new Machine();
  beforeAll(() => machine.arrange(JET_INSTALLED));

  it("changes reg.exe's export and restores its bytes, whatever the case of its name", () => {
    const original = readFileSync(machine.regExport(`${SOFTWARE}\\Wow6432Node\\Microsoft\\Jet`)!);
    const path = machine.write('é.reg', original);
    machine.json(['set', 'PageTimeout=500', '--machine', '--registry', 'é.reg']);
    expect(readFileSync(path, 'utf16le')).toContain('"PageTimeout"=dword:000001f4');
    machine.json(['undo', '--registry', 'É.REG']);
    expect(readFileSync(path)).toEqual(original);
  });

  it('keeps history in the local application data', () => {
    machine.json(['set', 'PageTimeout=500', '--machine'], { env: { JETTUNE_DATA_DIR: '', XDG_DATA_HOME: '' } });
    const users = join(machine.prefix, 'drive_c/users');
    expect(
      readdirSync(users).filter((user) => existsSync(join(users, user, 'AppData/Local/jettune/history'))),
    ).toHaveLength(1);
  });

  it("holds an application's overrides while a batch file runs", () => {
    const application = `HKCU\\${VB_SETTINGS}\\Payroll`;
    machine.write('job.cmd', `@reg query "${application}" /s\r\n@exit 7\r\n`);
    const outcome = machine.jettune([
      'run',
      '--app',
      'Payroll',
      '--option',
      'PageTimeout=250',
      '--',
      'cmd',
      '/c',
      'job.cmd',
    ]);
    expect(outcome).toMatchObject({ status: 7, stdout: expect.stringMatching(/dbPageTimeout +REG_SZ +250/) });
    expect(machine.reg('query', application).status).toBe(1);
  });
});
