import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MemoryStore } from '../../../src/registry/memory-store.js';
import { joinKey } from '../../../src/registry/path.js';
import { fromBytes } from '../../../src/registry/value.js';
import { walk, type RegistryReader } from '../../../src/registry/store.js';
import { buildHive, buildSoftwareHive, type HiveOptions } from '../../helpers/hive-builder.js';
import { describeNeeding, lacksProgram, lacksSamples, sample } from '../../helpers/needs.js';
import { Workspace } from '../../helpers/workspace.js';
import { set, snapshot } from '../contract-cases.js';
import { hiveFile, openHive, sampleTree, TOP } from './fixtures.js';

const lacksHivex = lacksProgram('perl', ['-MWin::Hivex', '-e1']);

// Through hivex's library, because its .reg output cannot carry every name.
const DUMP = `
  my $hive = Win::Hivex->open($ARGV[0]);
  sub dump_key {
    my ($node, @path) = @_;
    my @values = map { my ($type, $data) = $hive->value_value($_); [$hive->value_key($_), $type, unpack('H*', $data)] }
      $hive->node_values($node);
    return ([\\@path, \\@values], map { dump_key($_, @path, $hive->node_name($_)) } $hive->node_children($node));
  }
  print JSON::PP->new->ascii->encode([dump_key($hive->root)]);`;

function readByHivex(bytes: Buffer) {
  const json = execFileSync('perl', ['-MWin::Hivex', '-MJSON::PP', '-e', DUMP, hiveFile(bytes)], {
    maxBuffer: 1 << 28,
  });
  const store = new MemoryStore();
  for (const [path, values] of JSON.parse(json.toString()) as [string[], [string, number, string][]][]) {
    const key = joinKey(TOP, ...path);
    store.apply({ action: 'createKey', key });
    for (const [name, type, hex] of values) store.apply(set(key, name, fromBytes(type, Buffer.from(hex, 'hex'))));
  }
  return store;
}

const contents = (reader: RegistryReader) => [...walk(reader, TOP)];

describeNeeding('hives that Windows made', [lacksHivex, lacksSamples], () => {
  it.each([
    ['hivex-special', 4],
    ['nt-hive-testhive', 528],
  ])('%s reads as hivex reads it', (name, keyCount) => {
    const bytes = readFileSync(sample('public', 'hive', name));
    const expected = contents(readByHivex(bytes));
    expect(expected).toHaveLength(keyCount);
    expect(contents(openHive(bytes))).toEqual(expected);
    const unlisted = openHive(bytes);
    for (const { key } of expected) expect(unlisted.hasKey(key), key).toBe(true);
  });
});

describeNeeding('hivex', [lacksHivex], () => {
  const tree = sampleTree();

  it.each<HiveOptions>([{ list: 'lf' }, { list: 'lh', leafSize: 7 }, { list: 'li', leafSize: 7 }])(
    'accepts what the tests build with %o',
    (options) => expect(snapshot(readByHivex(buildHive(tree, TOP, options)), TOP)).toEqual(snapshot(tree, TOP)),
  );

  it('accepts a padded SOFTWARE hive', () => {
    const bytes = buildSoftwareHive(tree, 1);
    expect(snapshot(openHive(bytes), TOP)).toEqual(snapshot(readByHivex(bytes), TOP));
  });

  it('adds keys and large data that we read', () => {
    const workspace = new Workspace();
    const path = workspace.write('hive', buildHive(tree, TOP));
    const keys = ['_y', 'B', 'key15b', 'zz'].map((name) => `[\\Many\\${name}]\n"Big"=hex:${'07,'.repeat(20_000)}07\n`);
    execFileSync('hivexregedit', ['--merge', path, workspace.write('add.reg', keys.join('\n'))]);
    const store = openHive(readFileSync(path));
    for (const name of ['_y', 'B', 'key15b', 'zz']) {
      expect(store.getValue(`${TOP}\\Many\\${name}`, 'Big')?.data).toEqual(new Uint8Array(20_001).fill(7));
    }
  });
});
