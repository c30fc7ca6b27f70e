import { settingsOf } from '../catalogue/catalogue.js';
import type { InstallReader } from '../catalogue/installs.js';
import type { Engine } from '../catalogue/model.js';
import type { AppScope } from '../overlay/overrides.js';
import { hasUser } from '../overlay/users.js';
import { programSettingsKey } from '../overlay/vb-settings.js';
import { foldCase, sameName } from '../registry/path.js';
import { holdsSecret } from '../registry/secrets.js';
import { walk } from '../registry/store.js';
import type { Assignment } from '../tuning/assignments.js';
import type { Selection } from '../tuning/changes.js';
import { isChanged, resolve, type Effective } from '../tuning/effective.js';
import { placeOf } from '../tuning/places.js';
import { appScopeOf, faultOfWanted } from '../tuning/requests.js';
import { selectTarget, type Target } from '../tuning/targets.js';

export interface Captured {
  engines: Engine[];
  entries: Assignment[];
  /** Stored values that no preset could hold, each with the cause. */
  leftOut: string[];
}

/**
 * For an application, its overrides; for the machine, what is not the default; for neither, the machine's and
 * every application's. With `all`, each effective value instead of the changed ones.
 */
export function capture(reader: InstallReader, selection: Selection, all = false): Captured {
  const target = selectTarget(reader, selection);
  const leftOut = new Set<string>();
  const entriesOf = (scope: AppScope | undefined, everything: boolean): Assignment[] =>
    settingsOf(target.engine).flatMap((setting) => {
      const effective = resolve(reader, target, setting, { scope });
      const isOwn = (source: string): boolean => everything || (source === 'machine') === (scope === undefined);
      if (setting.onlyByName && (!scope || effective.source === 'machine')) return [];
      for (const { key, fault, source } of effective.layers)
        if (fault && isOwn(source)) leftOut.add(`${key}: ${fault.message}`);
      const { value } = effective;
      if (value === null || !isOwn(effective.source) || !(everything || isChanged(effective)) || !isSound(effective))
        return [];
      return faultOfWanted({ setting, value }, [target.engine], scope !== undefined) ? [] : [{ setting, value }];
    });
  const entries = entriesOf(appScopeOf(selection), all);
  if (selection.app === undefined && !selection.machine && hasUser(reader, selection.user)) {
    for (const scope of applicationsOf(reader, target, selection)) {
      entries.push(...entriesOf(scope, false).map((entry) => ({ ...entry, app: scope.app })));
    }
  }
  return { engines: [target.engine], entries, leftOut: [...leftOut] };
}

function isSound({ layers }: Effective): boolean {
  const top = layers.findLast(({ value }) => value !== undefined);
  return !top || !(top.fault ?? holdsSecret(top.key, top.name, top.stored));
}

function applicationsOf(
  reader: InstallReader,
  { engine }: Target,
  { section = engine.coreKey, user }: Selection,
): AppScope[] {
  const scopes = new Map<string, AppScope>();
  for (const { key } of walk(reader, programSettingsKey(user))) {
    const place = placeOf(key);
    if (place && 'scope' in place && sameName(place.scope.section ?? '', section)) {
      scopes.set(foldCase(place.scope.app), place.scope);
    }
  }
  return [...scopes.values()];
}
