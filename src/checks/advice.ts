import type { InstallReader } from '../catalogue/installs.js';
import { hasUser } from '../overlay/users.js';
import { userRoot } from '../overlay/vb-settings.js';
import type { Plan } from '../registry/plan.js';
import { previewOf, valueId } from '../registry/preview.js';
import { FILE_DSN_KEY } from '../registry/secrets.js';
import { fileDsn } from '../tuning/dsn.js';
import { placeOf } from '../tuning/places.js';
import type { Target } from '../tuning/targets.js';
import { entriesAt } from './entries.js';
import type { Finding } from './finding.js';
import { judge } from './judge.js';
import type { CheckOptions, Entry, Site } from './model.js';
import { hexAsDecimal } from './rules/hex-as-decimal.js';
import { virtualStore } from './rules/virtual-store.js';
import { dsnSites } from './sites/data-sources.js';
import { machineSites } from './sites/machine.js';
import { overlaySite } from './sites/overlay.js';
import { Survey } from './sites/survey.js';
import { userCopySites } from './sites/user-copies.js';

/**
 * The warnings and notes about the values that a plan writes, whether or not it has been carried out.
 * In a large file, prefetch `checkedKeys(user)` first. Unknown ids in `ignore` are passed over.
 */
export function adviceOn(
  reader: InstallReader,
  plan: Plan,
  targets: readonly Target[] = [],
  { ignore = [], user }: Pick<CheckOptions, 'ignore' | 'user'> = {},
): Finding[] {
  const written = plan.changes.filter(({ after }) => after);
  const ids = new Set(written.map(({ key, name }) => valueId(key, name)));
  const isWritten = (key: string | undefined, { name }: Entry): boolean => ids.has(valueId(key ?? '', name));
  const [only] = targets.length === 1 ? targets : [];
  const preview = { ...previewOf(reader, plan, 'after'), kind: reader.kind };
  const survey = new Survey(preview, { engine: only?.engine.id, layout: only?.location?.layout });
  const keys = [...new Set(written.map(({ key }) => key))];
  const isMachineWide = keys.some((key) => placeOf(key)?.source === 'machine');
  // The caller chose these keys, so where they are is not in question.
  const machine = isMachineWide ? machineSites(survey).map((site) => ({ ...site, misplaced: undefined })) : [];
  const own = [...machine, ...keys.flatMap((key) => sitesAt(survey, key))]
    .flatMap(entriesAt)
    .filter((entry) => isWritten(entry.site.registry?.key, entry));
  const copies = (isMachineWide && hasUser(reader, user) ? userCopySites(survey, userRoot(user)) : [])
    .flatMap(entriesAt)
    .filter((entry) => isWritten(entry.site.misplaced?.rightKey, entry));
  const ignored = new Set([...ignore, hexAsDecimal.id]);
  return [...judge(own, ignored), ...judge(copies, ignored).filter(({ finding }) => finding.rule === virtualStore.id)]
    .map(({ finding }) => finding)
    .filter(({ severity }) => severity !== 'error');
}

function sitesAt(survey: Survey, key: string): Site[] {
  if (key === FILE_DSN_KEY) return dsnSites(survey.reader, fileDsn(key));
  const dsnKey = /^.*\\ODBC\.INI\\[^\\]+/i.exec(key)?.[0];
  if (dsnKey !== undefined) return dsnSites(survey.reader, { name: '', kind: 'system', key: dsnKey });
  const site = overlaySite(survey, key);
  return site ? [site] : [];
}
