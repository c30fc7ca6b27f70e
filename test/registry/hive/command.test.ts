import { expect, it } from 'vitest';
import { MemoryStore } from '../../../src/registry/memory-store.js';
import { HKCU } from '../../../src/registry/path.js';
import { dwordValue, stringValue } from '../../../src/registry/value.js';
import { buildHive, buildSoftwareHive } from '../../helpers/hive-builder.js';
import { Workspace } from '../../helpers/workspace.js';
import { set } from '../contract-cases.js';
import { TOP } from './fixtures.js';

const JET = `${TOP}\\Wow6432Node\\Microsoft\\Jet`;
const source = new MemoryStore();
source.write([
  set(`${JET}\\4.0\\Engines\\Jet 4.0`, 'MaxLocksPerFile', dwordValue(20_000)),
  set(`${HKCU}\\Software\\VB and VBA Program Settings\\Payroll\\Jet 4.0`, 'dbPageTimeout', stringValue('500')),
]);

const workspace = new Workspace();
const software = buildSoftwareHive(source);
workspace.write('software', software);
workspace.write('user', buildHive(source, HKCU, { embeddedName: 'C:\\Users\\someone\\ntuser.dat' }));
const get = (...flags: string[]) => workspace.run('get', 'MaxLocksPerFile', '--registry', ...flags);

it("combines a machine's hive with a user's", () => {
  expect(
    workspace.json('list', '--changed', '--app', 'Payroll', '--registry', 'software', '--registry', 'user'),
  ).toMatchObject([
    { setting: 'jet.PageTimeout', value: 500, source: 'app' },
    { setting: 'jet.MaxLocksPerFile', value: 20_000, source: 'machine' },
  ]);
});

it('asks for --mount, and takes it', () => {
  workspace.write('jet', buildHive(source, JET));
  expect(get('jet')).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining('--mount') });
  expect(get('jet', '--mount', JET)).toEqual({ status: 0, stdout: '20000\n', stderr: '' });
});

it('warns of a dirty hive, and stops at a damaged one', () => {
  workspace.write('dirty', buildSoftwareHive(source, 0, { dirty: true }));
  workspace.write('cut', software.subarray(0, 5000));
  expect(get('dirty')).toEqual({
    status: 0,
    stdout: '20000\n',
    stderr: expect.stringMatching(/^Warning: dirty: .*\.LOG/),
  });
  expect(get('cut')).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/^cut is damaged/) });
});

it('previews a change to a hive, and refuses to make it', () => {
  const command = ['set', 'MaxLocksPerFile=30000', '--machine', '--registry', 'software'];
  expect(workspace.json(...command, '--dry-run').changes).toMatchObject([{ before: 20_000, after: 30_000 }]);
  expect(workspace.run(...command)).toMatchObject({ status: 2, stderr: expect.stringContaining('only reads') });
  expect(workspace.read('software')).toEqual(software);
});
