import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HiveStore } from '../../../src/registry/hive/hive-store.js';
import { InputError } from '../../../src/support/errors.js';
import { buildHive, HEADER_SIZE, sealHeader, type HiveOptions } from '../../helpers/hive-builder.js';
import { snapshot } from '../contract-cases.js';
import { hiveFile, openHive, sampleTree, TOP } from './fixtures.js';

const sound = buildHive(sampleTree(), TOP, { leafSize: 7 });

// Positions in the file. A key's fields count from its signature, which is four bytes into the cell.
const key = (name: string) => sound.indexOf(name, HEADER_SIZE) - 76;
const value = (name: string) => sound.indexOf(name, HEADER_SIZE) - 20;
const target = (field: number) => HEADER_SIZE + sound.readUInt32LE(field) + 4;
const offsetOf = (position: number) => position - 4 - HEADER_SIZE;
const root = target(36);
const index = target(key('Many') + 28);

function changed(...edits: [position: number, number: number][]) {
  const bytes = Buffer.from(sound);
  for (const [position, number] of edits) bytes.writeUInt32LE(number, position);
  return sealHeader(bytes);
}

it.each<[string, Buffer, RegExp]>([
  ['another kind of file', Buffer.from('REGEDIT4'), /not a registry hive/],
  ['half a header', sound.subarray(0, 600), /ends inside its header/],
  ['a truncated copy', sound.subarray(0, 9000), /cut short/],
  ['a wrong checksum', Buffer.from(sound).fill(1, 200, 201), /checksum/],
  ['a transaction log', changed([28, 6]), /transaction log/],
  ['a later format', changed([20, 2]), /format 2\.5/],
  ['a root outside the file', changed([36, 0x7ffffff0]), /offset of a key/],
  ['a key that holds itself', changed([target(key('Empty') + 28) + 4, offsetOf(key('Empty'))]), /not its parent/],
  [
    'a key that holds the root',
    changed([target(root + 28) + 4, offsetOf(root)], [root + 16, offsetOf(root)]),
    /not its parent/,
  ],
  ['an index that lists itself', changed([index + 4, offsetOf(index)]), /a subkey list should be here/],
  ['an index that repeats a list', changed([index + 8, sound.readUInt32LE(index + 4)]), /twice/],
  ['billions of subkeys', changed([key('Many') + 20, 0xffffffff]), /count of subkeys/],
  ['billions of values', changed([key('Data') + 36, 0xffffffff]), /count of values/],
  ['a value of 2 GB', changed([value('bytes5') + 4, 0x7fffffff]), /size is impossible/],
  ['big data without its segments', changed([target(value('bytes40000') + 8), 0x16264]), /too few segments/],
  ['a key in a free cell', changed([key('Empty') - 4, 88]), /at byte 0x\w+: a key lies in a cell that is not in use/],
])('names the fault in %s', (_, bytes, message) => {
  expect(() => snapshot(openHive(bytes), TOP)).toThrow(
    expect.objectContaining({ exitCode: 2, message: expect.stringMatching(message) }),
  );
});

it('does not let shared cells make a small file read as a huge one', () => {
  const list = target(key('Data') + 40);
  const bytes = changed(
    ...[0, 1, 2, 3, 4, 5].map((entry): [number, number] => [list + entry * 4, offsetOf(value('bytes40000'))]),
  );
  expect(() => snapshot(openHive(bytes), TOP)).toThrow(/share their cells/);
});

it('does not take a key of performance counters for damage', () => {
  const bytes = changed([key('Deeper') + 36, 0x80000050]);
  bytes[key('Deeper') + 2] |= 0x40;
  expect(snapshot(openHive(bytes), TOP)).toEqual(snapshot(sampleTree(), TOP));
});

it('reads the sound part of a damaged hive', () => {
  expect(openHive(changed([key('Many') + 20, 1])).listKeys(`${TOP}\\Empty`)).toEqual(['Deeper']);
});

it.each<HiveOptions>([{ list: 'lh', leafSize: 7 }, { list: 'lf' }, { list: 'li', leafSize: 7 }])(
  'reads or refuses any corruption of a hive with %o',
  (options) => {
    const original = buildHive(sampleTree([5, 16_345]), TOP, options);
    const path = hiveFile(original);
    // Only the header's fields and the words of cells in use, so that few runs are spent on padding and data.
    const words = Array.from({ length: original.length / 4 }, (_, word) => word * 4);
    const cells = words.filter((at) => /^(nk|vk|lf|lh|li|ri|db)$/.test(original.toString('latin1', at, at + 2)));
    const position = fc
      .tuple(fc.constantFrom(8, ...cells), fc.integer({ min: -1, max: 19 }))
      .map(([at, word]) => at + word * 4);
    const number = fc.oneof(fc.nat(40), fc.integer(), fc.constantFrom(...cells.map(offsetOf)));
    const outcomes = { read: 0, refused: 0 };
    const property = fc.property(fc.array(fc.tuple(position, number), { minLength: 1, maxLength: 4 }), (edits) => {
      const bytes = Buffer.from(original);
      for (const [at, junk] of edits) bytes.writeInt32LE(junk, at);
      writeFileSync(path, sealHeader(bytes));
      let store: HiveStore | undefined;
      try {
        store = new HiveStore(path, { mount: TOP });
        store.getValue(`${TOP}\\Many\\key17`, 'key17');
        snapshot(store, TOP);
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.refused++;
      } finally {
        store?.close();
      }
    });
    fc.assert(property, { numRuns: 400 });
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(20);
  },
);
