import { Args, Flags } from '@oclif/core';
import { checkPaths, type CheckReport } from '../checks/paths.js';
import { BaseCommand } from '../cli/base-command.js';
import { assertOutputIsNoInput, deliver, exitStatusOf, findingFlags, formatOf } from '../cli/findings/report.js';
import { findingLine, summaryOf } from '../cli/findings/text.js';
import { encodingFlag, engineFlags } from '../cli/flags.js';
import { countOf } from '../support/words.js';

export default class Validate extends BaseCommand {
  static override summary = 'Check presets, .reg files, hives, policies and data sources, as a step of a build.';

  static override description =
    'Files are told apart by content. In a folder or a glob, the files that are none of these are passed over. ' +
    'Exits with 1 for an error, or with --strict for a warning, and with 2 if a file cannot be read or there is ' +
    'nothing to check.';

  static override examples = [
    '<%= config.bin %> validate payroll.yaml',
    '<%= config.bin %> validate deploy "dsn/*.dsn" --strict',
    '<%= config.bin %> validate fix.reg --layout wow64 --ignore tracing-on',
    '<%= config.bin %> validate . --format sarif --output jettune.sarif',
  ];

  static override strict = false;

  static override args = {
    path: Args.string({
      description: 'Files, folders, globs or shipped presets, or - for standard input.',
      ignoreStdin: true,
    }),
  };

  static override flags = {
    ...findingFlags,
    ...engineFlags,
    app: Flags.string({
      summary: "Judge presets as if applied to this application, and check no other application's overrides.",
      helpValue: 'NAME',
    }),
    ...encodingFlag,
    mount: Flags.string({
      summary: 'The key that hives stand for, where their content does not tell.',
      helpValue: 'KEY',
    }),
  };

  async run(): Promise<CheckReport> {
    const { argv, flags } = await this.parse(Validate);
    formatOf(flags);
    const result = checkPaths(argv as string[], flags);
    const { findings, files } = result;
    assertOutputIsNoInput(flags, files);
    const summary = summaryOf(findings, countOf(files.length, 'file'));
    const text = [...findings.map(findingLine), ...(findings.length > 0 ? [''] : []), summary].join('\n');
    this.emit(await deliver({ result, text, subjects: files, version: this.config.version }, flags));
    this.exitAfterwards(exitStatusOf(findings, flags));
    return result;
  }
}
