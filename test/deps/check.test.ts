import { describe, expect, it } from 'vitest';
import { checkPackage } from '../../src/deps/package/check.js';
import { openPackage } from '../../src/deps/package/contents.js';
import {
  cabinet,
  DAO36,
  folderOf,
  library,
  lines,
  project,
  reference,
  resolveFiles,
  setupList,
  type Files,
} from './fixtures.js';

const needsA = () =>
  resolveFiles({ 'A.DEP': lines('[A.dll]', 'Version=1.10.0.0', 'Register=$(DLLSelfRegister)') }).files;
const [OLD, GOOD] = [library('1.9.0.0'), library('1.10.0.0')];
const LIST = setupList({ 'a.DLL': '1.10.0.0' });

/** OLD, as the mscompress program packs it. */
const COMPRESSED = Buffer.from(
  'U1pERIjwJzNBAAAEAACHTVoA8v0CDRINHAZA/hwAUEUAAEwBAT4cCuAAAiELNgtWDeBmDXYNhg2WDaYNAAAQAqkAAqkNzQ3dDe0N/Q0NHQAdHboE' +
    'uQW9DUwdXB1sHXwdgIwdnB2sHbwdzB3cHewdAD0BuAIYAACA8B02AfkwBS39EAkEAABI6u4QWLkAXO4YXAA0vu4QVgBTAF9NIEX7AFJPIEkATwBO' +
    'ylEgSV8gRl0g7hG9BAPv/iwiFyJ9LY0tnS2tLQC9Lc0t3S3tLf0tDT0dPS09AD09TT1dPW09fT2NPZ09rT0YvT3NPd09AAA=',
  'base64',
);

function check(files: Files, { path = '.', needed = needsA(), strict = false } = {}) {
  const findings = checkPackage(needed, openPackage(folderOf(files).path(path)), strict);
  return findings.filter(({ severity }) => severity !== 'note');
}
const verdicts = (...args: Parameters<typeof check>) =>
  check(...args).map(({ severity, rule }) => `${severity} ${rule}`);

describe('a folder', () => {
  it.each<[string, Files, string[]]>([
    ['the same version, in another case and deeper', { 'system/a.DLL': GOOD }, []],
    ['a later version', { 'A.dll': library('2.0.0.0') }, []],
    ['nothing', {}, ['error missing']],
    ['an older version', { 'A.dll': OLD }, ['error too-old']],
    ['an older copy beside a good one', { 'A.dll': GOOD, 'old/A.dll': OLD }, ['error too-old']],
    ['a 64-bit library', { 'A.dll': library('2.0.0.0', 64) }, ['error 64-bit']],
    ['no version resource', { 'A.dll': library() }, ['warning version-unknown']],
    ['an empty file', { 'A.dll': '' }, ['warning not-a-program']],
    ['a compressed file', { 'A.DL_': COMPRESSED }, ['error too-old']],
    ['a cabinet of one file', { 'A.DL_': cabinet({ 'A.dll': OLD }) }, ['error too-old']],
    ['a file packed by LZX', { 'A.DL_': cabinet({ 'A.dll': OLD }, 'lzx') }, ['warning version-unknown']],
    ['a stored cabinet', { 'x.cab': cabinet({ 'B.dll': GOOD, 'A.dll': OLD }, 'stored') }, ['error too-old']],
  ])('that holds %s', (_, files, expected) => {
    expect(verdicts(files)).toEqual(expected);
  });

  it("is still checked when it holds another program's cabinet", () => {
    const { warnings, copiesOf } = openPackage(folderOf({ 'data1.cab': 'ISc(', 'A.dll': GOOD }).folder);
    expect(warnings).toEqual([expect.stringContaining('not a Microsoft cabinet')]);
    expect(copiesOf?.('A.dll')).toHaveLength(1);
  });

  it('fails on a warning when strict', () => {
    expect(verdicts({ 'A.dll': '' }, { strict: true })).toEqual(['error not-a-program']);
  });
});

describe("the wizard's package folder", () => {
  const good = cabinet({ 'A.dll': GOOD });

  it.each<[string, Files, string[]]>([
    ['a good cabinet, whatever Support holds', { 'app.cab': good, 'Support/A.dll': OLD }, []],
    ['a cabinet older than the list says', { 'app.cab': cabinet({ 'A.dll': OLD }) }, ['error too-old']],
    ['the file in Support only', { 'app.cab': cabinet({ 'B.dll': GOOD }), 'Support/A.dll': GOOD }, ['error missing']],
    ['a file that is not listed', { 'app.cab': good, 'setup.lst': setupList({ 'B.dll': '' }) }, ['error missing']],
    ['an LZX cabinet, by the version in the list', { 'app.cab': cabinet({ 'A.dll': OLD }, 'lzx') }, []],
    ['no cabinet, by Support', { 'Support/A.dll': OLD }, ['error too-old']],
  ])('with %s', (_, files, expected) => {
    expect(verdicts({ 'setup.lst': LIST, ...files })).toEqual(expected);
  });

  it('is refused when its cabinet is cut short', () => {
    expect(() => check({ 'setup.lst': LIST, 'App.CAB': good.subarray(0, -5) })).toThrow('is cut short');
  });
});

describe('a SETUP.LST', () => {
  const list = { path: 'SETUP.LST' };

  it('gives the line of a file that is too old', () => {
    expect(check({ 'SETUP.LST': setupList({ 'B.dll': '', 'A.dll': '1.9.0.0' }) }, list)).toMatchObject([
      { rule: 'too-old', line: 5, message: expect.stringContaining('it is 1.9.0.0, and must be 1.10.0.0 or later') },
    ]);
  });

  it.each([
    [setupList({ 'A.dll': '1.10.0.0' }, ''), ['warning not-registered']],
    [setupList({ 'A.dll': '0.0.0.0' }), ['warning version-unknown']],
    [lines('[Setup1 Files]', 'File1=@A.dll,"$(AppPath)\\a, b",$(DLLSelfRegister),,1/2/03,9,1.9'), ['error too-old']],
    [lines('[Files]', 'File1=1,,A.dl_,A.dll,$(WinSysPath),$(DLLSelfRegister),,1/2/1997,9,1.9.0.0'), ['error too-old']],
  ])('reads %j', (text, expected) => {
    expect(verdicts({ 'SETUP.LST': text }, list)).toEqual(expected);
  });

  it('is refused when it is something else, or a line is broken', () => {
    expect(() => check({ 'SETUP.LST': 'hello' }, list)).toThrow('is not a SETUP.LST');
    expect(() => check({ 'SETUP.LST': lines('[Setup1 Files]', 'File1=@A.dll') }, list)).toThrow('SETUP.LST:2:');
  });

  it('warns of a gap in the numbers', () => {
    const path = folderOf({ 'SETUP.LST': LIST.replace('File1', 'File2') }).path('SETUP.LST');
    expect(openPackage(path).warnings).toEqual([expect.stringContaining('has no File1')]);
  });
});

describe("files that today's Windows has", () => {
  const own = { 'App.exe': library(), 'VB5DB.DLL': library() };
  const missing = (entry: string, files: Files, strict = false) =>
    check(files, { needed: resolveFiles({ 'App.vbp': project(entry) }).files, strict }).map(({ name }) => name);

  it('are required only when strict', () => {
    expect(missing(DAO36, own)).toEqual([]);
    expect(missing(DAO36, own, true)).toEqual(expect.arrayContaining(['MSVBVM60.DLL', 'MSJET40.DLL']));
  });

  it('must not be a part of Jet 4.0 only', () => {
    const names = missing(DAO36, { ...own, 'msjet40.dll': library('4.0.8618.0') });
    expect(names).toContain('MSJINT40.DLL');
    expect(names).not.toContain('MSVBVM60.DLL');
  });

  it('may come in their installer', () => {
    const ado = reference('msado15.dll');
    expect(missing(ado, own, true)).toContain('msado15.dll');
    expect(missing(ado, { ...own, 'mdac_typ.exe': library() }, true)).not.toContain('msado15.dll');
  });
});
