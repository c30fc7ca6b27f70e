import { Flags } from '@oclif/core';
import { printable } from '../../cli/output.js';
import { keyArg, keyInView, nameArg, RegCommand, regFlags, valueNamed } from '../../cli/reg-command.js';
import { DEFAULT_VALUE, renderKey, valueRows, type ValueRow } from '../../cli/reg-render.js';
import { assertKeyExists } from '../../registry/existing-key.js';
import { joinKey, sameName } from '../../registry/path.js';
import { InputError } from '../../support/errors.js';
import { didYouMean, quoted } from '../../support/words.js';

export default class RegQuery extends RegCommand {
  static override summary = "Show a key's values and subkeys.";

  static override description = "A DSN's password is masked. A missing key or value ends with status 2.";

  static override examples = [
    '<%= config.bin %> reg query "HKLM\\Software\\Microsoft\\Jet\\4.0\\Engines" --view 32',
    '<%= config.bin %> reg query "HKLM\\Software" MaxLocksPerFile --recursive --registry pc042.reg',
  ];

  static override args = { ...keyArg, ...nameArg };

  static override flags = {
    recursive: Flags.boolean({ char: 'r', summary: 'Include everything below the key.' }),
    ...regFlags,
  };

  async run(): Promise<ValueRow[]> {
    const { args, flags } = await this.parse(RegQuery);
    const top = keyInView(args.key, flags.view);
    const wanted = args.name === undefined ? undefined : valueNamed(args.name);
    const store = this.open(flags);
    if (flags.recursive) store.prefetch?.([top]);
    assertKeyExists(store, top);

    const keys = flags.recursive ? this.readTree(store, top) : [{ key: top, values: store.listValues(top) }];
    const rows: ValueRow[][] = [];
    let shown = 0;
    for (const { key, values: all } of keys) {
      const values = wanted === undefined ? all : all.filter(({ name }) => sameName(name, wanted));
      if (wanted !== undefined && values.length === 0) continue;
      if (this.jsonEnabled()) rows.push(valueRows({ key, values }));
      else this.print(`${shown > 0 ? '\n' : ''}${renderKey({ key, values })}`);
      shown++;
    }

    // A denied key may hold the value, so that status stands.
    if (wanted !== undefined && shown === 0 && !process.exitCode) {
      const names = store.listValues(top).map(({ name }) => name);
      const place = `${flags.recursive ? 'in or below' : 'in'} ${top}`;
      throw new InputError(
        `There is no value ${quoted(wanted || DEFAULT_VALUE)} ${place}.${didYouMean(wanted, names)}`,
      );
    }
    const subkeys = flags.recursive || wanted !== undefined || this.jsonEnabled() ? [] : store.listKeys(top);
    if (subkeys.length > 0) this.print(`\n${subkeys.map((name) => printable(joinKey(top, name))).join('\n')}`);
    return rows.flat();
  }
}
