import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Audit } from '../fleet/audit.js';
import type { Fleet } from '../fleet/discovery.js';
import { writeAtomically } from '../support/atomic-file.js';
import { InputError, writing } from '../support/errors.js';
import { realLocation } from '../support/locations.js';

export interface ReportFiles {
  csv?: string;
  html?: string;
}

/** Asked before any machine is read, so that a long audit is not lost to a slip, and no export to a report. */
export function assertReportsFit({ csv, html }: ReportFiles, fleet: Fleet): void {
  if (csv !== undefined && html !== undefined && realLocation(csv) === realLocation(html)) {
    throw new InputError('--csv and --html name the same file. Give each its own.');
  }
  for (const path of [csv, html].filter((given) => given !== undefined)) {
    if (path === '' || path === '-') throw new InputError('--csv and --html need the name of a file.');
    writing(path, () => statSync(dirname(path)));
    const [target, folder] = [realLocation(path), realLocation(fleet.folder)];
    const isTarget = (file: string): boolean => target.endsWith(file) && resolve(folder, file) === target;
    if (fleet.machines.some(({ files }) => files.some(isTarget))) {
      throw new InputError(`${path} is one of the exports. Give the report another name.`);
    }
  }
}

export async function writeReports({ csv, html }: ReportFiles, audit: Audit, folder: string): Promise<void> {
  if (csv !== undefined) {
    const { csvOf } = await import('./audit-csv.js');
    writeAtomically(csv, (write) => {
      // Without the mark, Excel reads UTF-8 as ANSI.
      write(Buffer.from('\ufeff'));
      for (const piece of csvOf(audit.machines)) write(Buffer.from(piece));
    });
  }
  if (html !== undefined) {
    const { renderPage } = await import('../fleet/page/page.js');
    writeAtomically(html, renderPage(audit, { folder, time: new Date() }));
  }
}
