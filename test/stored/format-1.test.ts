// The fixtures are files as a release wrote them. Never change them: every later release must still open them.
import { createHash } from 'node:crypto';
import { cpSync, realpathSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectRoot, Workspace } from '../helpers/workspace.js';

const REGISTRY = ['--registry', 'after.reg'];

/** A registry file with four changes in its history, and a `run` that a restart cut off. */
function leftByRelease() {
  const workspace = new Workspace();
  cpSync(join(projectRoot, 'test/stored/fixtures/format-1'), workspace.folder, { recursive: true });
  const path = realpathSync.native(workspace.path('after.reg'));
  const folder = join('.data/history', createHash('sha256').update(path).digest('hex').slice(0, 16));
  cpSync(workspace.path('history'), workspace.path(folder), { recursive: true });
  const held = JSON.parse(workspace.read('history/runs.json').toString());
  Object.assign(held.runs[0].owner, { host: hostname(), uptime: 2 ** 40 });
  workspace.write(join(folder, 'runs.json'), JSON.stringify(held));
  return workspace;
}

it('lists history of format 1, and undoes it to the first bytes', () => {
  const workspace = leftByRelease();
  expect(workspace.json('history', ...REGISTRY)).toMatchObject([
    { id: 1, changes: [{ before: '9500', after: 50000 }] },
    { id: 2, undoneBy: 3 },
    { id: 3, undoes: 2 },
    { id: 4, changes: { length: 3 } },
  ]);
  expect([workspace.run('undo', ...REGISTRY).status, workspace.run('undo', ...REGISTRY).status]).toEqual([0, 0]);
  expect(workspace.read('after.reg')).toEqual(workspace.read('before.reg'));
});

it.each(['yaml', 'json', 'ini'])('reads the whole of a captured %s preset', (extension) => {
  const workspace = leftByRelease();
  const wanted = (registry: string) =>
    workspace.json('diff', `captured.${extension}`, '--registry', registry).changes.map(({ after }) => after);
  expect(wanted('before.reg').sort()).toEqual([120, '500', 50000, 'D:\\Données\\system.mdw']);
  expect(wanted('after.reg')).toEqual([]);
});
