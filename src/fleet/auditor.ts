import { DEFAULT_CODE_PAGE, isUtf16, parseEncodingName } from '../text/encoding.js';
import type { Criteria } from './criteria.js';
import type { MachineFiles } from './discovery.js';
import { Judge, type Verdict } from './judge.js';
import type { Machine } from './model.js';
import { ExportReader } from './reuse/export-reader.js';
import { checkShared } from './reuse/shared-checks.js';
import { SharedRegistry } from './reuse/shared-registry.js';
import { judgeFromStores, unreadableVerdict } from './stores.js';

/** Past this, what was kept of earlier machines is dropped. What they all share is soon learnt again. */
const MAX_SHARED_BYTES = 16 * 1024 * 1024;

/** Judges one machine after another. */
export class Auditor {
  private readonly judge: Judge;
  private readonly exports: ExportReader;
  private readonly ignored: ReadonlySet<string>;
  private readonly codePage: string;
  private shared: SharedRegistry;

  constructor(
    private readonly folder: string,
    private readonly criteria: Criteria,
  ) {
    const chosen = parseEncodingName(criteria.encoding ?? 'ansi');
    this.codePage = isUtf16(chosen) ? DEFAULT_CODE_PAGE : chosen;
    this.judge = new Judge(criteria);
    this.exports = new ExportReader(criteria.encoding);
    this.ignored = new Set(criteria.checks.ignore);
    this.shared = new SharedRegistry(this.codePage);
  }

  audit({ name, path: relative, files, fault }: MachineFiles): Machine {
    const path = this.folder + relative;
    const paths = files.map((file) => this.folder + file);
    const { status, engines, drift, findings, values } =
      fault === undefined
        ? (this.judgeFromShared(paths) ?? judgeFromStores(paths, this.judge, this.criteria))
        : unreadableVerdict([{ file: path, message: fault }]);
    return { name, path, status, engines, drift, findings, values };
  }

  /** The quick way, for small and well-formed exports. */
  private judgeFromShared(paths: readonly string[]): Verdict | undefined {
    if (this.shared.weight > MAX_SHARED_BYTES) this.shared = new SharedRegistry(this.codePage);
    const { shared } = this;
    shared.nextMachine();
    for (const path of paths) {
      const text = this.exports.textOf(path);
      if (text === undefined || !shared.add(path, text)) return undefined;
    }
    return this.judge.verdictOn(shared, checkShared(shared, this.criteria.checks, this.ignored));
  }
}
