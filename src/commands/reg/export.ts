import { outputFlag } from '../../cli/flags.js';
import { keyArg, keyInView, RegCommand, regFlags } from '../../cli/reg-command.js';
import { DEFAULT_VALUE } from '../../cli/reg-render.js';
import { writeBackup, type BackupSummary } from '../../registry/backup.js';
import { assertKeyExists } from '../../registry/existing-key.js';
import { joinKey } from '../../registry/path.js';
import { writeAtomically } from '../../support/atomic-file.js';
import { InputError } from '../../support/errors.js';
import { realLocation } from '../../support/locations.js';
import { countOf } from '../../support/words.js';

type Write = (text: string) => void;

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
    if (output !== undefined && [store.identity, ...(flags.registry ?? []).map(realLocation)].includes(realLocation(output))) {
      throw new InputError(`${output} is the registry that is being read. Choose another file for --output.`);
    }
    store.prefetch?.(keys);
    for (const key of keys) assertKeyExists(store, key);

    let summary: BackupSummary = { keys: 0, values: 0, leftOut: [] };
    const produce = (write: Write): void => void (summary = writeBackup(store, keys, write));
    const produceBytes = (write: (bytes: Uint8Array) => void): void => {
      let mark = '\ufeff';
      produce((text) => {
        write(Buffer.from(mark + text, 'utf16le'));
        mark = '';
      });
    };
    let content: string | null = null;
    if (output !== undefined) writeAtomically(output, produceBytes);
    else if (this.jsonEnabled()) produce((text) => (content = (content ?? '') + text));
    else if (process.stdout.isTTY) produce((text) => this.print(text.replaceAll('\r\n', '\n').replace(/\n$/, '')));
    else produceBytes((bytes) => this.emit(bytes));

    for (const { key, name } of summary.leftOut) {
      this.tell(`Warning: left out ${joinKey(key, name || DEFAULT_VALUE)}, which holds a password.`);
    }
    if (output !== undefined) {
      this.print(`Exported ${countOf(summary.keys, 'key')} and ${countOf(summary.values, 'value')} to ${output}.`);
    }
    return { file: output ?? null, ...summary, content };
  }
}
