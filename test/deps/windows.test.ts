import { afterAll, expect, it } from 'vitest';
import { describeNeeding } from '../helpers/needs.js';
import { lacksWine, Wine, windowsPath } from '../helpers/wine.js';
import { folderOf, library, lines, project, reference } from './fixtures.js';

describeNeeding('deps in Windows Node', [lacksWine], () => {
  const wine = new Wine('deps-node');
  afterAll(() => wine.stop());

  it("follows a reference's full path to the library and its .DEP file", () => {
    const folder = folderOf({
      'lib/A.dll': library('2.0.0.0'),
      'lib/a.dep': lines('[A.dll]', 'Uses1=B.dll'),
      'out/App.exe': library(),
      'out/A.dll': library('1.0.0.0'),
    });
    folder.write('App.vbp', project(reference(windowsPath(folder.path('lib/A.dll')))));
    const { status, stdout } = wine.jettune(['deps', 'App.vbp', '--check', 'out'], { cwd: folder.folder });
    expect(stdout).toContain('out\\A.dll: error: A.dll is too old: it is 1.0.0.0, and must be 2.0.0.0');
    expect(stdout).toContain('B.dll is missing');
    expect(status).toBe(1);
  });
});
