import { afterAll, expect, it, vi } from 'vitest';
import { describeNeeding } from '../helpers/needs.js';
import { lacksWine, Wine } from '../helpers/wine.js';

const KEY = 'HKLM\\Software\\RegDemo';

describeNeeding('the reg commands on the live registry, in Wine', [lacksWine], () => {
  const wine = new Wine('reg-commands');
  afterAll(() => wine.stop());
  const reg = (...args: string[]) => {
    const { status, stdout, stderr } = wine.jettune(['reg', ...args, '--view', '32', '--json']);
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };

  it('sets, backs up, deletes and restores in the 32-bit view', () => {
    reg('set', KEY, 'Count', '20', '--type', 'dword');
    expect(wine.regQuery(KEY, 'Count', 32)).toEqual({ type: 'REG_DWORD', data: '0x14' });
    expect(wine.regQuery(KEY, 'Count', 64)).toBeUndefined();
    expect(reg('find', KEY, '--data', '20')).toMatchObject([{ name: 'Count', data: 20 }]);
    reg('export', KEY, '--output', 'backup.reg');
    reg('delete', KEY);
    expect(wine.regQuery(KEY, 'Count', 32)).toBeUndefined();
    reg('import', 'backup.reg');
    expect(wine.regQuery(KEY, 'Count', 32)).toEqual({ type: 'REG_DWORD', data: '0x14' });
  });

  it('is told of a change by another program', async () => {
    const key = 'HKCU\\Software\\Watched';
    wine.reg('add', `${key}\\Sub`, '/v', 'v', '/d', 'old', '/f');
    const { output, done } = wine.startJettune([
      'reg',
      'watch',
      key,
      '-r',
      '--count',
      '1',
      '--timeout',
      '120',
      '--json',
    ]);
    await vi.waitFor(() => expect(output().stderr).toContain('Watching'), { timeout: 100_000 });
    wine.reg('add', `${key}\\Sub`, '/v', 'v', '/d', 'new', '/f');
    expect(JSON.parse((await done).stdout).changes).toMatchObject([{ name: 'v', before: 'old', after: 'new' }]);
  });
});
