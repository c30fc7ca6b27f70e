import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { findDependencies, type DependencyOptions } from '../../src/deps/dependencies.js';
import { checkPackage } from '../../src/deps/package/check.js';
import { openPackage } from '../../src/deps/package/contents.js';
import { describeNeeding, lacksSamples, sample } from '../helpers/needs.js';
import { folderOf } from './fixtures.js';

const vb = (name = '') => sample('public', 'vb', name);
const upper = (text: string | null) => (text ?? '').toUpperCase();
const flat = (reasons: Record<string, string[]>) => Object.values(reasons).flat().sort();

/** Read apart from the product's own reader. */
function wizardFiles(name: string) {
  const matches = readFileSync(vb(name), 'latin1').matchAll(/^File\d+=@([^,]+),([^,]*),([^,]*),/gm);
  return new Map([...matches].map(([, file, dest, register]) => [upper(file), { dest, register }]));
}

interface Case {
  project: string;
  list: string;
  engine: string;
  /** By reason. */
  onlyWizard: Record<string, string[]>;
  onlyOurs: Record<string, string[]>;
  otherDest: Record<string, string[]>;
  /** What changes when VB6DEP.INI is not there. */
  withoutIni: { found: string[]; onlyOurs: Record<string, string[]> };
}

const ADO = { 'The wizard ships MDAC_TYP.EXE in its place, which we list too.': ['MSADO25.TLB'] };

const CASES: Case[] = [
  {
    project: 'mmos-Configure.vbp',
    list: 'mmos-SETUP.LST',
    engine: 'jet-3.5',
    onlyWizard: {
      "The author's data.": ['REPSTEST.MDB', 'REPS.MDB', 'LOCALTEST.MDB', 'LOCAL.MDB', 'SERVER.ZIP'],
      'ISAM drivers are ticked in the wizard: --isam.': ['MSTEXT35.DLL', 'MSEXCL35.DLL', 'MSXBSE35.DLL'],
      'ODBCDirect is ticked in the wizard: --with odbc-direct.': ['MSRDO20.DLL', 'RDOCURS.DLL'],
      'No reference names HTML Help: --with html-help.': ['HHCTRL.OCX', 'HH.EXE', 'ITIRCL.DLL', 'ITSS.DLL'],
      'Not a COM library, so declared in a source file or added by hand. The sources are not here.': ['MSLDBUSR.DLL'],
    },
    onlyOurs: ADO,
    otherDest: {},
    withoutIni: { found: [], onlyOurs: {} },
  },
  {
    project: 'srg-RecursosHumanos.vbp',
    list: 'srg-SETUP.LST',
    engine: 'jet-4.0',
    onlyWizard: {
      "Registry scripts: the author's, and one of Crystal's that no reference names.": ['0.REG', 'CRDEPLOY.REG'],
      'Parts of Windows, probably declared in the source files, which are not here.': ['ODBCCP32.DLL', 'SHLWAPI.DLL'],
    },
    onlyOurs: { ...ADO, 'RDO needs it. The wizard ships MDAC_TYP.EXE in its place.': ['ODBC32.DLL'] },
    otherDest: {
      'The wizard copied it, but it comes with Office.': ['EXCEL.EXE'],
    },
    withoutIni: {
      found: ['ODBCCP32.DLL'],
      onlyOurs: {
        'The table lists the parts of ODBC, where VB6DEP.INI names only MDAC_TYP.EXE.': [
          ...['ODBCCR32.DLL', 'ODBCINT.DLL', 'ODBCTRAC.DLL', 'ODBCAD32.EXE', 'ODBCCP32.CPL', 'ODBC16GT.DLL'],
          ...[
            'ODBC32GT.DLL',
            'DS16GT.DLL',
            'DS32GT.DLL',
            'CTL3D32.DLL',
            'MSVCRT40.DLL',
            'ODBCINST.HLP',
            'ODBCINST.CNT',
          ],
        ],
      },
    },
  },
];

describeNeeding("Microsoft's wizard", [lacksSamples], () => {
  describe.each([true, false])('with VB6DEP.INI: %s', (hasIni) => {
    // A copy, so that the .DEP files beside the sample play no part.
    const resolve = (name: string, options: DependencyOptions = {}) => {
      const folder = folderOf({ [name]: readFileSync(vb(name)), 'w/VB6DEP.INI': readFileSync(vb('VB6DEP.INI')) });
      return findDependencies(folder.path(name), { ...options, search: hasIni ? [folder.path('w')] : [] });
    };

    describe.each(CASES)('$project', ({ project, list, engine, onlyWizard, onlyOurs, otherDest, withoutIni }) => {
      it('lists the same files, but for those accounted for', () => {
        const { files, engines } = resolve(project);
        const [ours, theirs] = [files.map(({ name }) => upper(name)), [...wizardFiles(list).keys()]];
        const { found, onlyOurs: more } = hasIni ? { found: [] as string[], onlyOurs: {} } : withoutIni;
        expect(theirs.filter((name) => !ours.includes(name)).sort()).toEqual(
          flat(onlyWizard).filter((name) => !found.includes(name)),
        );
        expect(ours.filter((name) => !theirs.includes(name)).sort()).toEqual(flat({ ...onlyOurs, ...more }));
        expect(engines).toEqual([engine]);
        expect(files.some(({ describedBy }) => describedBy?.endsWith('VB6DEP.INI'))).toBe(hasIni);
      });

      it('installs and registers them in the same way', () => {
        const theirs = wizardFiles(list);
        const { files } = resolve(project);
        // Both macros stand for the system folder.
        const plain = (value: string | null) => upper(value).replace('SYSFILE', '');
        const differing = (field: 'dest' | 'register') =>
          files
            .filter((file) => theirs.has(upper(file.name)))
            .filter((file) => plain(file[field]) !== plain(theirs.get(upper(file.name))![field]))
            .map(({ name }) => upper(name));
        expect(differing('register')).toEqual([]);
        expect(differing('dest').sort()).toEqual(flat(otherDest));
      });

      it("passes the wizard's package, even when strict", () => {
        const findings = checkPackage(resolve(project).files, openPackage(vb(list)), true);
        expect(findings.filter(({ rule }) => rule !== 'optional')).toEqual([]);
      });
    });

    it("finds the wizard's choices when the flags give them", () => {
      const options = { isams: ['text', 'excel', 'xbase'], features: ['odbc-direct', 'html-help'] };
      const ours = resolve('mmos-Configure.vbp', options).files.map(({ name }) => upper(name));
      const lacking = [...wizardFiles('mmos-SETUP.LST').keys()].filter((name) => !ours.includes(name));
      expect(lacking.filter((name) => !/\.(MDB|ZIP)$/.test(name))).toEqual(['MSLDBUSR.DLL']);
    });
  });

  it.each<[string, DependencyOptions, string, string]>([
    ['ken6.vbp', {}, 'ken6k4-alas2021.exe', 'MSJET35.DLL'],
    ['chinese-gbk.vbp', { encoding: 'gbk' }, '水费管理系统.exe', 'MSDBRPTR.DLL'],
    ['AGENT.DEP', {}, 'AGENT.EXE', 'MSVBVM50.DLL'],
    ['Bia_Audit.DEP', {}, 'Bia_Audit.exe', 'FLXGDFR.DLL'],
    ['MSFLXGRD.DEP', { locale: 'de' }, 'MsFlxGrd.ocx', 'FLXGDDE.DLL'],
  ])('reads %s', (name, options, root, needed) => {
    const { roots, files } = findDependencies(vb(name), options);
    expect(roots).toEqual([root]);
    expect(files.map((file) => upper(file.name))).toContain(needed);
  });
});
