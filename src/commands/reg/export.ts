import { outputFlag } from '../../cli/flags.js';
import { keyArg, keyInView, RegCommand, regFlags } from '../../cli/reg-command.js';
import { DEFAULT_VALUE } from '../../cli/reg-render.js';
import { saveBackup, writeBackup, type BackupSummary } from '../../registry/backup.js';
import { assertKeyExists } from '../../registry/existing-key.js';
import { joinKey } from '../../registry/path.js';
import { InputError } from '../../support/errors.js';
import { countOf } from '../../support/words.js';

interface ExportReport extends BackupSummary {
  file: string | null;
  /** The file's text, when there is no --output. */
  content: string | null;
}

export default class RegExport extends RegCommand {
  static override summary = 'Back up keys, with everything below them, as a .reg file.';

  static override description =
    'The file is in the format that regedit writes and reads. A value that holds a password is left out, with a ' +
    'warning. If any key is denied, no file is written.';

  static override examples = [
    '<%= config.bin %> reg export "HKLM\\Software\\Microsoft\\Jet" --view 32 --output jet.reg',
    '<%= config.bin %> reg export "HKLM\\Software\\ODBC" "HKLM\\Software\\Wow6432Node\\ODBC" --registry SOFTWARE -o odbc.reg',
  ];

  static override usage = 'reg export KEY... [--output FILE] [FLAGS]';

  static override strict = false;

  static override args = keyArg;

  static override flags = { ...outputFlag, ...regFlags };

  async run(): Promise<ExportReport> {
    const { argv, flags } = await this.parse(RegExport);
    const keys = (argv as string[]).map((typed) => {
      if (/^(?!HK).*\.reg$/i.test(typed)) throw new InputError(`Put --output before the file's name, ${typed}.`);
      return keyInView(typed, flags.view);
    });
    const { output } = flags;
    const store = this.open(flags);
    if (output !== undefined) this.assertNotTheRegistry(output, flags);
    store.prefetch?.(keys);
    for (const key of keys) assertKeyExists(store, key);

    const pieces: string[] = [];
    const summary =
      output === undefined ? writeBackup(store, keys, (text) => pieces.push(text)) : saveBackup(store, keys, output);
    // Held back until it is whole, so that a denied key leaves no half backup in a pipe.
    for (const [index, text] of pieces.entries()) {
      if (process.stdout.isTTY) this.print(text.replaceAll('\r\n', '\n').slice(0, -1));
      else this.emit(Buffer.from(index === 0 ? `\ufeff${text}` : text, 'utf16le'));
    }
    for (const { key, name } of summary.leftOut) {
      this.tell(`Warning: left out ${joinKey(key, name || DEFAULT_VALUE)}, which holds a password.`);
    }
    if (output !== undefined) {
      this.print(`Exported ${countOf(summary.keys, 'key')} and ${countOf(summary.values, 'value')} to ${output}.`);
    }
    return {
      file: output ?? null,
      ...summary,
      content: output === undefined && this.jsonEnabled() ? pieces.join('') : null,
    };
  }
}
