import { foldCase, lastName } from './path.js';
import { masked } from './secrets.js';
import type { KeyContent } from './store.js';
import { plainData, type RegistryValue } from './value.js';

/** Pieces of text to look for, in any letter case. All that are given must match. */
export interface Search {
  /** In a key's own name, a value's name or its data. */
  anywhere?: string;
  /** Alone, in a key's own name. With another piece, anywhere in the key's path. */
  key?: string;
  name?: string;
  data?: string;
}

export interface Match extends KeyContent {
  /** The key itself matches, whether or not any of its values do. */
  keyMatches: boolean;
}

/** The keys that match or hold matching values, each with only those values. */
export function* find(keys: Iterable<KeyContent>, search: Search): Generator<Match> {
  const { anywhere, key: inKey, name: inName, data: inData } = search;
  const isForValues = inName !== undefined || inData !== undefined;
  for (const { key, values } of keys) {
    if (!contains(key, inKey)) continue;
    const keyMatches = !isForValues && contains(lastName(key), anywhere ?? inKey);
    const matching = values.filter(({ name, value }) => {
      if (!contains(name, inName) || (!isForValues && anywhere === undefined)) return false;
      // Otherwise a password could be worked out, one letter at a time.
      const shown = masked(key, name, value);
      return dataContains(shown, inData) && (contains(name, anywhere) || dataContains(shown, anywhere));
    });
    if (keyMatches || matching.length > 0) yield { key, values: matching, keyMatches };
  }
}

function contains(text: string, piece: string | undefined): boolean {
  return piece === undefined || foldCase(text).includes(foldCase(piece));
}

/** A number matches whole, in decimal or hex. Bytes match as hex digits, from the start of a byte. */
function dataContains(value: RegistryValue, piece: string | undefined): boolean {
  if (piece === undefined) return true;
  const { data } = value;
  if (typeof data === 'number' || typeof data === 'bigint') {
    return /^(\d+|0x[0-9a-f]+)$/i.test(piece) && BigInt(piece) === BigInt(data);
  }
  if (data instanceof Uint8Array) {
    return /^([0-9a-f]{2},?)+$/i.test(piece) && Buffer.from(data).includes(piece.replaceAll(',', ''), 0, 'hex');
  }
  return [plainData(value)].flat().some((text) => contains(String(text), piece));
}
