import { InputError } from '../../support/errors.js';
import { quoted } from '../../support/words.js';
import { canEncode, encode } from '../../text/encoding.js';
import type { Operation } from '../store.js';
import { toBytes, typeCode, type NamedValue, type RegistryValue } from '../value.js';
import { TEXT_TYPE_CODES } from './hex.js';
import { HEADER_5 } from './syntax.js';

/** How one .reg file is written. */
export interface Dialect {
  version: 4 | 5;
  encoding: string;
  codePage: string;
  lineEnd: string;
}

export const REGEDIT_DIALECT: Dialect = { version: 5, encoding: 'utf-16le', codePage: 'cp1252', lineEnd: '\r\n' };

/** A whole file as regedit writes it: UTF-16LE with a byte-order mark, and CRLF. */
export function formatRegFile(operations: Iterable<Operation>): Buffer {
  return Buffer.from(`\ufeff${formatRegText(operations)}`, 'utf16le');
}

export function formatRegText(operations: Iterable<Operation>): string {
  const lines = [HEADER_5];
  let openKey: string | undefined;
  for (const operation of operations) {
    const { action, key } = operation;
    if (action === 'deleteKey' || key !== openKey) {
      lines.push('', formatKeyLine(action === 'deleteKey' ? `-${key}` : key, REGEDIT_DIALECT));
      openKey = action === 'deleteKey' ? undefined : key;
    }
    if (action === 'setValue') lines.push(formatValueLine(operation.name, operation.value, REGEDIT_DIALECT));
    if (action === 'deleteValue') lines.push(`${formatName(operation.name, REGEDIT_DIALECT)}=-`);
  }
  return [...lines, '', ''].join('\r\n');
}

/** The start of a file, for one that is written a section at a time. */
export const FILE_START = `${HEADER_5}\r\n\r\n`;

export function formatSection(key: string, values: readonly NamedValue[]): string {
  const lines = values.map(({ name, value }) => formatValueLine(name, value, REGEDIT_DIALECT));
  return [formatKeyLine(key, REGEDIT_DIALECT), ...lines, '', ''].join('\r\n');
}

export function formatKeyLine(key: string, dialect: Dialect): string {
  if (/[\r\n\0]/.test(key)) throw new InputError(`A .reg file cannot hold the key ${JSON.stringify(key)}.`);
  assertEncodable(key, dialect.encoding, `the key ${key}`);
  return `[${key}]`;
}

export function formatValueLine(name: string, value: RegistryValue, dialect: Dialect): string {
  const start = `${formatName(name, dialect)}=`;
  if (value.type === 'REG_DWORD') return `${start}dword:${value.data.toString(16).padStart(8, '0')}`;
  if (value.type === 'REG_SZ' && !value.stored && fitsInQuotes(value.data, dialect))
    return start + inQuotes(value.data);
  const code = typeCode(value);
  let bytes = toBytes(value);
  if (dialect.version === 4 && TEXT_TYPE_CODES.includes(code)) {
    if (bytes.length % 2 === 1) throw new InputError(`A REGEDIT4 file cannot hold the odd bytes of ${quoted(name)}.`);
    const text = bytes.toString('utf16le');
    assertEncodable(text, dialect.codePage, `the data of ${quoted(name)}`);
    bytes = encode(text, dialect.codePage);
  }
  return wrapHex(`${start}hex${value.type === 'REG_BINARY' ? '' : `(${code.toString(16)})`}:`, bytes, dialect.lineEnd);
}

function formatName(name: string, dialect: Dialect): string {
  if (name.includes('\0')) throw new InputError(`A .reg file cannot hold the value name ${JSON.stringify(name)}.`);
  assertEncodable(name, dialect.encoding, `the name ${quoted(name)}`);
  return name === '' ? '@' : inQuotes(name).replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}

function fitsInQuotes(text: string, dialect: Dialect): boolean {
  return text.length < 100_000 && !/\p{Cc}/u.test(text.replaceAll('\t', '')) && canEncode(text, dialect.encoding);
}

function inQuotes(text: string): string {
  return `"${text.replace(/[\\"]/g, '\\$&')}"`;
}

/** As regedit does it: a line ends with the comma that reaches column 77. */
function wrapHex(start: string, bytes: Buffer, lineEnd: string): string {
  const lines: string[] = [];
  for (let at = 0, lead = start; at < bytes.length || lines.length === 0; lead = '  ') {
    const end = at + Math.max(1, Math.ceil((77 - lead.length) / 3));
    lines.push(lead + bytes.toString('hex', at, end).replace(/..\B/g, '$&,'));
    at = end;
  }
  return lines.join(`,\\${lineEnd}`);
}

function assertEncodable(text: string, encoding: string, what: string): void {
  if (canEncode(text, encoding)) return;
  throw new InputError(
    `This file's encoding (${encoding}) cannot hold ${what}. ` +
      `Give its code page with --encoding, or save it as UTF-16 with the first line "${HEADER_5}".`,
  );
}
