import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { control, DAO35, library, lines, project, reference, resolveFiles, type Files } from './fixtures.js';

const fromDep = (text: string[], locale?: string) => resolveFiles({ 'A.DEP': lines(...text) }, { locale });

describe('the search order', () => {
  // A uses B, which uses C. Each place in turn is the first to describe C.
  const places = ['deps/B.DEP', 'deps/VB6DEP.INI', 'deps/C.DEP', 'deps/A.DEP'];

  it.each(places)('takes %s before the places after it', (first) => {
    const files: Files = {
      'App.vbp': project(control('A.ocx')),
      'deps/A.DEP': lines('[A.ocx]', 'Uses1=B.dll'),
      'deps/B.DEP': lines('[B.dll]', 'Uses1=C.dll'),
    };
    for (const place of places.slice(places.indexOf(first))) {
      files[place] = `${files[place] ?? ''}${lines('[C.dll]', `Dest=${place}`)}`;
    }
    const { file, workspace } = resolveFiles(files, { search: ['deps'] });
    expect(file('C.dll')).toMatchObject({ dest: first, describedBy: workspace.path(first), neededBy: ['B.dll'] });
  });

  it('takes the folders in the order given, and then the folder of the project', () => {
    const dep = (dest: string) => lines('[A.ocx]', `Dest=${dest}`);
    const files = { 'App.vbp': project(control('A.ocx')), 'A.DEP': dep('0'), 'x/a.dep': dep('1'), 'y/A.Dep': dep('2') };
    const dests = [[], ['x', 'y'], ['y', 'x']].map((search) => resolveFiles(files, { search }).file('A.ocx').dest);
    expect(dests).toEqual(['0', '1', '2']);
  });

  it('takes any file before the built-in table', () => {
    const files = { 'App.vbp': project(DAO35), 'DAO350.DEP': lines('[DAO350.DLL]', 'Uses1=MSJET35.DLL') };
    const { names, file } = resolveFiles(files);
    expect(names).not.toContain('VB5DB.DLL');
    expect(file('MSJET35.DLL').describedBy).toBe('built-in');
  });

  it.each(['Do Not Redistribute', 'do not redist'])('leaves out what [%s] names, and reports it', (section) => {
    const files = { 'App.vbp': project(reference('Web.dll')), 'w/vb6dep.ini': lines(`[${section}]`, 'WEB.DLL=') };
    const { names, excluded } = resolveFiles(files, { search: ['w'] });
    expect(names).not.toContain('WEB.DLL');
    expect(excluded).toEqual([{ name: 'Web.dll', neededBy: ['App.exe'] }]);
  });

  it('wants the version of the copy that the program is built against', () => {
    const files = { 'App.vbp': project(reference('lib\\A.dll')), 'lib/A.DEP': lines('[A.dll]', 'Version=1.2') };
    expect(resolveFiles(files).file('A.dll').version).toBe('1.2.0.0');
    expect(resolveFiles({ ...files, 'lib/a.dll': library('1.10.0.3') }).file('A.dll').version).toBe('1.10.0.3');
  });
});

describe('a .DEP file', () => {
  it('passes on Dest, but not Register or Version', () => {
    const { file } = fromDep([
      ...['[A.ocx]', 'Dest=$(AppPath)\\bin ; beside it', 'Register=a.reg', 'Version=1.0.0.1', 'Uses1=B.dll', 'Uses2='],
      ...['[b.DLL]', 'uses1 = C.dll'],
    ]);
    expect(file('A.ocx')).toMatchObject({ register: 'a.reg', version: '1.0.0.1', uses: ['B.dll'] });
    expect(file('C.dll')).toMatchObject({ dest: '$(AppPath)\\bin', register: null, version: null, describedBy: null });
  });

  it('follows UsesN past a gap, with a warning', () => {
    const { names, warnings } = fromDep(['[A.ocx]', 'Uses10=C.dll', 'Uses1=B.dll', 'Version=new']);
    expect(names).toEqual(['A.OCX', 'B.DLL', 'C.DLL']);
    expect(warnings).toEqual([
      expect.stringContaining('A.DEP:4: the version'),
      expect.stringContaining('A.DEP:2: Uses10 is out of sequence'),
    ]);
  });

  it.each([
    [undefined, []],
    ['de', ['DE.DLL']],
    ['de-CH', ['DE.DLL']],
    ['0x407', ['DE.DLL']],
    ['000c', ['FR.DLL']],
    ['zh-CN', ['CHS.DLL']],
    ['zh-tw', []],
  ])('adds the section for locale %s to the base', (locale, added) => {
    const text = ['[A.ocx <0007>]', 'Uses1=DE.dll', '[A.ocx]', 'Uses1=B.dll', '[A.ocx <000C>]', 'Uses1=FR.dll'];
    expect(fromDep([...text, '[A.ocx <0804>]', 'Uses1=CHS.dll'], locale).names).toEqual(['A.OCX', 'B.DLL', ...added]);
  });

  it('gives the locale if it has one language only', () => {
    expect(fromDep(['[A.exe <000C>]']).locale).toBe('000C');
    expect(() => fromDep(['[A.exe <000C>]'], 'de')).toThrow('only for --locale 000C');
  });

  it('explains a locale that it cannot use', () => {
    expect(() => fromDep(['[A.exe]'], '1031')).toThrow('--locale 0407');
    expect(() => fromDep(['[A.exe]'], 'elvish')).toThrow('Unknown locale');
  });

  it('finds its subject when it was renamed', () => {
    expect(fromDep(['[Y.dll]', '[X.ocx]', 'Uses1=Y.dll']).roots).toEqual(['X.ocx']);
  });

  it('reports cycles', () => {
    const { names, warnings } = fromDep(['[A.ocx]', 'Uses1=B.dll', '[B.dll]', 'Uses1=b.dll', 'Uses2=A.ocx']);
    expect(names).toEqual(['A.OCX', 'B.DLL']);
    expect(warnings).toEqual([
      expect.stringContaining(': B.dll uses B.dll.'),
      expect.stringContaining(': A.ocx uses B.dll uses A.ocx.'),
    ]);
  });

  it('refuses a chain that would overflow the stack', () => {
    const chain = Array.from({ length: 5000 }, (_, index) => `[${index}.dll]\r\nUses1=${index + 1}.dll`);
    expect(() => fromDep(chain)).toThrow('limit of 200 files');
  });

  it('yields each reachable file once, for any graph', () => {
    const graphs = fc.array(fc.uniqueArray(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
    const property = fc.property(graphs, (graph) => {
      const text = graph.flatMap((uses, from) => [`[${from}.dll]`, ...uses.map((to, n) => `Uses${n + 1}=${to}.DLL`)]);
      const reachable = new Set([0]);
      for (const from of reachable) for (const to of graph[from]) reachable.add(to);
      const { names } = resolveFiles({ '0.DEP': lines(...text) });
      expect(names.sort()).toEqual([...reachable].map((each) => `${each}.DLL`).sort());
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
