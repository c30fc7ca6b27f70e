import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { parseBinary, readBinary } from '../../src/deps/package/binary.js';
import { parseCabinet } from '../../src/deps/package/cabinet.js';
import { expand } from '../../src/deps/package/expand.js';
import { describeNeeding } from '../helpers/needs.js';
import { lacksWine, Wine, windowsPath } from '../helpers/wine.js';
import { cabinet, library, lines } from './fixtures.js';

it('reads a damaged library or cabinet without crashing', () => {
  const originals = fc.constantFrom(library('1.2.3.4'), cabinet({ 'A.dll': library('1.2.3.4') }));
  const edits = fc.array(fc.tuple(fc.nat(700), fc.nat(255)), { maxLength: 12 });
  const property = fc.property(originals, edits, fc.nat(1500), (original, changes, length) => {
    const bytes = Buffer.from(original);
    for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
    expect(parseBinary(expand(bytes.subarray(0, length)))?.version ?? '0.0.0.0').toMatch(/^\d+(\.\d+){3}$/);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

describeNeeding("Wine's own libraries and tools", [lacksWine], () => {
  const wine = new Wine('deps');
  const names = ['oleaut32.dll', 'scrrun.dll', 'hhctrl.ocx', 'msvcrt.dll'];
  const pathOf = (name: string) => join(wine.folder, name);
  const copy = (name: string) => wine.write(name, readFileSync(join(wine.prefix, 'drive_c/windows/system32', name)));
  afterAll(() => wine.stop());

  it('reads the versions that the Windows API reads', () => {
    const paths = names.map(copy);
    const script = lines(
      'Set files = CreateObject("Scripting.FileSystemObject")',
      ...paths.map((path) => `WScript.Echo files.GetFileVersion("${windowsPath(path)}")`),
    );
    const expected = wine.cscript(64, wine.write('versions.vbs', script)).stdout.trim().split(/\r?\n/);
    expect(paths.map(readBinary)).toEqual(expected.map((version) => ({ version, is64Bit: true })));
  });

  it.each(['mszip', 'none'])('unpacks a cabinet that cabarc made with -m %s', (method) => {
    const originals = names.map(copy).map((path) => readFileSync(path));
    expect(wine.run('cabarc', ['-m', method, 'N', `${method}.cab`, ...names]).status).toBe(0);
    const files = parseCabinet(readFileSync(pathOf(`${method}.cab`))) ?? [];
    expect(files.map(({ name }) => name)).toEqual(names);
    expect(files.map(({ content }, index) => content()?.equals(originals[index]))).toEqual(names.map(() => true));
  });
});
