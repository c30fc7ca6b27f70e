import { describe, expect, it } from 'vitest';
import { knownFile, TABLE } from '../../src/deps/components.js';
import { control, DAO35, DAO36, project, reference, resolveFiles } from './fixtures.js';

const CRYSTAL = '00025600-0000-0000-C000-000000000046';

describe('the built-in table', () => {
  it('describes every file that it names', () => {
    const general = [
      ...TABLE.runtime.uses,
      ...TABLE.runtime.setup,
      ...Object.values(TABLE.features).flatMap(({ uses }) => uses),
      ...Object.values(TABLE.isams).flatMap(({ files }) => Object.values(files)),
      ...Object.values(TABLE.dataControl),
      ...Object.values(TABLE.markers),
    ];
    expect(general.filter((name) => !knownFile(name, undefined))).toEqual([]);
    for (const { title, files, libraries = [] } of TABLE.components) {
      const used = Object.keys(files).flatMap((name) => knownFile(name, 'de', title)!.uses.map((use) => use.name));
      for (const name of [...Object.keys(files), ...used, ...libraries.map(({ file }) => file)]) {
        const known = knownFile(name, 'de', title);
        expect(known?.dest ?? known?.product, `${name} in ${title}`).toBeDefined();
        expect(known?.inWindows, `${name} in ${title}`).toBeDefined();
      }
    }
  });

  it('has one entry for a file, unless the version chooses', () => {
    const names = TABLE.components.flatMap(({ byVersionOnly, files }) => (byVersionOnly ? [] : Object.keys(files)));
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  it('explains every source', () => {
    const cited = new Set(TABLE.components.flatMap(({ sources }) => sources).filter((name) => !/^Q\d{6}$/.test(name)));
    expect(cited).toEqual(new Set(Object.keys(TABLE.sources)));
  });

  it.each([
    [DAO35, 'jet-3.5', ['MSTEXT35.DLL', 'MSEXCL35.DLL'], 'no'],
    [DAO36, 'jet-4.0', ['MSTEXT40.DLL', 'MSEXCL40.DLL'], 'probably'],
  ])('adds the ISAM drivers of the engine in %s', (dao, engine, drivers, inWindows) => {
    const { engines, files } = resolveFiles({ 'App.vbp': project(dao) }, { isams: ['text', 'Excel'] });
    expect(engines).toEqual([engine]);
    expect(files.filter(({ neededBy }) => neededBy.includes('--isam'))).toMatchObject(
      drivers.map((name) => ({ name, inWindows })),
    );
  });

  it('wants an engine and a known name for --isam', () => {
    const files = { 'App.vbp': project() };
    expect(() => resolveFiles(files, { isams: ['text'] })).toThrow('Add --with dao-3.5');
    expect(() => resolveFiles(files, { isams: ['exel'] })).toThrow('Did you mean excel?');
    expect(resolveFiles(files, { isams: ['text'], features: ['dao-3.5'] }).names).toContain('MSTEXT35.DLL');
  });

  it('brings Jet with the compatibility library', () => {
    const compatibility = reference('dao2535.tlb', '00025E04-0000-0000-C000-000000000046', '3.5');
    expect(resolveFiles({ 'App.vbp': project(compatibility) }).names).toContain('MSJET35.DLL');
  });

  it('leaves ACE to its own setup', () => {
    const ace = reference('ACEDAO.DLL', '4AC9E1DA-5BAD-4AC7-86E3-24F4CDCECA28', 'c.0');
    const { engines, file } = resolveFiles({ 'App.vbp': project(ace) });
    expect(engines).toEqual(['ace']);
    expect(file('ACEDAO.DLL')).toMatchObject({ ship: 'separately', dest: null });
  });

  it("chooses Crystal's files by the control's version, and does not guess at others", () => {
    const crystal = (version: string) =>
      resolveFiles({ 'App.vbp': project(control('CRYSTL32.OCX', CRYSTAL, version)) });
    expect(crystal('4.6').names).not.toContain('CRPAIG80.DLL');
    expect(crystal('5.2').file('CRPAIG80.DLL').ship).toBe('required');
    expect(crystal('5.2').file('U2FXLS.DLL').ship).toBe('optional');
    expect(crystal('9.9').file('CRYSTL32.OCX').describedBy).toBeNull();
  });

  it('adds the translations for a locale', () => {
    const { file } = resolveFiles({ 'App.vbp': project(control('MSHFLXGD.OCX')) }, { locale: 'ja' });
    expect([file('VB6JP.DLL').inWindows, file('MSHFGJPN.DLL').inWindows]).toEqual(['no', 'no']);
  });
});
