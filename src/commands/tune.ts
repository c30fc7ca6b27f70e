import { Flags } from '@oclif/core';
import { EngineCommand, liveEngineFlags } from '../cli/engine-command.js';
import { encodingFlag } from '../cli/flags.js';
import { startProgress } from '../cli/progress.js';
import { nextStep, renderTune } from '../cli/tune-report.js';
import { assertDatabase, assertSavable, parseBudget } from '../dao/tune/inputs.js';
import { presetOf, tune, type TuneReport } from '../dao/tune/tune.js';
import { parseWorkload } from '../dao/tune/workload.js';
import { formatPreset } from '../presets/format.js';
import { formatOfFile } from '../presets/formats.js';
import { writeAtomically } from '../support/atomic-file.js';
import { readTextFile } from '../text/read-text.js';

export default class Tune extends EngineCommand {
  static override summary = 'Measure which settings let a workload finish, and which speed it up (Windows only).';

  static override description =
    'Runs your SQL, or a built-in workload, on copies of a database, each time in a new engine process. It finds a ' +
    'lock limit with headroom, times other settings in interleaved rounds, and proposes only what beats the noise. ' +
    'It changes neither the database nor the registry. Exits 1 if it could not reach a verdict.';

  static override examples = [
    '<%= config.bin %> tune',
    '<%= config.bin %> tune --app Payroll --database payroll.mdb --workload month-end.sql --save month-end.yaml',
    '<%= config.bin %> tune --database import.mdb --workload load.sql --budget 10min --trade-durability',
  ];

  static override flags = {
    database: Flags.string({
      summary: 'The database to copy for each run. Default: an empty one.',
      helpValue: 'FILE',
      dependsOn: ['workload'],
    }),
    workload: Flags.string({ summary: 'SQL statements, each ending with ";".', helpValue: 'FILE' }),
    save: Flags.string({ summary: 'Write what is proposed as a preset.', helpValue: 'FILE' }),
    budget: Flags.string({ summary: 'Stop measuring after this time.', helpValue: 'TIME', default: '2min' }),
    'trade-durability': Flags.boolean({ summary: 'Also try settings with which a crash loses more data.' }),
    ...encodingFlag,
    ...liveEngineFlags,
  };

  async run(): Promise<TuneReport> {
    const { flags } = await this.parse(Tune);
    const { database, save, workload: path } = flags;
    const budgetMs = parseBudget(flags.budget);
    const workload = path === undefined ? undefined : parseWorkload(readTextFile(path, flags).text, path);
    if (database !== undefined) assertDatabase(database);
    if (save !== undefined) assertSavable(save, [database, path]);

    const report = await this.onLiveEngine(flags, (subject) => {
      const progress = startProgress('Trials');
      return tune(subject, {
        database,
        workload,
        budgetMs,
        tradeDurability: flags['trade-durability'],
        onTrial: (done, total, step) => progress.update(done, total, step),
      }).finally(() => progress.stop());
    });
    this.print(renderTune(report));
    if (save !== undefined) this.save(report, save);
    if (report.proposals.length > 0) this.tell(nextStep(report, flags.section, save));
    if (!report.complete) this.exitAfterwards(1);
    return report;
  }

  private save(report: TuneReport, path: string): void {
    if (report.proposals.length === 0 && !report.complete) {
      this.tell(`${path} was not written, as there is no verdict.`);
      return;
    }
    writeAtomically(path, formatPreset(presetOf(report), formatOfFile(path) ?? 'yaml'));
    this.tell(`Wrote ${path}${report.proposals.length === 0 ? ', which changes nothing' : ''}.`);
  }
}
