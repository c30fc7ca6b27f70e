import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { canEncode, parseEncodingName } from '../../src/text/encoding.js';
import { decodeText, readTextFile } from '../../src/text/read-text.js';
import { Workspace } from '../helpers/workspace.js';

const TEXT = '[jet]\r\nSystemDB = héllo €.mdw\r\n';

describe('decodeText', () => {
  it.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', false],
    ['utf-16le', true],
    ['utf-16be', false],
    ['utf-16be', true],
    ['cp1252', false],
  ])('recognises %s (byte-order mark: %s)', (name, addBOM) => {
    expect(decodeText(iconv.encode(TEXT, name, { addBOM }), 'f')).toMatchObject({ text: TEXT, encoding: { name } });
  });

  it('takes a code page from the user, unless the file marks its own encoding', () => {
    expect(decodeText(iconv.encode('Склад', 'cp1251'), 'f', { encoding: '1251' }).text).toBe('Склад');
    expect(decodeText(Buffer.from('\ufeffСклад'), 'f', { encoding: '1251' }).text).toBe('Склад');
  });

  it.each(['\x1a', '\0', '\0'.repeat(2000)])('drops padding at the end (%#)', (padding) => {
    expect(decodeText(Buffer.from(TEXT + padding), 'f').text).toBe(TEXT);
  });

  it('refuses cut UTF-16 and binary data', () => {
    expect(() => decodeText(Buffer.from(`\ufeff${TEXT}`, 'utf16le').subarray(0, -1), 'f')).toThrow(/odd number/);
    expect(() => decodeText(Buffer.from(`${TEXT}\0${TEXT}`), 'f')).toThrow(/NUL characters/);
    expect(() => decodeText(Buffer.alloc(512), 'f')).toThrow(/NUL characters/);
  });
});

describe('encodings', () => {
  it.each([
    ['UTF8', 'utf-8'],
    ['Unicode', 'utf-16le'],
    ['ANSI', 'cp1252'],
    [' 932 ', 'cp932'],
    ['GBK', 'gbk'],
  ])('takes %j as %s', (typed, name) => expect(parseEncodingName(typed)).toBe(name));

  it.each(['klingon', 'base64', 'utf-7', '', '__proto__', 'constructor'])('refuses %j', (typed) => {
    expect(() => parseEncodingName(typed)).toThrow(/Unknown encoding/);
  });

  it('knows what would be read back as other text', () => {
    expect(['é', '软', 'Ã©'].map((text) => canEncode(text, 'cp1252'))).toEqual([true, false, false]);
  });
});

describe('readTextFile', () => {
  const workspace = new Workspace();

  it('reads up to the limit and no further', () => {
    const path = workspace.write('big.ini', 'x'.repeat(102_400));
    expect(readTextFile(path, { maxBytes: 102_400 }).text).toHaveLength(102_400);
    expect(() => readTextFile(path, { maxBytes: 102_399 })).toThrow(/larger than the limit of 100 KB/);
  });

  it('names the cause when it cannot read', () => {
    expect(() => readTextFile(workspace.path('none.ini'))).toThrow(/none\.ini: no such file/);
    expect(() => readTextFile(workspace.folder)).toThrow(/it is a folder/);
  });
});
