import { isAscii, isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';
import { InputError } from '../support/errors.js';
import { loadPackage } from '../support/packages.js';

export interface TextEncoding {
  /** `utf-16le`, `utf-16be`, `utf-8`, or a code page such as `cp1252`. */
  name: string;
  bomLength: number;
}

export const DEFAULT_CODE_PAGE = 'cp1252';

function iconv(): typeof Iconv {
  return loadPackage('iconv-lite') as typeof Iconv;
}

/** Turns what a user typed for `--encoding` into a name that `decode` takes. */
export function parseEncodingName(typed: string): string {
  const name = typed.trim().toLowerCase();
  if (/^(utf-?8|(cp)?65001)$/.test(name)) return 'utf-8';
  if (/^(utf-?16(-?le)?|ucs-?2|unicode|(cp)?1200)$/.test(name)) return 'utf-16le';
  if (/^(utf-?16-?be|(cp)?1201)$/.test(name)) return 'utf-16be';
  if (name === 'ansi') return DEFAULT_CODE_PAGE;
  const codePage: string = /^\d+$/.test(name) ? `cp${name}` : name;
  if (/^(utf|ucs|base64|hex)/.test(codePage) || !iconv().encodingExists(codePage)) {
    throw new InputError(`Unknown encoding "${typed}". Give a code page, such as 1251, 932, gbk or big5.`);
  }
  return codePage;
}

export function isUtf16(encoding: string): boolean {
  return encoding.startsWith('utf-16');
}

/** The encoding for a file's 8-bit data: the one that the user named, unless that is UTF-16. */
export function codePageFor(typed: string | undefined): string {
  const chosen = parseEncodingName(typed ?? 'ansi');
  return isUtf16(chosen) ? DEFAULT_CODE_PAGE : chosen;
}

/** Whether the text could read differently in another code page. */
export function hasNonAscii(text: string): boolean {
  return /[^\0-\x7f]/.test(text);
}

/** What a file's first bytes reveal: a byte-order mark, or the NULs of UTF-16. */
export function encodingFromStart(start: Uint8Array): TextEncoding | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return { name: 'utf-16le', bomLength: 2 };
  if (start[0] === 0xfe && start[1] === 0xff) return { name: 'utf-16be', bomLength: 2 };
  if (start[0] === 0xef && start[1] === 0xbb && start[2] === 0xbf) return { name: 'utf-8', bomLength: 3 };
  let length = Math.min(start.length, 1024);
  // NULs that only pad a short file say nothing about its text.
  if (start[length - 2] === 0) while (start[length - 1] === 0) length--;
  let [evenZeros, oddZeros] = [0, 0];
  for (let index = 0; index + 1 < length; index += 2) {
    if (start[index] === 0) evenZeros++;
    if (start[index + 1] === 0) oddZeros++;
  }
  if (Math.max(evenZeros, oddZeros) <= length / 8) return undefined;
  return { name: oddZeros >= evenZeros ? 'utf-16le' : 'utf-16be', bomLength: 0 };
}

/**
 * The encoding of unmarked 8-bit text, given in pieces that split no character. Plain ASCII counts as ANSI, since
 * that is how Windows will read whatever is added to it.
 */
export function guessEightBitEncoding(pieces: Iterable<Uint8Array>): string {
  let guess = DEFAULT_CODE_PAGE;
  for (const piece of pieces) {
    if (isAscii(piece)) continue;
    if (!isUtf8(piece)) return DEFAULT_CODE_PAGE;
    guess = 'utf-8';
  }
  return guess;
}

export function decode(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-16le') return bytes.toString('utf16le');
  if (encoding === 'utf-16be') {
    const swapped = Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16();
    return swapped.toString('utf16le');
  }
  if (encoding === 'utf-8' || isAscii(bytes)) return bytes.toString('utf8');
  return iconv().decode(bytes, encoding);
}

export function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const utf8 = Buffer.from(text, 'utf8');
  return encoding === 'utf-8' || isAscii(utf8) ? utf8 : iconv().encode(text, encoding);
}

/** Whether `text`, written in this encoding, is read back as the same text. */
export function canEncode(text: string, encoding: string): boolean {
  const bytes = encode(text, encoding);
  if (encoding === DEFAULT_CODE_PAGE && guessEightBitEncoding([bytes]) !== encoding) return false;
  return decode(bytes, encoding) === text;
}
