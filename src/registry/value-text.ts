import { InputError } from '../support/errors.js';
import { didYouMean, listOf, quoted } from '../support/words.js';
import { fromBytes, plainData, TYPE_NAMES, valueFault, type RegistryValue } from './value.js';

// Values as a person types and reads them. An error never quotes text data, which might be a password.

const TYPE_ALIASES = new Map([
  ['REG_STRING', 'REG_SZ'],
  ['REG_EXPANDSTRING', 'REG_EXPAND_SZ'],
  ['REG_MULTISTRING', 'REG_MULTI_SZ'],
  ['REG_DWORD_LITTLE_ENDIAN', 'REG_DWORD'],
]);
const USUAL_TYPES = ['REG_SZ', 'REG_EXPAND_SZ', 'REG_MULTI_SZ', 'REG_DWORD', 'REG_QWORD', 'REG_BINARY'];

/** The code of a type as reg.exe or PowerShell name it, with or without `REG_`. */
export function parseTypeName(typed: string): number {
  const name = `REG_${typed.trim().toUpperCase().replace(/^REG_/, '').replaceAll('-', '_')}`;
  const code = TYPE_NAMES.indexOf(TYPE_ALIASES.get(name) ?? name);
  if (code >= 0) return code;
  if (/^REG_0X[0-9A-F]{1,8}$/.test(name)) return Number(name.slice('REG_'.length));
  const advice = didYouMean(name, TYPE_NAMES) || ` The usual ones are ${listOf(USUAL_TYPES, 'and')}.`;
  throw new InputError(`Unknown type ${quoted(typed)}.${advice}`);
}

/** A multi-string takes any number of items, and every other type one. */
export function parseData(code: number, items: readonly string[]): RegistryValue {
  const type = TYPE_NAMES[code] ?? 'value of this type';
  if (type === 'REG_MULTI_SZ') return checked({ type, data: [...items] });
  const [text] = items;
  if (text === undefined) throw new InputError(`Give the data of the ${type} after its name.`);
  if (items.length > 1) {
    throw new InputError(`A ${type} takes one piece of data, not ${items.length}. Put quotes around text with spaces.`);
  }
  if (type === 'REG_SZ' || type === 'REG_EXPAND_SZ') return checked({ type, data: text });
  if (type === 'REG_DWORD' || type === 'REG_DWORD_BIG_ENDIAN')
    return checked({ type, data: Number(parseNumber(text)) });
  if (type === 'REG_QWORD') return checked({ type, data: parseNumber(text) });
  return fromBytes(code, parseBytes(text));
}

function checked(value: RegistryValue): RegistryValue {
  const fault = valueFault(value);
  if (fault) throw new InputError(`Cannot store this data: ${fault}.`);
  return value;
}

function parseNumber(typed: string): bigint {
  const text = typed.trim().replace(/^&H([0-9a-f]+)&?$/i, '0x$1');
  if (/^0\d/.test(text) && /[1-9]\d|[a-f]/i.test(text)) {
    throw new InputError(`${quoted(typed)} could be decimal or hex. Drop the leading zeros, or start it with 0x.`);
  }
  if (/^(-?\d+|0x[0-9a-f]+)$/i.test(text)) return BigInt(text);
  throw new InputError(`${quoted(typed)} is not a whole number. Write it as 9500 or 0x251c, with no separators.`);
}

function parseBytes(typed: string): Buffer {
  const groups = typed.split(/[\s,]+/);
  if (groups.every((group) => group.length % 2 === 0 && !/[^0-9a-f]/i.test(group))) {
    return Buffer.from(groups.join(''), 'hex');
  }
  throw new InputError('The data is not bytes. Write two hex digits for each, as in 01ff or 01,ff.');
}

/** The data in full, on one line. */
export function dataText(value: RegistryValue): string {
  const data = plainData(value);
  if (Array.isArray(data)) return data.map((item) => `"${item}"`).join(', ');
  const isNumber = typeof value.data === 'number' || typeof value.data === 'bigint';
  return isNumber ? `${data} (0x${BigInt(data).toString(16)})` : String(data);
}
