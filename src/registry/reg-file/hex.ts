import { decode } from '../../text/encoding.js';
import { fromBytes, type RegistryValue } from '../value.js';

/** The types whose hex data a REGEDIT4 file holds as ANSI text rather than UTF-16. */
export const TEXT_TYPE_CODES: readonly number[] = [1, 2, 7];

/** What the bytes of a hex string mean in one file. */
export interface HexDialect {
  readonly version: 4 | 5 | undefined;
  readonly codePage: string;
}

export function hexValue(code: number, bytes: Buffer, { version, codePage }: HexDialect): RegistryValue {
  const isAnsiText = version === 4 && TEXT_TYPE_CODES.includes(code);
  return fromBytes(code, isAnsiText ? Buffer.from(decode(bytes, codePage), 'utf16le') : bytes);
}

const BACKSLASH = 0x5c;

/** For a lower-case digit. */
export function hexDigit(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code - (code > 0x39 ? 0x57 : 0x30);
}

/** For text known to hold only pairs of lower-case digits, commas and continuations. */
export function plainHexBytes(text: string, from: number, to: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.ceil((to - from) / 3));
  let count = 0;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x30 && code !== BACKSLASH) bytes[count++] = hexDigit(text, at) * 16 + hexDigit(text, ++at);
  }
  return bytes.subarray(0, count);
}
