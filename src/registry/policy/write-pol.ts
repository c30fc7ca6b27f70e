import { stringValue, toBytes, typeCode, type RegistryValue } from '../value.js';
import { POL_HEADER } from './read-pol.js';

export interface PolValue {
  /** The key without its root. */
  path: string;
  name: string;
  /** Undefined deletes the value. */
  value: RegistryValue | undefined;
}

export function writePol(values: readonly PolValue[]): Buffer {
  // The Group Policy editor gives a deletion one space as its data.
  const records = values.map(({ path, name, value }) =>
    value ? record(path, name, value) : record(path, `**del.${name}`, stringValue(' ')),
  );
  return Buffer.concat([POL_HEADER, ...records]);
}

function record(path: string, name: string, value: RegistryValue): Buffer {
  const data = toBytes(value);
  const fields = [wide(`${path}\0`), wide(`${name}\0`), dword(typeCode(value)), dword(data.length)];
  return Buffer.concat([wide('['), ...fields.flatMap((field) => [field, wide(';')]), data, wide(']')]);
}

const wide = (text: string): Buffer => Buffer.from(text, 'utf16le');
const dword = (data: number): Buffer => toBytes({ type: 'REG_DWORD', data });
