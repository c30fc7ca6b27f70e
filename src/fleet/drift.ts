import type { InstallReader } from '../catalogue/installs.js';
import { foldCase, sameName } from '../registry/path.js';
import type { ValueChange } from '../registry/plan.js';
import { sameValue } from '../registry/value.js';
import { placeOf, settingAt } from '../tuning/places.js';
import { reportPlan } from '../tuning/report.js';
import { requestsFor, type Scope } from '../tuning/requests.js';
import type { Target } from '../tuning/targets.js';
import type { Wanted } from '../tuning/wanted.js';
import type { Drift } from './model.js';

/**
 * The values that "jettune diff" would show, in the preset's order. It compares each request with what is stored, as a
 * whole plan, which also follows the keys made and removed, costs more than all the rest of a machine's audit.
 */
export function driftOf(
  reader: InstallReader,
  targets: readonly Target[],
  wanted: readonly Wanted[],
  scope: Scope,
): Drift[] {
  const last = new Map<string, ValueChange>();
  for (const request of requestsFor(reader, targets, wanted, scope)) {
    if (request.action !== 'setValue' && request.action !== 'deleteValue') continue;
    const { key, name } = request;
    const after = request.action === 'setValue' ? request.value : undefined;
    const before = reader.getValue(key, name);
    const differs = before !== after && !sameValue(before, after);
    if (!differs && last.size === 0) continue;
    const id = foldCase(`${key}\\\\${name}`);
    if (differs) last.set(id, { key, name: before ? storedName(reader, key, name) : name, before, after });
    else last.delete(id);
  }
  const { changes } = reportPlan({ changes: [...last.values()], createdKeys: [], deletedKeys: [] });
  return changes.map((change) => ({ ...subjectOf(change.key, change.name, targets), ...change }));
}

function storedName(reader: InstallReader, key: string, name: string): string {
  return reader.listValues(key).find((value) => sameName(value.name, name))?.name ?? name;
}

function subjectOf(key: string, name: string, targets: readonly Target[]): Pick<Drift, 'setting' | 'engine' | 'app'> {
  const place = placeOf(key);
  if (!place) return { setting: null, engine: null, app: null };
  const setting = settingAt(place, name)?.id ?? null;
  if (place.source === 'machine') return { setting, engine: place.location.engine.id, app: null };
  const served = targets.filter(({ engine }) => place.engines.length === 0 || place.engines.includes(engine));
  const [engine = null, another] = new Set(served.map((target) => target.engine.id));
  return { setting, engine: another ? null : engine, app: place.scope.app };
}
