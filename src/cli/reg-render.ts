import { masked } from '../registry/secrets.js';
import type { KeyContent } from '../registry/store.js';
import { plainData, typeName, type PlainData } from '../registry/value.js';
import { dataText } from '../registry/value-text.js';
import { printable } from './output.js';
import { table } from './table.js';

export const DEFAULT_VALUE = '(Default)';

export interface ValueRow {
  key: string;
  name: string;
  type: string;
  /** A password is masked. */
  data: PlainData;
}

export function valueRows({ key, values }: KeyContent): ValueRow[] {
  return values.map(({ name, value }) => ({
    key,
    name,
    type: typeName(value),
    data: plainData(masked(key, name, value)),
  }));
}

/** A key's path, and a line for each value. */
export function renderKey({ key, values }: KeyContent): string {
  if (values.length === 0) return printable(key);
  // The data stays out of the table, which would pad every row to the longest.
  const starts = table(
    values.map(({ name, value }) => [name || DEFAULT_VALUE, typeName(value), '|']),
    '  ',
  ).split('\n');
  const lines = values.map(({ name, value }, index) => {
    const data = printable(dataText(masked(key, name, value)));
    const start = starts[index]?.slice(0, -1) ?? '';
    return data === '' ? start.trimEnd() : start + data;
  });
  return [printable(key), ...lines].join('\n');
}
