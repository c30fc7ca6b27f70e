import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HKCU, HKLM } from '../../../src/registry/path.js';
import { isGpp, readGpp } from '../../../src/registry/policy/read-gpp.js';
import { isPol, polRootOf, readPol } from '../../../src/registry/policy/read-pol.js';
import { InputError } from '../../../src/support/errors.js';
import { describeNeeding, lacksSamples, sample } from '../../helpers/needs.js';

const wide = (text: string) => Buffer.from(text, 'utf16le');
const dword = (number: number) => Buffer.from(Uint32Array.of(number).buffer);
const record = (key: string, name: string, type: number, data: Buffer) =>
  Buffer.concat([wide(`[${key}\0;${name}\0;`), dword(type), wide(';'), dword(data.length), wide(';'), data, wide(']')]);
const pol = (...records: Buffer[]) => Buffer.concat([Buffer.from('PReg'), dword(1), ...records]);
const operations = ({ entries }) => entries.map(({ operation }) => operation);

const gpp = (...items: string[]) =>
  `<?xml version="1.0"?>\r\n<RegistrySettings>\r\n${items.join('\r\n')}\r\n</RegistrySettings>`;
const item = (properties: string, inside = '', own = '') =>
  `<Registry name="n" ${own}><Properties hive="HKEY_LOCAL_MACHINE" key="A" ${properties}>${inside}</Properties></Registry>`;

const key = `${HKLM}\\A`;
const somePol = pol(record('A', 'x];[', 4, dword(0x5d)), record('A\\', '**del.y', 1, wide(' \0')));
const someGpp = gpp(item('name="x" type="REG_DWORD" value="00000010"'), item('action="D" name="y"'));

describe('Registry.pol', () => {
  it('reads values and deletions', () => {
    expect(readPol(somePol, 'p', HKLM).entries).toEqual([
      { item: 1, operation: { action: 'setValue', key, name: 'x];[', value: { type: 'REG_DWORD', data: 0x5d } } },
      { item: 2, operation: { action: 'deleteValue', key, name: 'y' } },
    ]);
  });

  it.each([
    ['**DeleteValues', 'a;b;', ['a', 'b'].map((name) => ({ action: 'deleteValue', key, name }))],
    ['**DeleteKeys', 'B;\\', [{ action: 'deleteKey', key: `${key}\\B` }]],
    ['**delvals.', ' ', [{ action: 'createKey', key }]],
    ['**soft.a', 'b', [{ action: 'setValue', key, name: 'a', value: { type: 'REG_SZ', data: 'b' } }]],
  ])('follows %s', (name, data, expected) => {
    expect(operations(readPol(pol(record('A', name, 1, wide(`${data}\0`))), 'p', HKLM))).toEqual(expected);
  });

  it.each([
    [Buffer.from('REGEDIT4'), /p is not a Registry.pol/],
    [Buffer.from('PReg\x01'), /ends inside its header/],
    [Buffer.from('PReg\x02\0\0\0'), /version 2/],
    [somePol.subarray(0, -3), /ends inside record 2/],
    [Buffer.concat([somePol, wide('x')]), /record 3 lacks the "\[" at byte \d+/],
  ])('says how a file is damaged (%#)', (bytes, message) => {
    expect(() => readPol(bytes, 'p', HKLM)).toThrow(message);
  });

  it('is told by content, and its root by its folder', () => {
    expect([somePol, Buffer.from(someGpp), Buffer.alloc(0)].map(isPol)).toEqual([true, false, false]);
    expect(['g\\MACHINE\\Registry.pol', 'User/r.pol', 'user.pol'].map(polRootOf)).toEqual([HKLM, HKCU, undefined]);
  });
});

describe('Group Policy Preferences', () => {
  it('gives each operation its line', () => {
    expect(readGpp(someGpp, 'g').entries.map(({ line, operation }) => [line, operation])).toEqual([
      [3, { action: 'setValue', key, name: 'x', value: { type: 'REG_DWORD', data: 16 } }],
      [4, { action: 'deleteValue', key, name: 'y' }],
    ]);
  });

  it.each([
    ['type="REG_SZ" value=" &amp;lt;&#x44F;&#10;%&lt;T&gt;% "', '', ' &lt;я\n%T% '],
    ['type="REG_QWORD" value="0000000100000000"', '', 2n ** 32n],
    ['type="REG_BINARY" value="01fF"', '', Uint8Array.of(1, 255)],
    ['type="REG_MULTI_SZ"', '<Values><Value>1</Value> <Value><![CDATA[&lt;]]></Value></Values>', ['1', '&lt;']],
  ])('reads %s', (properties, inside, data) => {
    expect(operations(readGpp(gpp(item(`name="x" ${properties}`, inside)), 'g'))[0].value.data).toEqual(data);
  });

  it('tells keys from default values, skips disabled items and marks targeted ones', () => {
    const filtered = `<Collection><Filters><FilterOs/></Filters>${item('action="D" name=""')}</Collection>`;
    const text = gpp(item('name="x"', '', 'disabled="1"'), item('name=""'), item('action="D" default="1"'), filtered);
    expect(readGpp(text, 'g').entries.map(({ operation, targeted }) => [operation.action, targeted])).toEqual([
      ['createKey', false],
      ['deleteValue', false],
      ['deleteKey', true],
    ]);
  });

  it('reports a senseless item and reads on', () => {
    const bad = [item('name="x" type="REG_DWORD" value="0x10"'), item('action="X"'), '<Registry name="e"/>'];
    const { entries, problems } = readGpp(gpp(...bad, item('name=""')), 'g');
    expect(entries).toHaveLength(1);
    expect(problems.map(({ line }) => line)).toEqual([3, 4, 5]);
    expect(problems[0].message).toContain('"0x10", which is not up to 8 hexadecimal digits');
  });

  it.each([
    [gpp('<Registry>'), /^g:4: This is not well-formed XML/],
    ['<!DOCTYPE a [<!ENTITY b "c">]><RegistrySettings/>', /DOCTYPE/],
    ['<Drives/>', /starts with <Drives>/],
    [gpp('<Collection>'.repeat(20_000) + '</Collection>'.repeat(20_000)), /nested/i],
  ])('refuses a damaged file (%#)', (text, message) => {
    expect(() => readGpp(text, 'g')).toThrow(message);
  });

  it('is told by content', () => {
    const texts = [someGpp, '<!-- <a> --><Registry clsid="x">', '<Drives clsid="x">', 'a: <RegistrySettings>'];
    expect(texts.map(isGpp)).toEqual([true, true, false, false]);
  });
});

function survivesDamage(original: Buffer, read: (bytes: Buffer) => unknown) {
  const edit = fc.tuple(fc.nat(original.length - 1), fc.nat(255));
  const property = fc.property(fc.array(edit, { maxLength: 4 }), fc.nat(original.length * 4), (edits, length) => {
    const bytes = Buffer.from(original);
    for (const [offset, byte] of edits) bytes[offset] = byte;
    try {
      read(bytes.subarray(0, length));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
}

it('reads or refuses damaged files, and never crashes', () => {
  survivesDamage(somePol, (bytes) => readPol(bytes, 'p', HKLM));
  survivesDamage(Buffer.from(someGpp), (bytes) => readGpp(bytes.toString(), 'g'));
});

describeNeeding('real policy files', [lacksSamples], () => {
  const bytesOf = (name: string) => readFileSync(sample('public', 'pol', name));

  it.each(['goldstar611.pol', 'osconfig-win10-user.pol'])('reads %s', (name) => {
    const { entries, problems } = readPol(bytesOf(name), name, HKLM);
    expect(problems).toEqual([]);
    expect(entries).toHaveLength(bytesOf(name).toString('latin1').split(']\0[\0').length);
    survivesDamage(bytesOf(name), (bytes) => readPol(bytes, name, HKLM));
  });

  it.each([
    ['osconfig-win7-user-Registry.xml', 22, 'QuickEdit'],
    ['outlook-user-Registry.xml', 1, 'HTTP'],
  ])('reads %s', (name, count, first) => {
    const text = bytesOf(name).toString();
    const { entries, problems } = readGpp(text, name);
    expect([isGpp(text), problems, entries.length]).toEqual([true, [], count]);
    expect(entries[0]).toMatchObject({ line: 2, operation: { name: first } });
    for (const { line, operation } of entries) expect(text.split('\n')[line - 1]).toContain(`"${operation.name}"`);
  });
});
