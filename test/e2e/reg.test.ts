import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Workspace } from '../helpers/workspace.js';
import { crlf, HEADER, KEY, underKey, utf16 } from '../registry/reg-file/fixtures.js';

const DSN = 'HKEY_LOCAL_MACHINE\\Software\\ODBC\\ODBC.INI\\Payroll';
const ORIGINAL = utf16(
  underKey('@="x"', '"Count"=dword:ffffffff', '"Odd"=hex(9):01,02', '"Big"=hex(b):ff,ff,ff,ff,ff,ff,ff,ff', '') +
    crlf(`[${KEY}\\Sub]`, '"List"=hex(7):61,00,00,00,00,00', '', `[${DSN}]`, '"UID"="ann"', '"PWD"="hunter2"', ''),
);

function machine() {
  const workspace = new Workspace();
  workspace.env.JETTUNE_REGISTRY = workspace.write('m.reg', ORIGINAL);
  return workspace;
}

describe('reg query and find', () => {
  const workspace = machine();

  it('gives each type its JSON form', () => {
    expect(workspace.json('reg', 'query', 'HKLM:\\Software\\Demo', '--recursive')).toEqual([
      { key: KEY, name: '', type: 'REG_SZ', data: 'x' },
      { key: KEY, name: 'Count', type: 'REG_DWORD', data: 4294967295 },
      { key: KEY, name: 'Odd', type: 'REG_FULL_RESOURCE_DESCRIPTOR', data: '0102' },
      { key: KEY, name: 'Big', type: 'REG_QWORD', data: '18446744073709551615' },
      { key: `${KEY}\\Sub`, name: 'List', type: 'REG_MULTI_SZ', data: ['a'] },
    ]);
  });

  it('shows values and subkeys', () => {
    const { stdout } = workspace.run('reg', 'query', KEY);
    expect(stdout).toMatch(/^ {2}Count +REG_DWORD +4294967295 \(0xffffffff\)$/m);
    expect(stdout.endsWith(`\n\n${KEY}\\Sub\n`)).toBe(true);
  });

  it('ends with status 2 and a hint for what is missing', () => {
    expect(workspace.run('reg', 'query', `${KEY}\\Sob`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('Did you mean Sub?'),
    });
    expect(workspace.run('reg', 'query', KEY, 'Cuont')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean Count?'),
    });
  });

  it('finds keys and values', () => {
    expect(workspace.json('reg', 'find', 'HKLM', 'sub')).toEqual([
      { key: `${KEY}\\Sub`, name: null, type: null, data: null },
    ]);
    expect(workspace.json('reg', 'find', 'HKLM', '--data', 'ANN')).toMatchObject([{ key: DSN, name: 'UID' }]);
  });
});

describe('reg set and delete', () => {
  it('previews, writes, changes nothing a second time, and undoes', () => {
    const workspace = machine();
    const set = ['reg', 'set', KEY, 'count', '0x10'];
    const changes = [{ key: KEY, name: 'Count', before: 4294967295, after: 16 }];
    expect(workspace.json(...set, '--dry-run').changes).toMatchObject(changes);
    expect(workspace.read('m.reg')).toEqual(ORIGINAL);
    expect(workspace.json(...set).changes).toMatchObject(changes);
    expect(workspace.json(...set).changes).toEqual([]);
    expect(workspace.run('undo').status).toBe(0);
    expect(workspace.read('m.reg')).toEqual(ORIGINAL);
  });

  it('writes in the 32-bit view, to a new file', () => {
    const workspace = new Workspace();
    workspace.run(
      'reg',
      'set',
      KEY,
      '(default)',
      'a',
      'b',
      '--type',
      'multi_sz',
      '--view',
      '32',
      '--registry',
      'new.reg',
    );
    expect(workspace.json('reg', 'query', 'HKLM', '-r', '--registry', 'new.reg')).toEqual([
      { key: 'HKEY_LOCAL_MACHINE\\Software\\Wow6432Node\\Demo', name: '', type: 'REG_MULTI_SZ', data: ['a', 'b'] },
    ]);
  });

  it('deletes subkeys only with --recursive, and undoes that', () => {
    const workspace = machine();
    expect(workspace.run('reg', 'delete', KEY)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--recursive'),
    });
    expect(workspace.json('reg', 'delete', KEY, '--recursive').deletedKeys).toEqual([KEY, `${KEY}\\Sub`]);
    workspace.run('undo');
    expect(workspace.read('m.reg')).toEqual(ORIGINAL);
  });

  it('takes an empty name for the default value, never for the key', () => {
    expect(machine().json('reg', 'delete', KEY, '')).toMatchObject({
      changes: [{ name: '', after: null }],
      deletedKeys: [],
    });
  });

  it('has nothing to do in a dry run under a missing key', () => {
    const { status, stdout } = machine().run('reg', 'delete', `${KEY}\\None\\Deeper`, 'v', '--dry-run', '--json');
    expect([status, JSON.parse(stdout).changes]).toEqual([0, []]);
  });
});

describe('reg export and import', () => {
  it('restores a key: merged, or exactly with --replace', () => {
    const workspace = machine();
    expect(workspace.json('reg', 'export', KEY, `${KEY}\\Sub`, '-o', 'backup.reg')).toMatchObject({
      keys: 2,
      values: 5,
    });
    expect(workspace.read('backup.reg')).toEqual(ORIGINAL.subarray(0, ORIGINAL.indexOf(`[${DSN}`, 0, 'utf16le')));
    workspace.write('m.reg', underKey('"Added"="1"', '"Count"="1"'));
    expect(workspace.json('reg', 'import', 'backup.reg').changes).toHaveLength(5);
    expect(workspace.json('reg', 'import', 'backup.reg', '--replace', KEY).changes).toMatchObject([
      { name: 'Added', after: null },
    ]);
    expect(workspace.run('reg', 'import', 'backup.reg', '--replace', DSN).status).toBe(2);
  });

  it('does not write over the registry that it reads', () => {
    const workspace = machine();
    expect(workspace.run('reg', 'export', KEY, '--output', 'm.reg').status).toBe(2);
    expect(workspace.read('m.reg')).toEqual(ORIGINAL);
  });

  it('writes nothing from a file with a skipped line, unless forced', () => {
    const workspace = new Workspace();
    const file = underKey('"Good"="1"', '"Bad"=9500');
    const refused = workspace.pipe(file, 'reg', 'import', '-', '--registry', 'new.reg');
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/:5: regedit would skip[^]*--force/) });
    expect(existsSync(workspace.path('new.reg'))).toBe(false);
    const forced = workspace.pipe(file, 'reg', 'import', '-', '--registry', 'new.reg', '--force', '--json');
    expect(JSON.parse(forced.stdout).changes).toMatchObject([{ name: 'Good' }]);
  });

  it("carries out a file's deletions", () => {
    const workspace = machine();
    workspace.write('clean.reg', crlf(HEADER, `[-${KEY}\\Sub]`, `[${KEY}]`, '"Odd"=-'));
    const { changes, deletedKeys } = workspace.json('reg', 'import', 'clean.reg');
    expect([changes.map(({ name }: { name: string }) => name), deletedKeys]).toEqual([
      ['Odd', 'List'],
      [`${KEY}\\Sub`],
    ]);
  });
});

describe("a DSN's password", () => {
  it.each([
    ['query', DSN],
    ['query', DSN, '--json'],
    ['find', 'HKLM', '--name', 'pwd'],
    ['set', DSN, 'PWD', 'hunter3', '--force'],
    ['delete', DSN, '--dry-run', '--json'],
  ])('is masked by %s (%#)', (...args) => {
    const { stdout, stderr } = machine().run('reg', ...args);
    expect(stdout).toContain('********');
    expect(stdout + stderr).not.toContain('hunter');
  });

  it('is left out of an export, with a warning', () => {
    const { stdout, stderr } = machine().run('reg', 'export', DSN);
    expect(stdout.replaceAll('\0', '').endsWith(crlf(HEADER, '', `[${DSN}]`, '"UID"="ann"', ''))).toBe(true);
    expect(stderr).toContain(`left out ${DSN}\\PWD`);
  });
});

describe('reg watch', () => {
  it('reports a change to a file, after a spell in which it could not be read', async () => {
    const workspace = machine();
    const { child, done } = workspace.start(
      'reg',
      'watch',
      KEY,
      '--recursive',
      '--count',
      '1',
      '--timeout',
      '120',
      '--json',
    );
    await once(child.stderr, 'data');
    workspace.write('m.reg', 'half saved');
    await once(child.stderr, 'data');
    workspace.write('m.reg', Buffer.concat([ORIGINAL, Buffer.from(crlf(`[${KEY}\\Sub]`, '"New"="1"'), 'utf16le')]));
    const { status, stdout, stderr } = await done;
    expect([status, JSON.parse(stdout).changes]).toMatchObject([
      0,
      [{ key: `${KEY}\\Sub`, name: 'New', before: null, after: '1' }],
    ]);
    expect(stderr).toContain('Still watching');
  });

  it('stops at the timeout', () => {
    expect(machine().run('reg', 'watch', KEY, '--timeout', '1')).toMatchObject({ status: 0, stdout: '' });
  });
});
