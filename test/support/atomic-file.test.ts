import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { writeAtomically } from '../../src/support/atomic-file.js';
import { RefusedError } from '../../src/support/errors.js';
import { Workspace } from '../helpers/workspace.js';

const onWindows = process.platform === 'win32';

describe('writeAtomically', () => {
  it('joins pieces, over the scratch file of a killed writer', () => {
    const workspace = new Workspace();
    workspace.write('f.jettune.tmp', 'half');
    writeAtomically(workspace.write('f', 'old'), (write) => ['ne', 'w'].forEach((piece) => write(Buffer.from(piece))), {
      locked: true,
    });
    expect(workspace.read('f').toString()).toBe('new');
    expect(readdirSync(workspace.folder)).toEqual(['f']);
  });

  it('loses nothing when the disk fills half-way', () => {
    const workspace = new Workspace();
    const path = workspace.write('f', 'old');
    const fill = (write: (piece: Uint8Array) => void) => {
      write(Buffer.from('ne'));
      throw Object.assign(new Error('write failed'), { code: 'ENOSPC' });
    };
    expect(() => writeAtomically(path, fill)).toThrow(new RefusedError(`Cannot write ${path}: the disk is full.`));
    expect(workspace.read('f').toString()).toBe('old');
    expect(readdirSync(workspace.folder)).toEqual(['f']);
  });

  it('refuses a read-only file, a folder and a missing folder', () => {
    const workspace = new Workspace();
    chmodSync(workspace.write('f', 'old'), 0o444);
    expect(() => writeAtomically(workspace.path('f'), 'new')).toThrow(/is read-only/);
    expect(workspace.read('f').toString()).toBe('old');
    expect(() => writeAtomically(workspace.folder, 'new')).toThrow(/not a plain file/);
    expect(() => writeAtomically(workspace.path('none/f'), 'new')).toThrow(/no such file or folder/);
  });

  it.skipIf(onWindows)('keeps permissions and writes through a link', () => {
    const workspace = new Workspace();
    chmodSync(workspace.write('f', 'old'), 0o640);
    symlinkSync('f', workspace.path('link'));
    writeAtomically(workspace.path('link'), 'new');
    expect(workspace.read('f').toString()).toBe('new');
    expect(statSync(workspace.path('f')).mode & 0o777).toBe(0o640);
    expect(lstatSync(workspace.path('link')).isSymbolicLink()).toBe(true);
  });
});
